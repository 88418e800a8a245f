#pragma once

#include <optional>

#include "studies/harness/results.hpp"

namespace sdpd {

/// Times the run's scheme for a moment, at the first state point where it measured the drift. None
/// if it measured no drift.
std::optional<StepCost> step_cost_of(const Results& results);

}  // namespace sdpd
