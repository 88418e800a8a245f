#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

/// The paper's state point for the equation of state named, with the settings applied, validated.
Case case_with(const ParameterTexts& settings);

/// A step at which the paper's scheme leaves the averages of this state their exact values, to
/// about a third of their tolerances.
double accurate_time_step(const Case& state);

/// The user's settings on the defaults of the fluid that they, or else `fluid`, name. Refuses a
/// piston.
Case periodic_case(const Request& request, const Case& fluid,
                   std::span<const std::string_view> scanned_keys);

}  // namespace sdpd
