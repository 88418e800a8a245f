#pragma once

#include <span>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// An error on fewer degrees of freedom is too rough for a verdict on one series.
inline constexpr double least_trusted_freedom = 4;

/// A series' `mean` with its error, from the estimates of its variance that the cosines give,
/// slowest first. Their plain average would dilute a weak slow mode, which raises only the first
/// few. A mode that the series neither shows nor rules out costs degrees of freedom.
Estimate allowing_for_slow_mode(double mean, std::span<const double> variances);

}  // namespace sdpd
