#pragma once

#include "engine/model/equation_of_state.hpp"

namespace sdpd {

/// K argon atoms under the equation of state of Johnson, Zollweg and Gubbins. Below 100 K, where
/// that fit diverges, the heat capacity is held constant and the pressure follows from the
/// extended free energy.
class LennardJones final : public EquationOfState {
 public:
  static constexpr double sigma_m = 3.405e-10;
  static constexpr double epsilon_J = 1.657e-21;
  /// In Lennard-Jones units.
  static constexpr double low_temperature = 100 * boltzmann_J_K / epsilon_J;

  /// Factors from a particle's reduced values to one molecule's in Lennard-Jones units.
  struct Scales {
    double density;
    double temperature;
    double energy;
    double entropy;
  };

  explicit LennardJones(const ReducedUnits& units);

  const Scales& scales() const { return scales_; }

  ThermoState at(Density density, Temperature temperature) const override;
  ThermoState with_energy(Density density, Energy energy, Temperature guess) const override;

 private:
  Scales scales_;
};

}  // namespace sdpd
