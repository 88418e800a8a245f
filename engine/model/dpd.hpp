#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "engine/model/model.hpp"
#include "engine/model/spline_kernels.hpp"

// DPD and DPDE as a Model: this kernel and this equation of state. The equation of state also
// selects their pair terms, which are SDPD's with Lucy's F ∝ w² at unit density, and with a noise
// that does not depend on the temperatures. docs/method.md derives all this.

namespace sdpd {

/// W ∝ w² = (1 − r/r_c)², of unit integral.
struct SquaredWeight final : Kernel {
  KernelScales scale;

  explicit SquaredWeight(double cutoff) : scale(cutoff, 15.0 / 2, 15) {}

  double weight(double distance) const override { return scale.weight * w(distance) * w(distance); }
  double gradient_factor(double distance) const override {
    return distance > 0 ? scale.gradient * w(distance) * scale.support / distance : 0;
  }

 private:
  double w(double distance) const { return std::max(0.0, 1 - distance / scale.support); }
};

/// With that kernel, the energy of the soft repulsion is linear in the densities. A particle's
/// energy is its share of that, and its internal energy u = Cθ.
///
/// DPDE's measure u^C e^(−u/T) is SDPD's at the heat capacity C + 1. So that is the heat capacity
/// here, and the temperature is u/(C + 1), whose mean is the fluid's.
class SoftRepulsion final : public EquationOfState {
 public:
  struct Coefficients {
    double stiffness;      ///< P/ρ²
    double heat_capacity;  ///< C + 1
    /// In DPD, a System holds every particle at this temperature, and drops any heat.
    std::optional<double> bath_temperature;
  };

  explicit SoftRepulsion(Coefficients coefficients) : coefficients_(coefficients) {}

  const Coefficients& coefficients() const { return coefficients_; }

  ThermoState at(Density density, Temperature temperature) const override {
    const double capacity = coefficients_.heat_capacity;
    return {.temperature = temperature.value,
            .energy = capacity * temperature.value + potential_energy(density),
            .entropy = capacity * std::log(temperature.value),
            .pressure = coefficients_.stiffness * density.value * density.value,
            .heat_capacity = capacity};
  }

  ThermoState with_energy(Density density, Energy energy, Temperature /*guess*/) const override {
    const double internal = energy.value - potential_energy(density);
    return internal > 0 ? at(density, {internal / coefficients_.heat_capacity}) : outside_domain;
  }

  /// Counted from unit density.
  double potential_energy(Density density) const {
    return coefficients_.stiffness * (density.value - 1);
  }

  /// DPDE's θ over the temperature here; none in DPD, whose particles have the bath's.
  std::optional<double> theta_per_temperature() const {
    if (coefficients_.bath_temperature) return std::nullopt;
    return coefficients_.heat_capacity / (coefficients_.heat_capacity - 1);
  }

 private:
  Coefficients coefficients_;
};

/// Null for SDPD.
inline const SoftRepulsion* soft_repulsion_of(const Model& model) {
  return dynamic_cast<const SoftRepulsion*>(model.equation_of_state.get());
}

}  // namespace sdpd
