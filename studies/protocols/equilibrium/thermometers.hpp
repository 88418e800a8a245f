#pragma once

#include "engine/system.hpp"

// Identities of the invariant measure, which hold for any kernel, fluid and box. docs/studies.md
// derives them.

namespace sdpd {

/// Sums over the particles for one state. E is the total energy at fixed entropies.
struct Curvatures {
  double force_squared;  ///< |∇E|²
  double laplacian;      ///< ∇²E; the mean of the first over the mean of this is the temperature
  double hessian_squared;  ///< Σω⁴, where the Laplacian is Σω²
};

/// By the forces of `model`, whatever the system's own. The last two come from one random
/// displacement, and so are right on average.
Curvatures curvatures_of(System& system, const Model& model);

/// The mean free energy that the particles' densities have at the reference temperature, over that
/// temperature. It falls while the positions are still settling.
double potential_of(System& system, const Model& model);

/// Var(T) over ⟨T⟩⟨T/C⟩ among the particles, which is 1 on average.
double temperature_spread(System& system, const Model& model);

}  // namespace sdpd
