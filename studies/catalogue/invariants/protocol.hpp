#pragma once

#include "studies/harness/study/experiment.hpp"

// Each is defined in protocol/, in the file of its name. A sample has the name of its check.

namespace sdpd::invariants {

// Of any scheme.

/// Its kernel and its equation of state.
extern const Protocol model_protocol;
/// Momentum over a run of a melted fluid, and exact identities on copies of it. Errors are in
/// thermal units: kB·T for energies, its square root for velocities.
extern const Protocol identities_protocol;
/// Without friction: each particle's motion, force and compression, and the work of the forces.
extern const Protocol mechanics_protocol;
/// At frozen positions: each particle's friction in a dense fluid, and the noise that goes with it.
extern const Protocol friction_protocol;
/// At frozen positions, over this many steps: that it forgets an old state, and keeps the energy.
extern const Protocol memory_protocol;
inline constexpr int longest_memory = 128;
/// Lone pairs drawn from the invariant measure: the drift of averages that must stand still, and
/// the terms over the paper's. Each sample is of one batch of pairs.
extern const Protocol balance_protocol;

/// For `mechanics_protocol`: short enough for the step's own error to vanish, and long enough for
/// round-off to.
inline constexpr double work_step = 1e-6;

// Of the paper's scheme.

/// The lattice's pressure, density and energy; and friction and noise in a melted fluid, summed
/// over the box, over what the paper's equations give.
extern const Protocol coefficients_protocol;

/// For `coefficients_protocol`: so short that the state stands still.
inline constexpr double vanishing_step = 1e-12;

// Of the engine.

/// Each move that schemes are made of, against the same in plain arithmetic.
extern const Protocol moves_protocol;
/// For the paper's fluids, a K whose heat capacity is about 1, so that sweeps refuse some updates.
double refusing_size(const Case& parameters);
/// The law of its random numbers. Each sample is of one sweep.
extern const Protocol gaussians_protocol;
inline constexpr double gaussian_tail_edge = 4;

/// xy + yz + zx.
inline double mixed_products(Vec3 v) { return v.x * v.y + v.y * v.z + v.z * v.x; }

}  // namespace sdpd::invariants
