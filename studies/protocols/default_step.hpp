#pragma once

#include "studies/harness/study/case.hpp"

namespace sdpd {

/// The step of a run whose user chose none: the studies' step for this state, shortened so that the
/// paper's scheme keeps the viscosity and the default budget of drift. It is the same in any box,
/// and for any run of up to the default length.
double default_time_step(const Case& run);

}  // namespace sdpd
