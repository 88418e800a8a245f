#pragma once

#include "studies/harness/integrators/outside/engine.hpp"

namespace sdpd {

/// From a few short runs at frozen positions, in the fluid of the `settings`. The two engines are
/// one program, and neither has run before. Throws Breakdown.
Habits measure_habits(const OutsideEngine& engine, const OutsideEngine& same_engine,
                      const ParameterTexts& settings);

}  // namespace sdpd
