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

Fit least_squares(std::span<const FitPoint> points, int terms) {
  const Eigen::Index count = std::ssize(points);
  const Eigen::VectorXd errors = weighting_errors(points);
  Eigen::MatrixXd design(count, terms);
  Eigen::VectorXd values(count);
  for (Eigen::Index i = 0; i < count; ++i) {
    values(i) = points[i].y.value / errors(i);
    for (int k = 0; k < terms; ++k) design(i, k) = std::pow(points[i].x, k) / errors(i);
  }
  const Eigen::MatrixXd influence =
      design.householderQr().solve(Eigen::MatrixXd::Identity(count, count));
  const Eigen::VectorXd coefficients = influence.lazyProduct(values);

  std::vector<std::vector<Estimate>> contributions(terms);
  double weight_noise = 0;
  for (Eigen::Index i = 0; i < count; ++i) {
    const Estimate& y = points[i].y;
    const double slack = std::max(0.0, 1 - design.row(i).dot(influence.col(i)));
    weight_noise += slack * slack / y.degrees_of_freedom;
    // Estimated weights add scatter and hide as much again (Meier's correction).
    const double inflation = std::sqrt(1 + 4 * slack / std::max(1.0, y.degrees_of_freedom - 2));
    // A point whose error came out small by chance also takes the weight, which fattens the tails.
    // The factor is calibrated by simulation, down to miss rates of 1e-4.
    const Estimate part{0, inflation * y.std_error, y.degrees_of_freedom / (1 + 2 * slack)};
    for (int k = 0; k < terms; ++k) {
      contributions[k].push_back(influence(k, i) / errors(i) * part);
    }
  }
  Fit fit{.chi_squared = (values - design.lazyProduct(coefficients)).squaredNorm()};
  fit.p_value = misfit_chance(fit.chi_squared, static_cast<double>(count - terms), weight_noise);
  for (int k = 0; k < terms; ++k) {
    fit.coefficients.push_back(with_combined_error(coefficients(k), contributions[k]));
  }
  return fit;
}

}  // namespace

Fit fit_polynomial(std::span<const FitPoint> points, int degree) {
  const std::size_t terms = static_cast<std::size_t>(degree) + 1;
  if (std::ranges::any_of(points, is_broken) || distinct_abscissas(points) < terms) {
    return {std::vector(terms, Estimate{NAN, INFINITY}), NAN, NAN};
  }
  std::vector<FitPoint> used(points.begin(), points.end());
  std::erase_if(used, [](const FitPoint& point) { return std::isinf(point.y.std_error); });
  if (distinct_abscissas(used) >= terms) return least_squares(used, degree + 1);

  used.clear();
  for (const FitPoint& point : points) used.push_back({point.x, {point.y.value}});
  Fit unweighted{least_squares(used, degree + 1).coefficients, 0, 1};
  for (Estimate& coefficient : unweighted.coefficients) coefficient.std_error = INFINITY;
  return unweighted;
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
