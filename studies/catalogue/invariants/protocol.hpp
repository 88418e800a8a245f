#pragma once

#include "studies/harness/study/experiment.hpp"

namespace sdpd::invariants {

/// Tries the scheme's exact identities on copies of a melted fluid. Each observation adds to the
/// series momentum_error, exchange_energy_error, galilean_error, reversal_error and neighbours.
/// Errors are in thermal units: kB·T for energies, its square root for velocities.
extern const Protocol invariants_protocol;

/// So short that the state stands still, and that two copies keep one pair order.
inline constexpr double vanishing_step = 1e-12;

/// Measures the equations that a scheme solves, all at step 0. Its samples:
///   lattice_pressure, lattice_density,
///   lattice_energy      of the start, in reduced units; no seed changes them
///   friction, velocity_noise,
///   energy_noise        of single steps of a melted fluid, over what the paper's equations give
///   noise_memory        the correlation of a step's impulses with the last step's
///   noise_correlation   that between an impulse's components, less what the equations give
extern const Protocol coefficients_protocol;

/// Short enough for the step's own error to vanish, and long enough for round-off to.
inline constexpr double work_step = 1e-6;

/// Tests that the work of the forces comes out of the stored energy, on a shaken lattice without
/// friction. Each sample is the error of the forces along one random direction, in reduced units:
///   force_error         in a periodic box
///   wall_force_error    between walls at rest
extern const Protocol work_protocol;

}  // namespace sdpd::invariants
