#pragma once

#include <cmath>

namespace sdpd {

inline constexpr double boltzmann_J_K = 1.380649e-23;

/// The paper's reduced units for particles of K molecules: a particle's mass, the mean density and
/// kB are 1, and the energy unit is K·kB·T0, so the starting temperature is 1/K. Each function
/// gives one reduced unit in SI.
struct ReducedUnits {
  double molecules_per_particle;
  double molecule_mass_kg;
  double density_kg_m3;
  double reference_temperature_K;

  double mass_kg() const { return molecules_per_particle * molecule_mass_kg; }
  double length_m() const { return std::cbrt(mass_kg() / density_kg_m3); }
  double temperature_K() const { return molecules_per_particle * reference_temperature_K; }
  double energy_J() const { return boltzmann_J_K * temperature_K(); }
  double speed_m_s() const { return std::sqrt(energy_J() / mass_kg()); }
  double time_s() const { return length_m() / speed_m_s(); }
  double pressure_Pa() const { return density_kg_m3 * energy_J() / mass_kg(); }
  double viscosity_Pa_s() const { return density_kg_m3 * length_m() * speed_m_s(); }
  double conductivity_W_m_K() const { return boltzmann_J_K / (length_m() * time_s()); }
  double acceleration_m_s2() const { return speed_m_s() / time_s(); }
};

}  // namespace sdpd
