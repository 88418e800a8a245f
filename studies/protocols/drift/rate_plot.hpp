#pragma once

#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/study/figure.hpp"

namespace sdpd {

/// Logarithmic axes for drift rates against the step.
Plot empty_rate_plot();

/// Adds the sizes of the rates in the style of `points`, and their law if it is resolved.
void add_rates(Plot& plot, const PowerLaw& law, Curve points);

}  // namespace sdpd
