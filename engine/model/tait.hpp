#pragma once

#include <cmath>

#include "engine/model/equation_of_state.hpp"

namespace sdpd {

/// A liquid whose pressure, P = P₁ + c²(ρⁿ − 1)/n, does not depend on the temperature. Its heat
/// capacity is constant, so ε = CT + ∫P/ρ² dρ and S = C ln T. With n = 1 and P₁ = c², P = c²ρ.
class Tait final : public EquationOfState {
 public:
  struct Coefficients {
    double heat_capacity;
    double sound_speed;
    double exponent = LiquidConstants{}.exponent;
    double rest_pressure = 0;  ///< P₁
  };

  explicit Tait(Coefficients coefficients)
      : coefficients_(coefficients),
        stiffness_(coefficients.sound_speed * coefficients.sound_speed / coefficients.exponent) {}

  const Coefficients& coefficients() const { return coefficients_; }

  ThermoState at(Density density, Temperature temperature) const override {
    return state_at(density, temperature, compression_at(density.value));
  }

  ThermoState with_energy(Density density, Energy energy, Temperature /*guess*/) const override {
    const Compression compression = compression_at(density.value);
    const double heat = energy.value - compression.energy;
    return heat > 0 ? state_at(density, {heat / coefficients_.heat_capacity}, compression)
                    : outside_domain;
  }

  /// The energy at T = 0.
  double elastic_energy(double density) const { return compression_at(density).energy; }

 private:
  struct Compression {
    double power;   ///< ρⁿ⁻¹
    double energy;  ///< ∫P/ρ² dρ, from 1
  };

  Compression compression_at(double rho) const {
    const double m = coefficients_.exponent - 1;
    const auto with = [&](double power, double integral) {
      return Compression{power, stiffness_ * (integral + 1 / rho - 1) +
                                    coefficients_.rest_pressure * (1 - 1 / rho)};
    };
    if (m == 0) return with(1, std::log(rho));
    if (m == 6) {  // The usual exponent needs no logarithm.
      const double power = rho * rho * rho * (rho * rho * rho);
      return with(power, (power - 1) / 6);
    }
    const double excess = std::expm1(m * std::log(rho));
    return with(1 + excess, excess / m);
  }

  ThermoState state_at(Density density, Temperature temperature, Compression compression) const {
    const double capacity = coefficients_.heat_capacity;
    return {.temperature = temperature.value,
            .energy = capacity * temperature.value + compression.energy,
            .entropy = capacity * std::log(temperature.value),
            .pressure =
                stiffness_ * (compression.power * density.value - 1) + coefficients_.rest_pressure,
            .heat_capacity = capacity};
  }

  Coefficients coefficients_;
  double stiffness_;
};

}  // namespace sdpd
