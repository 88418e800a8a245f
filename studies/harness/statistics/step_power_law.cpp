#include "studies/harness/statistics/step_power_law.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

template <class Function>
Estimate of_logarithms(std::span<const FitPoint> points, Function function) {
  std::vector<double> log_steps;
  std::vector<Estimate> logarithms;
  for (const auto& [dt, y] : points) {
    log_steps.push_back(std::log(dt));
    logarithms.push_back(
        {std::log(std::abs(y.value)), y.std_error / std::abs(y.value), y.degrees_of_freedom});
  }
  return propagate(logarithms, [&](std::span<const double> y) { return function(log_steps, y); });
}

}  // namespace

bool StepPowerLaw::is_resolved() const {
  return points.size() >= 2 && std::ranges::all_of(points, [&](const FitPoint& point) {
           return point.y.value * std::copysign(1, points.back().y.value) > 2 * point.y.std_error;
         });
}

Estimate StepPowerLaw::exponent() const {
  return of_logarithms(points, [](const auto& x, auto y) { return fit_line(x, y).slope; });
}

Estimate StepPowerLaw::logarithm_at(double dt) const {
  return of_logarithms(points, [&](const auto& x, auto y) {
    const Line line = fit_line(x, y);
    return line.intercept + line.slope * std::log(dt);
  });
}

Estimate StepPowerLaw::curvature() const {
  return of_logarithms(points, [](const auto& x, auto y) {
    const double slope = (y.back() - y.front()) / (x.back() - x.front());
    double excess = 0;
    for (std::size_t k = 1; k + 1 < x.size(); ++k) excess += y[k] - y[0] - slope * (x[k] - x[0]);
    return excess / static_cast<double>(x.size() - 2);
  });
}

}  // namespace sdpd
