#pragma once

#include "studies/harness/study/figure.hpp"
#include "studies/protocols/drift/ladder.hpp"

namespace sdpd {

/// Logarithmic axes for the drift rates of 1000 particles against the step.
Plot empty_rate_plot();

/// Adds the sizes of the rates in the style of `points`, and across them the law that is fitted
/// from `least_fitted_dt` on, if it is resolved.
void add_rates(Plot& plot, const Ladder& ladder, double least_fitted_dt, Curve points);

}  // namespace sdpd
