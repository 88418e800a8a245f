#pragma once

#include "studies/harness/study/protocol.hpp"

// The probes of heat conduction. A sample has the name of its check.

namespace sdpd::invariants {

/// The parameter that conduction is proportional to.
inline double& conduction_of(Case& state) {
  return is_sdpd(state) ? state.conductivity_W_m_K : state.heat_friction;
}

/// Without a conductivity: the share of the heat of lone pairs that passes between their particles.
extern const Protocol unasked_conduction_protocol;
/// At frozen positions and a large K: the conductivity of lone pairs over the one asked for, and in
/// a dense fluid each particle's heat and their sum.
extern const Protocol conduction_protocol;
/// Lone pairs: that the noise of the heat keeps the invariant measure, and is independent of the
/// impulses and of the last step. Each sample is of one batch of pairs.
extern const Protocol heat_noise_protocol;

}  // namespace sdpd::invariants
