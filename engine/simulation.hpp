#pragma once

#include <cstdint>
#include <functional>

#include "engine/schemes/scheme.hpp"
#include "engine/system.hpp"

namespace sdpd {

/// For `Simulation::outside`: the coming calls of `advance`, `calls` of them, of `steps` each.
struct Outlook {
  std::int64_t calls = 0, steps = 0;
};

/// A system advanced by a scheme at a fixed time step.
struct Simulation {
  System system;
  Scheme scheme;
  double time_step;
  std::int64_t step = 0;

  /// If set, `advance` calls this in place of the scheme. The engine and the studies do not use
  /// these two members; they stay for the plugins that do.
  std::function<void(Simulation&, std::int64_t steps)> outside = {};
  Outlook outlook = {};

  double time() const { return static_cast<double>(step) * time_step; }

  /// Throws Breakdown, naming the step, as soon as the run blows up.
  void advance(std::int64_t steps);
};

}  // namespace sdpd
