#pragma once

#include <vector>

#include "studies/harness/statistics/fit.hpp"

namespace sdpd {

/// |y| = prefactor·dt^exponent for an error y of a scheme, by the paper's unweighted fit of the
/// logarithms. The exponent is an effective one, so weights would make it depend on the tier.
struct StepPowerLaw {
  std::vector<FitPoint> points;  ///< by rising dt

  /// Whether every y is clear of zero, on one side. Otherwise the logarithms mean nothing.
  bool is_resolved() const;
  Estimate exponent() const;
  /// ln |y| on the fitted line.
  Estimate logarithm_at(double dt) const;
  /// By how much ln |y| at the middle steps lies above the line through the outer two.
  Estimate curvature() const;
};

}  // namespace sdpd
