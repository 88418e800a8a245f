#pragma once

#include "studies/harness/experiment.hpp"

namespace sdpd {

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

void reverse_velocities(System& system);

}  // namespace sdpd
