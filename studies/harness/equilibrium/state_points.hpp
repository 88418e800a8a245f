#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "studies/harness/equilibrium/melting.hpp"
#include "studies/harness/study.hpp"

namespace sdpd {

/// The paper's step at K = 10, scaled with K so that the drift stays about the same.
double usual_time_step(const Case& parameters);

/// The user's settings on the defaults of the fluid that they, or else `fluid`, name. Refuses a
/// piston.
Case periodic_case(const Request& request, const Case& fluid,
                   std::span<const std::string_view> scanned_keys);

/// Without heat conduction, the spread of the internal energies relaxes in a time that grows as
/// K^(4/3). Above this K, only pressure and density settle within a tier's budget.
inline constexpr ByTier<double> largest_relaxing_size{300, 300, 2000};

/// What a study needs to have settled.
enum class Settled { what_the_budget_allows, fluctuations };

/// An equilibrium run of `state`, with the step and length that suit it unless the user set them.
Experiment equilibrium_run(const Request& request, Case state, Settled needs);

/// A study that needs thermal noise plans nothing without it, and says so in these findings.
bool has_thermal_noise(const Request& request);
Findings without_thermal_noise(std::string_view study, const Request& request);

}  // namespace sdpd
