#pragma once

#include "studies/harness/study/particle_model.hpp"
#include "studies/harness/study/protocol.hpp"

// The probes of the laws, which judge any integrator. A sample has the name of its law.

namespace sdpd::invariants {

/// The integrator's Habits, as samples of the names of their fields.
extern const Protocol habits_protocol;
/// The kernel and the equation of state.
extern const Protocol model_protocol;
/// Whether that probe has its own copy of the fluid's pressure and heat capacity.
bool has_closed_form(const Case& state);
/// Momentum over a run of a melted fluid, and exact identities on copies of it. Errors are in
/// thermal units: kB·T for energies, its square root for velocities.
extern const Protocol identities_protocol;
/// Without friction: each particle's motion, force and compression, and the work of the forces.
extern const Protocol mechanics_protocol;
/// At frozen positions: each particle's friction in a dense fluid, and the heat that it gives.
extern const Protocol friction_protocol;
/// At frozen positions: the noise of small clusters, against the friction that they are seen to
/// have.
extern const Protocol noise_protocol;
/// At frozen positions, over this many steps: that the integrator forgets an old state, and keeps
/// the energy.
extern const Protocol memory_protocol;
inline constexpr int longest_memory = 128;
/// Lone pairs drawn from the invariant measure: the drift of averages that must stand still, and
/// the terms over the paper's. Each sample is of one batch of pairs.
extern const Protocol balance_protocol;
/// Small, so that the terms in 1/K are some 5%, and DPDE's formula of conduction some 10% off.
inline constexpr double balance_K = 8;
/// Without a conductivity: the share of the heat of lone pairs that passes between their particles.
extern const Protocol unasked_conduction_protocol;
/// At frozen positions and a large K: the conductivity of lone pairs over the one asked for, and in
/// a dense fluid each particle's heat and their sum.
extern const Protocol conduction_protocol;
/// Lone pairs: that the noise of the heat keeps the invariant measure, and is independent of the
/// impulses and of the last step. Each sample is of one batch of pairs.
extern const Protocol heat_noise_protocol;

/// The parameter that conduction is proportional to.
inline double& conduction_of(Case& state) { return state.*particle_model(state).conduction.value; }

/// For `mechanics_protocol`: short enough for the step's own error to vanish, and long enough for
/// round-off to.
inline constexpr double mechanics_step = 1e-6;

}  // namespace sdpd::invariants
