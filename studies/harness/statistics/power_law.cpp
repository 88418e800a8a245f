#include "studies/harness/statistics/power_law.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

template <class Function>
Estimate of_logarithms(std::span<const FitPoint> points, Function function) {
  std::vector<double> log_x;
  std::vector<Estimate> logarithms;
  for (const auto& [x, y] : points) {
    log_x.push_back(std::log(x));
    logarithms.push_back(logarithm_of_size(y));
  }
  return propagate(logarithms, [&](std::span<const double> y) { return function(log_x, y); });
}

}  // namespace

bool PowerLaw::is_resolved() const {
  return points.size() >= 2 && std::ranges::all_of(points, [&](const FitPoint& point) {
           return point.y.value * std::copysign(1, points.back().y.value) > 2 * point.y.std_error;
         });
}

Estimate PowerLaw::exponent() const {
  return of_logarithms(points, [](const auto& x, auto y) { return fit_line(x, y).slope; });
}

Estimate PowerLaw::prefactor() const { return exponential(logarithm_at(1)); }

Estimate PowerLaw::logarithm_at(double x) const {
  return of_logarithms(points, [&](const auto& log_x, auto log_y) {
    const Line line = fit_line(log_x, log_y);
    return line.intercept + line.slope * std::log(x);
  });
}

Estimate PowerLaw::curvature() const {
  return of_logarithms(points, [](const auto& x, auto y) {
    const double slope = (y.back() - y.front()) / (x.back() - x.front());
    double excess = 0;
    for (std::size_t k = 1; k + 1 < x.size(); ++k) excess += y[k] - y[0] - slope * (x[k] - x[0]);
    return excess / static_cast<double>(x.size() - 2);
  });
}

std::optional<Estimate> PowerLaw::log_x_where(double target, int extra_power) const {
  if (!is_resolved()) return std::nullopt;
  const Estimate power = exponent();
  if (!(power.value > 2 * power.std_error)) return std::nullopt;
  const double slope = power.value + extra_power;
  const double log_x = (std::log(target) - logarithm_at(1).value) / slope;
  const Estimate there = logarithm_at(std::exp(log_x));
  return Estimate{log_x, there.std_error / slope, there.degrees_of_freedom};
}

}  // namespace sdpd
