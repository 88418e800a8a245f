#pragma once

#include "studies/harness/study/protocol.hpp"

namespace sdpd::shock_states {

/// The piston's protocol with the walls of the authors' public code. It needs thermo_every = 1.
extern const Protocol mirrored_wall_protocol;

}  // namespace sdpd::shock_states
