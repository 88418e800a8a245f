#pragma once

#include "studies/harness/study/study.hpp"

// What is exact for the discrete model gates every equilibrium run. Its distance to the continuum
// counts only where a bound is established, and is reported elsewhere.

namespace sdpd {

/// Turns the theory of the measurements so far into values of the continuum.
void compare_with_continuum(Outcomes outcomes, std::vector<Measurement>& measurements);

/// For each run: that it keeps its energy, that its kinetic and internal
/// temperatures agree, and that its particles' temperatures have their exact spread.
void measure_heat_balance(Tier tier, Outcomes outcomes, Findings& findings);

/// For the same runs: that their configurational temperature is the internal one.
void measure_force_balance(Tier tier, Outcomes outcomes, Findings& findings);

/// The exact ratios against K.
Figure exact_ratios_figure(std::string_view study, Outcomes outcomes, const Findings& findings);

}  // namespace sdpd
