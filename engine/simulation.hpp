#pragma once

#include <cstdint>
#include <functional>

#include "engine/schemes/scheme.hpp"
#include "engine/system.hpp"

namespace sdpd {

/// The coming calls of `Simulation::advance`: `calls` of them, of `steps` each.
struct Outlook {
  std::int64_t calls = 0, steps = 0;
};

/// A system advanced by a scheme at a fixed time step.
struct Simulation {
  System system;
  Scheme scheme;
  double time_step;
  std::int64_t step = 0;

  /// Another program, which takes the steps in the scheme's place and leaves their outcome in
  /// `system`. It is started anew for each call of `advance` that `outlook` did not announce.
  std::function<void(Simulation&, std::int64_t steps)> outside = {};
  Outlook outlook = {};

  double time() const { return static_cast<double>(step) * time_step; }

  /// Throws Breakdown, naming the step, as soon as the run blows up.
  void advance(std::int64_t steps);
};

}  // namespace sdpd
