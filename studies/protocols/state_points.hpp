#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

/// The paper's state point for the equation of state named, with the settings applied, validated.
Case case_with(const ParameterTexts& settings);

/// The user's settings on the defaults of the fluid that they, or else `fluid`, name. Refuses a
/// piston.
Case periodic_case(const Request& request, const Case& fluid,
                   std::span<const std::string_view> scanned_keys);

/// A study that needs thermal noise plans nothing without it, and says so in these findings.
bool has_thermal_noise(const Request& request);
Findings without_thermal_noise(std::string_view study, const Request& request);

}  // namespace sdpd
