#pragma once

#include <vector>

#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

/// The parameters that describe the fluid, and not the run's step or length.
ParameterTexts fluid_of(const Check& check);

struct DriftLaw {
  ParameterTexts fluid;
  PowerLaw law;
};

using DriftLaws = std::vector<DriftLaw>;

/// The drift rates that a run measured, by fluid.
DriftLaws drift_laws_of(const Results& results);

}  // namespace sdpd
