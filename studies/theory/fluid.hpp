#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "engine/model/equation_of_state.hpp"

// The units and kernels again, apart from the engine's, so that a fault in those is not shared.

namespace sdpd {

/// One reduced unit of each, in SI.
struct SiUnits {
  double length_m, time_s, speed_m_s, energy_J, temperature_K, pressure_Pa, viscosity_Pa_s;
  double conductivity_W_m_K, acceleration_m_s2;
};

/// Reads only the four numbers of `state`.
SiUnits si_units(const ReducedUnits& state);

struct PlainKernel {
  double support;
  std::function<double(double distance)> weight, gradient_factor;
};

/// The published kernel of that name, if it is a built-in one.
std::optional<PlainKernel> published_kernel(std::string_view name, double support);

/// DPD's and DPDE's terms act along a pair, with the weight (1 − r/h)² and no density.
struct DpdPairs {
  /// A particle's θ over the temperature of its equation of state. None in DPD, where θ is the
  /// bath's.
  std::optional<double> theta_per_temperature;
};

/// A model's plain description, in reduced units. The kernel and the equation of state give its
/// energy, and its invariant measure Π e^S/T. `pair_terms` gives its friction, noise and
/// conduction.
struct Fluid {
  std::shared_ptr<const EquationOfState> equation_of_state;
  PlainKernel kernel;
  double shear_viscosity, bulk_viscosity;
  double temperature;
  double conductivity = 0;
  double body_force = 0;  ///< along x where z is in the lower half of the box; above, its opposite
  std::optional<DpdPairs> dpd;  ///< none for SDPD's pair terms

  /// What a pair's terms are divided by, for each of its particles.
  double density_in_terms(double density) const { return dpd ? 1 : density; }
};

}  // namespace sdpd
