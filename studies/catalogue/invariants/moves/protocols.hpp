#pragma once

#include "studies/harness/study/protocol.hpp"

// The built-in engine's own tests. Each is defined in the file of its name. A sample has the name
// of its check.

namespace sdpd::invariants {

/// For the paper's scheme: the lattice's pressure, density and energy.
extern const Protocol coefficients_protocol;

/// For `coefficients_protocol`: so short that the state stands still.
inline constexpr double vanishing_step = 1e-12;

/// Each move that schemes are made of, against the same in plain arithmetic.
extern const Protocol moves_protocol;
/// For the paper's fluids, a K whose heat capacity is about 1, so that sweeps refuse some updates.
double refusing_size(const Case& parameters);
/// The law of the engine's random numbers. Each sample is of one sweep.
extern const Protocol gaussians_protocol;
inline constexpr double gaussian_tail_edge = 4;

}  // namespace sdpd::invariants
