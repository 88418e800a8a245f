#pragma once

#include "studies/protocols/state_points.hpp"

namespace sdpd {

/// Whether the run is long enough for the temperatures and the spread of the internal energies.
bool relaxes(const Outcome& outcome);

/// What a study needs to have settled, besides the velocities.
enum class Settled { positions, energies, positions_and_energies };

/// An equilibrium run of `state`, with the step and length that suit it unless the user set them.
/// At the paper's states those are the ones that its values and the baselines are for.
Experiment equilibrium_run(const Request& request, Case state, Settled needs);

/// A run that tests a cause and is none of the paper's. It has the ci tier's size at every tier.
Experiment side_run(Request request, const Case& state);

}  // namespace sdpd
