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

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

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
                           scaled_noise > 0 ? 1 / (3 * scaled_noise) : infinity);
}

/// The errors that weight the points: an exact point counts as far more precise than any other.
Eigen::VectorXd weighting_errors(std::span<const FitPoint> points) {
  double smallest = infinity;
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

PowerLaw as_power_law(const Fit& line) {
  return {line.coefficients[1], line.coefficients[0], line.p_value};
}

PowerLaw unresolved(double exponent, double log_prefactor) {
  return {{exponent, infinity}, {log_prefactor, infinity}, 1};
}

/// Gauss-Newton steps from a first guess. Weights from the measured y would favour high ones.
PowerLaw refine(const PowerLaw& guess, std::span<const FitPoint> points) {
  double exponent = guess.exponent.value;
  double log_prefactor = guess.log_prefactor.value;
  std::vector<FitPoint> linearised(points.size());
  for (int iteration = 0; iteration < 200; ++iteration) {
    std::ranges::transform(points, linearised.begin(), [&](const FitPoint& point) {
      const double log_x = std::log(point.x);
      const double log_fit = log_prefactor + exponent * log_x;
      return FitPoint{log_x, std::exp(-log_fit) * point.y + Estimate{log_fit - 1}};
    });
    const PowerLaw next = as_power_law(fit_polynomial(linearised, 1));
    const double exponent_step = next.exponent.value - exponent;
    const double prefactor_step = next.log_prefactor.value - log_prefactor;
    double move = 0;
    for (const FitPoint& point : linearised) {
      move = std::max(move, std::abs(prefactor_step + exponent_step * point.x));
    }
    if (std::isnan(exponent_step)) break;
    if (move < 1e-7) return next;
    // Half steps end the oscillation that a large misfit can cause.
    const double damping = std::min(iteration < 20 ? 1.0 : 0.5, 1 / move);
    exponent += damping * exponent_step;
    log_prefactor += damping * prefactor_step;
  }
  return unresolved(guess.exponent.value, guess.log_prefactor.value);
}

}  // namespace

Fit fit_polynomial(std::span<const FitPoint> points, int degree) {
  const std::size_t terms = static_cast<std::size_t>(degree) + 1;
  if (std::ranges::any_of(points, is_broken) || distinct_abscissas(points) < terms) {
    return {std::vector(terms, Estimate{not_a_number, infinity}), not_a_number, not_a_number};
  }
  std::vector<FitPoint> used(points.begin(), points.end());
  std::erase_if(used, [](const FitPoint& point) { return std::isinf(point.y.std_error); });
  if (distinct_abscissas(used) >= terms) return least_squares(used, degree + 1);

  used.clear();
  for (const FitPoint& point : points) used.push_back({point.x, {point.y.value}});
  Fit unweighted{least_squares(used, degree + 1).coefficients, 0, 1};
  for (Estimate& coefficient : unweighted.coefficients) coefficient.std_error = infinity;
  return unweighted;
}

PowerLaw fit_power_law(std::span<const FitPoint> points) {
  const auto has_no_logarithm = [](const FitPoint& point) {
    return is_broken(point) || point.x <= 0 || (point.y.value <= 0 && point.y.std_error == 0);
  };
  if (std::ranges::any_of(points, has_no_logarithm) || distinct_abscissas(points) < 2) {
    return {{not_a_number, infinity}, {not_a_number, infinity}, not_a_number};
  }
  std::vector<FitPoint> logarithms;
  for (const auto& [x, y] : points) {
    if (y.value <= 0) continue;
    logarithms.push_back(
        {std::log(x), {std::log(y.value), y.std_error / y.value, y.degrees_of_freedom}});
  }
  if (distinct_abscissas(logarithms) < 2) return unresolved(0, 0);
  const PowerLaw guess = as_power_law(fit_polynomial(logarithms, 1));
  const bool all_exact =
      std::ranges::all_of(points, [](const FitPoint& point) { return point.y.std_error == 0; });
  return all_exact || std::isinf(guess.exponent.std_error) ? guess : refine(guess, points);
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
  const double slope = squares > 0 ? products / squares : not_a_number;
  return {mean_y - slope * mean_x, slope};
}

}  // namespace sdpd
