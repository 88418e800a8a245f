#include "studies/theory/canonical.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {

Quantiles::Quantiles(const std::function<double(double)>& log_density, double typical,
                     double spread) {
  constexpr int cells = 4000;
  // Toward zero these laws fall only as a power.
  const double low = -8 * spread - 20 * spread * spread, high = 8 * spread;
  const auto at = [&](double cell) {
    return typical * std::exp(std::lerp(low, high, cell / cells));
  };
  const double peak = log_density(typical);
  values_ = {at(0)};
  shares_below_ = {0};
  for (int cell = 0; cell < cells; ++cell) {
    const double weight = std::exp(log_density(at(cell + 0.5)) - peak);
    values_.push_back(at(cell + 1));
    shares_below_.push_back(shares_below_.back() + (std::isfinite(weight) ? weight : 0));
  }
  const double total = shares_below_.back();
  for (double& share : shares_below_) share /= total;
}

double Quantiles::operator()(double share) const {
  const auto above = std::upper_bound(shares_below_.begin() + 1, shares_below_.end() - 1, share);
  const auto value = values_.begin() + (above - shares_below_.begin());
  return std::lerp(value[-1], value[0], (share - above[-1]) / (above[0] - above[-1]));
}

Quantiles canonical_temperatures(const EquationOfState& equation, Density density,
                                 Temperature bath) {
  const auto log_density = [&](double temperature) {
    const ThermoState state = equation.at(density, {temperature});
    return state.entropy - state.energy / bath.value + std::log(state.heat_capacity);
  };
  return {log_density, bath.value, 1 / std::sqrt(equation.at(density, bath).heat_capacity)};
}

Quantiles maxwell_speeds(double variance) {
  return {[=](double speed) { return 3 * std::log(speed) - speed * speed / (2 * variance); },
          std::sqrt(3 * variance), 0.4};
}

}  // namespace sdpd
