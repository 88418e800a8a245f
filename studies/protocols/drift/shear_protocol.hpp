#pragma once

#include "studies/harness/study/experiment.hpp"

// What a time step does to the viscosity, which no average at equilibrium shows.

namespace sdpd {

/// Whether the step is long enough to weaken the friction by over 2%. Below that, a shear run would
/// show only noise.
bool may_weaken_friction(const Case& state);

/// Lets a shear wave decay `waves` times in a melted column of the state's fluid, at the state's
/// step and at a much shorter one.
Experiment shear_run(Case state, int waves);

/// How far the wave's rate of decay lies from its limit at Δt → 0. NaN without replicas.
Estimate viscosity_bias_percent(const Outcome& run);

}  // namespace sdpd
