#pragma once

#include <span>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

struct FitPoint {
  double x;
  Estimate y;
};

struct Fit {
  std::vector<Estimate> coefficients;  ///< of 1, x, x², ...
  double chi_squared;
  double p_value;  ///< the chance of so large a chi_squared if the model holds
};

// A curve that misses its points by more than three standard errors, in root mean square, is not
// known as well as they are. Both fits count the rest of that scatter as an error of every point.

/// Weighted least squares on independent points. Too few points, or a NaN, give NaN coefficients.
/// The curve passes through exact points and ignores those of infinite error.
Fit fit_polynomial(std::span<const FitPoint> points, int degree);

/// The coefficients with equal weights, which do not depend on the lengths of the runs.
std::vector<Estimate> fit_unweighted(std::span<const FitPoint> points, int degree);

/// The unweighted least-squares line. It has no error: use replicas for one.
struct Line {
  double intercept;
  double slope;
};

Line fit_line(std::span<const double> x, std::span<const double> y);

}  // namespace sdpd
