#pragma once

#include <cmath>

#include "engine/model/equation_of_state.hpp"

namespace sdpd {

/// S = C ln ε − B ln ρ, so that T = ε/C and P = BρT.
class IdealGas final : public EquationOfState {
 public:
  struct Coefficients {
    double heat_capacity;  ///< C
    double density;        ///< B
  };

  explicit IdealGas(Coefficients coefficients) : coefficients_(coefficients) {}

  const Coefficients& coefficients() const { return coefficients_; }

  ThermoState at(Density density, Temperature temperature) const override {
    const auto [c, b] = coefficients_;
    const double energy = c * temperature.value;
    return {.temperature = temperature.value,
            .energy = energy,
            .entropy = c * std::log(energy) - b * std::log(density.value),
            .pressure = b * density.value * temperature.value,
            .heat_capacity = c};
  }

  ThermoState with_energy(Density density, Energy energy, Temperature /*guess*/) const override {
    if (!(energy.value > 0)) return outside_domain;
    return at(density, {energy.value / coefficients_.heat_capacity});
  }

 private:
  Coefficients coefficients_;
};

}  // namespace sdpd
