#pragma once

#include "studies/catalogue/invariants/bookkeeping/scenes.hpp"

// The noise of lone pairs, each from one run, so that no seed needs to repeat it.

namespace sdpd::invariants {

/// Numbers in order show a stream that repeats, and scattered ones a key that has too few values.
enum class Numbering { in_order, scattered };

/// The share of thousands of pairs' kicks that come twice, beyond what chance repeats.
Discrepancy find_repeats(const Case& parameters, const Integrator& integrator, Numbering numbering,
                         int cycle, Noise& noise);

/// A few pairs over `schedule.calls` frames. Their noise keeps its size and never comes back, and
/// nothing else happens to them.
Discrepancy listen(const Case& parameters, const Integrator& integrator, Schedule schedule,
                   Noise& noise);

/// Takes 30 million random numbers, in a fluid with a wide kernel. It throws Breakdown if one of
/// them is not finite, as Box and Muller's is once in 2²⁴ if a uniform number in single precision
/// may be 0.
void draw_many(const Case& wide, const Integrator& integrator, Noise& noise);

}  // namespace sdpd::invariants
