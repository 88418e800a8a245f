#pragma once

#include <optional>
#include <vector>
#include "studies/harness/statistics/fit.hpp"

namespace sdpd {

/// |y| = prefactor·x^exponent, by the paper's unweighted fit of the logarithms. Most exponents here
/// are effective ones, so weights would make them depend on the lengths of the runs. The errors
/// include the misfit.
struct PowerLaw {
  std::vector<FitPoint> points;  ///< by rising x

  /// Whether every y is clear of zero, on one side. Otherwise the logarithms mean nothing.
  bool is_resolved() const;
  Estimate exponent() const;
  Estimate prefactor() const;
  /// ln |y| on the fitted line.
  Estimate logarithm_at(double x) const;
  /// The same law with its points moved onto the line. The misfit cancels between two fits over the
  /// same x, such as a run's and its baseline's.
  PowerLaw without_misfit() const;
  /// By how much ln |y| at the inner points lies above the line through the outer two.
  Estimate curvature() const;
  /// The ln x at which |y|·x^`extra_power` reaches `target`. None unless the law is resolved and
  /// clearly rises.
  std::optional<Estimate> log_x_where(double target, int extra_power) const;
};

}  // namespace sdpd
