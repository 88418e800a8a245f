#pragma once

#include <cmath>
#include <vector>

#include "engine/model/dpd.hpp"
#include "studies/harness/study/case.hpp"

// From the parameters and units of DPD and DPDE to the engine's, and back.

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

/// Its viscosities and conductivity are those that the pair terms give a uniform fluid.
Model reduced_dpd(const Case& parameters);

/// As a program of that model counts them: without the potential energy, and with DPDE's θ.
std::vector<ParticleState> own_particles(System& system);
/// What such a program adds to the System's total energy: it counts the potential energy from lone
/// particles, and in DPD no internal energy. 0 for SDPD.
double own_energy_offset(System& system);

}  // namespace sdpd
