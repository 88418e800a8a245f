#pragma once

#include "studies/harness/study/figure.hpp"
#include "studies/protocols/drift/ladder.hpp"

namespace sdpd {

/// Logarithmic axes for the drift rates of 1000 particles against the step.
Plot empty_rate_plot();

/// Adds the sizes of the rates in the style of `points`, and across them the law, if it is
/// resolved.
void add_rates(Plot& plot, const Ladder& ladder, const PowerLaw& law, Curve points);

}  // namespace sdpd
