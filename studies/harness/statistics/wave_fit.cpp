#include "studies/harness/statistics/wave_fit.hpp"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <limits>

namespace sdpd {
namespace {

/// The c of a(n) = c₁·a(n − lag) + c₂·a(n − 2·lag) + …, by least squares. This is Prony's method,
/// which needs no starting guess. NaN if the samples do not determine them.
template <int terms>
Eigen::Vector<double, terms> prediction(std::span<const double> amplitude, std::size_t lag) {
  using Vector = Eigen::Vector<double, terms>;
  using Matrix = Eigen::Matrix<double, terms, terms>;
  Matrix normal = Matrix::Zero();
  Vector projection = Vector::Zero(), earlier;
  for (std::size_t n = terms * lag; n < amplitude.size(); ++n) {
    for (int k = 0; k < terms; ++k) earlier(k) = amplitude[n - (k + 1) * lag];
    normal += earlier * earlier.transpose();
    projection += amplitude[n] * earlier;
  }
  const Eigen::LLT<Matrix> factors(normal);
  if (factors.info() == Eigen::Success) return factors.solve(projection);
  return Vector::Constant(std::numeric_limits<double>::quiet_NaN());
}

}  // namespace

Wave fit_decay(std::span<const double> amplitude, double interval) {
  const std::size_t lag = std::max<std::size_t>(1, amplitude.size() / 3);
  return {-std::log(prediction<1>(amplitude, lag)(0)) / (static_cast<double>(lag) * interval)};
}

Wave fit_oscillation(std::span<const double> amplitude, double interval,
                     std::optional<double> rough_period) {
  const auto samples = static_cast<double>(amplitude.size());
  const double periods =
      rough_period ? std::max(1.0, std::round(samples * interval / *rough_period)) : 1;
  const auto lag = static_cast<std::size_t>(std::max(1.0, samples / periods / 4));
  const double time = static_cast<double>(lag) * interval;
  // c₁ = 2·decay·cos(frequency·time) and c₂ = −decay².
  const Eigen::Vector2d c = prediction<2>(amplitude, lag);
  const double decay = std::sqrt(-c(1));
  return {-std::log(decay) / time, std::acos(c(0) / (2 * decay)) / time};
}

}  // namespace sdpd
