#pragma once

#include "studies/harness/experiment.hpp"

namespace sdpd {

/// Short enough for the step's own error to vanish, and long enough for round-off to.
inline constexpr double work_step = 1e-6;

/// Tests that the work of the forces comes out of the stored energy, on a shaken lattice without
/// friction. Each sample is the error of the forces along one random direction, in reduced units:
///   force_error         in a periodic box
///   wall_force_error    between walls at rest
extern const Protocol work_protocol;

}  // namespace sdpd
