#pragma once

#include <vector>

#include "studies/harness/results.hpp"
#include "studies/harness/statistics/step_power_law.hpp"

namespace sdpd {

/// The parameters that describe the fluid, and not the run's step or length.
ParameterTexts fluid_of(const Check& check);

struct DriftLadder {
  ParameterTexts fluid;
  StepPowerLaw law;
};

using DriftLadders = std::vector<DriftLadder>;

/// The drift rates that a run measured, by fluid.
DriftLadders drift_ladders_of(const Results& results);

}  // namespace sdpd
