#pragma once

#include <limits>
#include <span>

#include "studies/harness/statistics/series.hpp"

namespace sdpd {

/// An error on fewer degrees of freedom is too rough for a verdict on one series.
inline constexpr double least_trusted_freedom = 4;

/// Room for a weak mode that is much slower than a series' evident correlation. It raises only the
/// first few of the cosines that give the error of the mean, so their plain average dilutes it. A
/// mode that the series neither shows nor rules out costs degrees of freedom.
struct SlowModeAllowance {
  double variance_factor = 1;
  double most_freedom = std::numeric_limits<double>::infinity();

  /// For the `correlated_mean` of the series, or of a function of it, which follows the same mode.
  SeriesMean applied_to(SeriesMean plain) const;
};

SlowModeAllowance slow_mode_allowance(std::span<const double> series);

}  // namespace sdpd
