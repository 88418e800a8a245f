#include "studies/harness/statistics/power_law.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

/// ln |y| at `origin`, and its slope.
std::vector<Estimate> line_of_logarithms(std::span<const FitPoint> points, double origin) {
  std::vector<FitPoint> logarithms;
  for (const auto& [x, y] : points)
    logarithms.push_back({std::log(x / origin), logarithm_of_size(y)});
  return fit_unweighted(logarithms, 1);
}

}  // namespace

bool PowerLaw::is_resolved() const {
  return points.size() >= 2 && std::ranges::all_of(points, [&](const FitPoint& point) {
           return point.y.value * std::copysign(1, points.back().y.value) > 2 * point.y.std_error;
         });
}

Estimate PowerLaw::exponent() const { return line_of_logarithms(points, 1)[1]; }

Estimate PowerLaw::prefactor() const { return exponential(logarithm_at(1)); }

Estimate PowerLaw::logarithm_at(double x) const { return line_of_logarithms(points, x)[0]; }

PowerLaw PowerLaw::without_misfit() const {
  PowerLaw moved = *this;
  for (auto& [x, y] : moved.points) y = std::exp(logarithm_at(x).value) / std::abs(y.value) * y;
  return moved;
}

Estimate PowerLaw::curvature() const {
  std::vector<double> x;
  std::vector<Estimate> logarithms;
  for (const FitPoint& point : points) {
    x.push_back(std::log(point.x));
    logarithms.push_back(logarithm_of_size(point.y));
  }
  return propagate(logarithms, [&](std::span<const double> y) {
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
