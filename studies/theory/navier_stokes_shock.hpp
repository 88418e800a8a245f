#pragma once

#include <vector>

#include "studies/theory/hugoniot.hpp"

namespace sdpd {

struct TransportCoefficients {
  double shear;
  double bulk;
  double conductivity = 0;
};

struct ProfilePoint {
  double z;  ///< from where the fluid has half the piston's speed; the fluid at rest is at z > 0
  double velocity;
  double density;
};

/// The steady front of the Navier-Stokes equations, in reduced units and in
/// order of z. Its ends are within a millionth of the jump in velocity from the two uniform states.
/// Throws std::domain_error if there is no such front.
std::vector<ProfilePoint> navier_stokes_shock(const EquationOfState& equation,
                                              const PistonProblem& problem,
                                              TransportCoefficients transport);

}  // namespace sdpd
