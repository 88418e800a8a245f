#pragma once

#include <string_view>
#include "studies/harness/study/experiment.hpp"

namespace sdpd {

/// Finds the largest step of guess·2^(n/2), to two digits, at which a short run in a small box is
/// stable, changes its energy by under 3% and raises its density by under 2.5%. If no step down to
/// 2^−20 of the guess will do, it is that smallest one, where the run itself will say what is
/// wrong.
Experiment pilot_run(Case state, double guess);

/// The step that a pilot run found; its guess if it broke down.
double largest_tame_step(const Outcome& pilot);

/// To two significant digits.
double rounded_step(double dt);

}  // namespace sdpd
