#pragma once

#include "engine/system.hpp"
#include "studies/theory/plain_system.hpp"

// What the engine offers to other schemes and models, and the paper's step does not use. Each error
// is the largest: of densities, and in thermal units of the rest.

namespace sdpd::invariants {

double difference(System system, const PlainSystem& plain);

/// The same fluid, with a kernel and an equation of state that the engine cannot vectorise.
Model as_a_plugins(Model model, std::string_view kernel_name);

/// Of all that a pair update is shown, and of what becomes of its answer. The update gives
/// particles about this much heat.
double own_update_error(System system, PlainSystem plain, Energy heat);

/// Of `System::apply`.
double gain_error(System system, PlainSystem plain);

/// What it changes to observe the system between any two moves.
double staleness_error(const System& start, double dt);

}  // namespace sdpd::invariants
