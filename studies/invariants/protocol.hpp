#pragma once

#include "studies/harness/experiment.hpp"

namespace sdpd {

/// Tries the scheme's exact identities on copies of a melted fluid. Each observation adds to the
/// series momentum_error, exchange_energy_error, galilean_error, reversal_error and neighbours.
/// Errors are in thermal units: kB·T for energies, its square root for velocities.
extern const Protocol invariants_protocol;

}  // namespace sdpd
