#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "studies/harness/study/case.hpp"

// DPD and DPDE as a Model, so that a System gives their energy, forces and equilibrium. It cannot
// give their friction, which theory/ has. docs/dpd.md derives all this.

namespace sdpd {

/// The cut-off at the usual density of three particles in r_c³.
inline const double usual_dpd_cutoff = std::cbrt(3.0);

/// DPD's unit of time, r_c·√(m/kB·T), in reduced units.
inline double dpd_time_unit(const Case& parameters) {
  return parameters.support * std::sqrt(parameters.K);
}

/// DPD's unit of pressure, kB·T/r_c³, in reduced units.
inline double dpd_pressure_unit(const Case& parameters) {
  return 1 / (parameters.K * std::pow(parameters.support, 3));
}

/// In reduced units.
struct DpdCoefficients {
  double repulsion;      ///< A
  double friction;       ///< γ, at the reference temperature
  double heat_friction;  ///< κ
};
DpdCoefficients dpd_coefficients(const Case& parameters);

/// With a kernel W ∝ w², the energy of the soft repulsion is linear in the densities. A particle's
/// energy is its share of that, and its internal energy u = Cθ.
///
/// DPDE's measure u^C e^(−u/T) is SDPD's at the heat capacity C + 1. So that is the heat capacity
/// here, and the temperature is u/(C + 1), whose mean is the fluid's.
class SoftRepulsion final : public EquationOfState {
 public:
  explicit SoftRepulsion(const Case& parameters);

  ThermoState at(Density density, Temperature temperature) const override;
  ThermoState with_energy(Density density, Energy energy, Temperature guess) const override;

  /// Counted from unit density.
  double potential_energy(Density density) const { return stiffness_ * (density.value - 1); }
  /// DPDE's θ over the temperature here; none in DPD, whose particles have the bath's.
  std::optional<double> theta_per_temperature() const { return theta_per_temperature_; }

 private:
  double stiffness_, heat_capacity_;
  std::optional<double> theta_per_temperature_;
};

/// Its viscosities and conductivity are those that the pair terms give a uniform fluid.
Model reduced_dpd(const Case& parameters);

/// Null for SDPD.
inline const SoftRepulsion* soft_repulsion_of(const Model& model) {
  return dynamic_cast<const SoftRepulsion*>(model.equation_of_state.get());
}

/// As a program of that model counts them: without the potential energy, and with DPDE's θ.
std::vector<ParticleState> own_particles(System& system);

}  // namespace sdpd
