#pragma once

#include "studies/theory/fluid.hpp"

namespace sdpd {

/// Small plane waves of the Navier-Stokes equations without heat conduction, in a fluid of unit
/// density at its reference temperature. All in reduced units.
struct LinearWaves {
  double sound_speed;             ///< adiabatic
  double shear_viscosity;         ///< a shear wave decays at this times k²
  double longitudinal_viscosity;  ///< 4η/3 + ζ; sound is damped at half this times k²
};

LinearWaves linear_waves(const Fluid& fluid);

}  // namespace sdpd
