#pragma once

#include "studies/catalogue/invariants/bookkeeping/scenes.hpp"

// In very short strides each step is like the next. That must hold where a run starts, and where
// it goes on after a restart.

namespace sdpd::invariants {

/// A run's first step without friction, against its second.
struct FirstStep {
  Discrepancy size;     ///< the impulses are as large
  Discrepancy pattern;  ///< apart from a factor, each particle's is the same
};
FirstStep try_first_step(const Arrangement& arrangement, const Integrator& integrator, int cycle,
                         Noise& noise);

/// The forces, friction and noise of a second leg, whose step is `factor` times the first's.
Discrepancy try_second_leg(const Case& state, const Integrator& integrator, double factor,
                           int cycle, Noise& noise);

}  // namespace sdpd::invariants
