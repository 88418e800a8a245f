#pragma once

#include <span>
#include <string_view>
#include <vector>
#include "studies/protocols/state_points.hpp"

namespace sdpd {

/// Whether the run is long enough for the temperatures and the spread of the internal energies.
bool relaxes(const Case& run);

/// What a study needs to have settled.
enum class Settled { what_the_budget_allows, fluctuations };

/// An equilibrium run of `state`, with the step and length that suit it unless the user set them.
Experiment equilibrium_run(const Request& request, Case state, Settled needs);

/// A run that tests a cause and is none of the paper's. It has the ci tier's size at every tier.
Experiment side_run(Request request, const Case& state);

}  // namespace sdpd
