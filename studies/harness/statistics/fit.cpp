#include "studies/harness/statistics/fit.hpp"

#include <Eigen/QR>
#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <stdexcept>

#include "studies/harness/statistics/distributions.hpp"

namespace sdpd {
namespace {

bool is_broken(const FitPoint& point) {
  return !std::isfinite(point.x) || !std::isfinite(point.y.value) || std::isnan(point.y.std_error);
}

std::size_t distinct_abscissas(std::span<const FitPoint> points) {
  std::set<double> abscissas;
  for (const FitPoint& point : points) abscissas.insert(point.x);
  return abscissas.size();
}

/// The variance of a point that would explain the residuals, beyond what chance can.
double misfit_variance(double squares, double expected_squares, double freedom) {
  constexpr double standard_errors = 3;
  const double excess = squares - standard_errors * standard_errors * expected_squares;
  return freedom > 0 && excess > 0 ? excess / freedom : 0;
}

/// Welch's test of a misfit. `weight_noise` is Σ(1 − leverage)²/ν over the points.
double misfit_chance(double chi_squared, double freedom, double weight_noise) {
  if (freedom == 0) return 1;
  const double scaled_noise = weight_noise / (freedom * (freedom + 2));
  return fisher_upper_tail(chi_squared / freedom / (1 + 2 * (freedom - 1) * scaled_noise), freedom,
                           scaled_noise > 0 ? 1 / (3 * scaled_noise) : INFINITY);
}

/// The errors that weight the points: an exact point counts as far more precise than any other.
Eigen::VectorXd weighting_errors(std::span<const FitPoint> points) {
  double smallest = INFINITY;
  double largest_value = std::numeric_limits<double>::min();
  for (const FitPoint& point : points) {
    if (point.y.std_error > 0) smallest = std::min(smallest, point.y.std_error);
    largest_value = std::max(largest_value, std::abs(point.y.value));
  }
  const double exact =
      std::isinf(smallest) ? std::max(1e-10 * largest_value, 1e-100) : 1e-5 * smallest;
  Eigen::VectorXd errors(std::ssize(points));
  std::ranges::transform(points, errors.begin(),
                         [&](const FitPoint& point) { return std::max(point.y.std_error, exact); });
  return errors;
}

/// Least squares on points that are divided by `scales`.
struct Solution {
  Eigen::MatrixXd design, influence;
  Eigen::VectorXd coefficients;
  double squared_residuals;

  Solution(std::span<const FitPoint> points, int terms, const Eigen::VectorXd& scales)
      : design(scales.size(), terms) {
    Eigen::VectorXd values(scales.size());
    for (Eigen::Index i = 0; i < scales.size(); ++i) {
      values(i) = points[i].y.value / scales(i);
      for (int k = 0; k < terms; ++k) design(i, k) = std::pow(points[i].x, k) / scales(i);
    }
    influence =
        design.householderQr().solve(Eigen::MatrixXd::Identity(scales.size(), scales.size()));
    coefficients = influence.lazyProduct(values);
    squared_residuals = (values - design.lazyProduct(coefficients)).squaredNorm();
  }

  /// The share of a point's variance that stays in its residual.
  double slack(Eigen::Index i) const {
    return std::max(0.0, 1 - design.row(i).dot(influence.col(i)));
  }

  /// With the misfit added to the errors that the points contribute.
  Estimate coefficient(int k, std::vector<Estimate> contributions, double expected_squares) const {
    const auto freedom = static_cast<double>(design.rows() - design.cols());
    const double misfit = misfit_variance(squared_residuals, expected_squares, freedom);
    contributions.push_back({0, influence.row(k).norm() * std::sqrt(misfit)});
    return with_combined_error(coefficients(k), contributions);
  }
};

bool can_be_fitted(std::span<const FitPoint> points, std::size_t terms) {
  return std::ranges::none_of(points, is_broken) && distinct_abscissas(points) >= terms;
}

Fit least_squares(std::span<const FitPoint> points, int terms) {
  const Eigen::Index count = std::ssize(points);
  const Eigen::VectorXd errors = weighting_errors(points);
  const Solution solution(points, terms, errors);

  std::vector<std::vector<Estimate>> contributions(terms);
  double weight_noise = 0;
  for (Eigen::Index i = 0; i < count; ++i) {
    const Estimate& y = points[i].y;
    const double slack = solution.slack(i);
    weight_noise += slack * slack / y.degrees_of_freedom;
    // Estimated weights add scatter and hide as much again (Meier's correction).
    const double inflation = std::sqrt(1 + 4 * slack / std::max(1.0, y.degrees_of_freedom - 2));
    // A point whose error came out small by chance also takes the weight, which fattens the tails.
    // The factor is calibrated by simulation, down to miss rates of 1e-4.
    const Estimate part{0, inflation * y.std_error, y.degrees_of_freedom / (1 + 2 * slack)};
    for (int k = 0; k < terms; ++k) {
      contributions[k].push_back(solution.influence(k, i) / errors(i) * part);
    }
  }
  const auto freedom = static_cast<double>(count - terms);
  Fit fit{.chi_squared = solution.squared_residuals};
  fit.p_value = misfit_chance(fit.chi_squared, freedom, weight_noise);
  for (int k = 0; k < terms; ++k) {
    fit.coefficients.push_back(solution.coefficient(k, contributions[k], freedom));
  }
  return fit;
}

}  // namespace

Fit fit_polynomial(std::span<const FitPoint> points, int degree) {
  const std::size_t terms = static_cast<std::size_t>(degree) + 1;
  if (!can_be_fitted(points, terms)) return {std::vector(terms, Estimate{NAN, INFINITY}), NAN, NAN};
  std::vector<FitPoint> used(points.begin(), points.end());
  std::erase_if(used, [](const FitPoint& point) { return std::isinf(point.y.std_error); });
  if (distinct_abscissas(used) >= terms) return least_squares(used, degree + 1);
  Fit unweighted{fit_unweighted(points, degree), 0, 1};
  for (Estimate& coefficient : unweighted.coefficients) coefficient.std_error = INFINITY;
  return unweighted;
}

std::vector<Estimate> fit_unweighted(std::span<const FitPoint> points, int degree) {
  std::vector coefficients(static_cast<std::size_t>(degree) + 1, Estimate{NAN, INFINITY});
  if (!can_be_fitted(points, coefficients.size())) return coefficients;
  const Eigen::Index count = std::ssize(points);
  const Solution solution(points, degree + 1, Eigen::VectorXd::Ones(count));
  double expected_squares = 0;
  for (Eigen::Index i = 0; i < count; ++i)
    expected_squares += solution.slack(i) * std::pow(points[i].y.std_error, 2);
  for (int k = 0; k <= degree; ++k) {
    std::vector<Estimate> contributions;
    contributions.reserve(points.size());
    for (Eigen::Index i = 0; i < count; ++i)
      contributions.push_back(solution.influence(k, i) * points[i].y);
    coefficients[k] = solution.coefficient(k, contributions, expected_squares);
  }
  return coefficients;
}

Line fit_line(std::span<const double> x, std::span<const double> y) {
  if (x.size() != y.size()) throw std::invalid_argument("x and y differ in length");
  const double mean_x = mean_of(x);
  const double mean_y = mean_of(y);
  double products = 0;
  double squares = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    products += (x[i] - mean_x) * (y[i] - mean_y);
    squares += (x[i] - mean_x) * (x[i] - mean_x);
  }
  const double slope = squares > 0 ? products / squares : NAN;
  return {mean_y - slope * mean_x, slope};
}

}  // namespace sdpd
