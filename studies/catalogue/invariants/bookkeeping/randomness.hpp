#pragma once

#include "studies/catalogue/invariants/bookkeeping/scenes.hpp"
#include "studies/harness/study/protocol.hpp"

// The noise of lone pairs, each from one run, so that no seed needs to repeat it.

namespace sdpd::invariants {

/// The mean and covariance of the noise, against the friction: a sample of each for every step.
void record_moments(const Case& parameters, const Integrator& integrator, Noise& noise,
                    Samples& samples);

/// The share of thousands of pairs' noise vectors that come twice, beyond what chance repeats.
Discrepancy find_repeats(const Case& parameters, const Integrator& integrator, int cycle,
                         Noise& noise);

/// A few pairs over `schedule.calls` frames. Their noise keeps its size and never comes back, and
/// nothing else happens to them.
Discrepancy listen(const Case& parameters, const Integrator& integrator, Schedule schedule,
                   Noise& noise);

}  // namespace sdpd::invariants
