#pragma once

#include <cstdint>

#include "engine/schemes/scheme.hpp"
#include "engine/system.hpp"

namespace sdpd {

/// A system advanced by a scheme at a fixed time step.
struct Simulation {
  System system;
  Scheme scheme;
  double time_step;
  std::int64_t step = 0;

  double time() const { return static_cast<double>(step) * time_step; }

  /// Throws Breakdown, naming the step, as soon as the run blows up.
  void advance(std::int64_t steps);
};

}  // namespace sdpd
