#pragma once

#include "studies/theory/fluid.hpp"

namespace sdpd {

/// How the longitudinal waves of one wave number evolve.
struct LongitudinalModes {
  double heat_decay;  ///< the rate of the mode that does not travel
  double sound_damping;
  double sound_frequency;  ///< NaN where the damping leaves no oscillation
};

/// Small plane waves of the Navier-Stokes equations, in a fluid of unit density at its reference
/// temperature. All in reduced units.
struct LinearWaves {
  double sound_speed;             ///< adiabatic
  double shear_viscosity;         ///< a shear wave decays at this times k²
  double longitudinal_viscosity;  ///< 4η/3 + ζ
  double heat_capacity;           ///< c_p, at constant pressure
  double heat_capacity_ratio;     ///< γ = c_p/c_v
  double thermal_diffusivity;     ///< D_T = κ/c_p; a long wave of heat decays at this times k²
  double thermal_expansion;       ///< −∂ln ρ/∂ln T at constant pressure

  /// Kirchhoff's 4η/3 + ζ + (γ − 1) D_T. A long sound wave is damped at half this times k².
  double sound_diffusivity() const {
    return longitudinal_viscosity + (heat_capacity_ratio - 1) * thermal_diffusivity;
  }

  /// Exact at any wave number, where conduction couples heat and sound.
  LongitudinalModes modes(double wavenumber) const;
};

LinearWaves linear_waves(const Fluid& fluid);

}  // namespace sdpd
