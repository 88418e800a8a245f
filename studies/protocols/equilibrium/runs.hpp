#pragma once

#include <span>
#include <string_view>
#include <vector>
#include "studies/protocols/state_points.hpp"

namespace sdpd {

/// Without heat conduction, the spread of the internal energies relaxes in a time that grows as
/// K^(4/3). Above this K, only pressure and density settle within a tier's budget.
inline constexpr ByTier<double> largest_relaxing_size{300, 300, 2000};

/// What a study needs to have settled.
enum class Settled { what_the_budget_allows, fluctuations };

/// An equilibrium run of `state`, with the step and length that suit it unless the user set them.
Experiment equilibrium_run(const Request& request, Case state, Settled needs);

}  // namespace sdpd
