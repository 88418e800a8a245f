#pragma once

#include <cmath>

#include "engine/model/equation_of_state.hpp"

namespace sdpd {

/// A liquid whose pressure, P = c²(ρ⁷ − 1)/7, does not depend on the temperature. Its heat capacity
/// is constant, so ε = CT + ∫P/ρ² dρ and S = C ln T.
class Tait final : public EquationOfState {
 public:
  /// About water's.
  static constexpr double sound_speed_m_s = 1500;

  struct Coefficients {
    double heat_capacity;
    double sound_speed;
  };

  explicit Tait(Coefficients coefficients)
      : heat_capacity_(coefficients.heat_capacity),
        stiffness_(coefficients.sound_speed * coefficients.sound_speed / 7) {}

  ThermoState at(Density density, Temperature temperature) const override {
    return {.temperature = temperature.value,
            .energy = heat_capacity_ * temperature.value + elastic_energy(density.value),
            .entropy = heat_capacity_ * std::log(temperature.value),
            .pressure = stiffness_ * (sixth_power(density.value) * density.value - 1),
            .heat_capacity = heat_capacity_};
  }

  ThermoState with_energy(Density density, Energy energy, Temperature /*guess*/) const override {
    const double heat = energy.value - elastic_energy(density.value);
    return heat > 0 ? at(density, {heat / heat_capacity_}) : outside_domain;
  }

  /// The energy at T = 0.
  double elastic_energy(double density) const {
    return stiffness_ * ((sixth_power(density) - 1) / 6 + 1 / density - 1);
  }

 private:
  static double sixth_power(double x) { return x * x * x * (x * x * x); }

  double heat_capacity_, stiffness_;
};

}  // namespace sdpd
