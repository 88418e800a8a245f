#pragma once

#include "studies/harness/figure.hpp"
#include "studies/harness/statistics/step_power_law.hpp"

namespace sdpd {

/// Logarithmic axes for drift rates against the step.
Plot empty_rate_plot();

/// Adds the sizes of the rates in the style of `points`, and their law if it is resolved.
void add_rates(Plot& plot, const StepPowerLaw& law, Curve points);

}  // namespace sdpd
