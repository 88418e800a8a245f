#pragma once

#include "studies/harness/study/protocol.hpp"

namespace sdpd::energy_drift {

/// Times the scheme by turns with the default one, for `sdpd compare`. It keeps "cost_ratio" and
/// "default_seconds" a step, which are empty if the scheme breaks down.
extern const Protocol step_cost_protocol;

}  // namespace sdpd::energy_drift
