#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <string>

#include "engine/simulation.hpp"

namespace sdpd {

/// One state point as users give it. The defaults are those of `sdpd simulate`.
struct Case {
  std::string eos = "ideal";
  std::string kernel = "cubic";
  double K = 10;
  double dt = 0.13;  ///< reduced
  std::int64_t steps = 500'000;
  std::array<int, 3> cells = {10, 10, 10};
  double temperature_K = 1000;
  double density_kg_m3 = 1150;
  double viscosity_Pa_s = 2e-3;
  double bulk_viscosity_Pa_s = 0;
  double molecule_mass_kg = 1e-25;
  std::optional<double> piston_velocity_m_s;  ///< none in a periodic box
  std::int64_t thermo_every = 100;
  double support = smoothing_length;  ///< the key smoothing_length; reduced
  double conductivity_W_m_K = 0;
  double body_force_m_s2 = 0;
  /// See particle_model.hpp. The fluid of DPDE and DPD has K, which is the heat capacity over kB;
  /// `support`, which is the cut-off; and the three values below, in DPD's units.
  std::string model = "sdpd";
  double repulsion = 25, friction = 4.5, heat_friction = 0;
  /// Of the fluids that have them; see `is_barotropic_liquid`.
  double sound_speed_m_s = LiquidConstants{}.sound_speed_m_s;
  double tait_exponent = LiquidConstants{}.exponent;

  friend bool operator==(const Case&, const Case&) = default;
};

/// Keys with their values as `--set` takes them; a scanned key has a comma-separated list.
using ParameterTexts = std::map<std::string, std::string>;

ReducedUnits units_of(const Case& parameters);
Model model_of(const Case& parameters);
Lattice lattice_of(const Case& parameters);

double particle_count(const Case& parameters);

/// The box, with any side widened that the smoothing length needs wider.
std::array<int, 3> wide_enough(std::array<int, 3> cells, const Case& parameters);

}  // namespace sdpd
