#pragma once

#include "studies/harness/study/study.hpp"

// Away from the paper's states, the gates of an equilibrium run are what is exact for the discrete
// model, and its distance to the continuum is a finding.

namespace sdpd {

/// Whether the continuum's bounds are known to hold for the run.
Bound bound_of(const Outcome& outcome);

/// Turns the theory of the measurements so far into values of the continuum.
void compare_with_continuum(Outcomes outcomes, std::vector<Measurement>& measurements);

/// For each run of `settled_protocol`: that it keeps its energy, that its kinetic and internal
/// temperatures agree, and that its particles' temperatures have their exact spread.
void measure_heat_balance(Outcomes outcomes, Findings& findings);

/// For the same runs: that their configurational temperature is the internal one.
void measure_force_balance(Outcomes outcomes, Findings& findings);

/// The exact ratios against K.
Figure exact_ratios_figure(std::string_view study, Outcomes outcomes, const Findings& findings);

}  // namespace sdpd
