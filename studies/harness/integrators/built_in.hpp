#pragma once

#include <memory>
#include <string_view>

#include "studies/harness/study/integrator.hpp"

// A scheme on the built-in engine.

namespace sdpd {

/// Throws std::invalid_argument for an unknown scheme, or parameters that it refuses.
std::shared_ptr<const Integrator> built_in_integrator(std::string_view scheme = default_scheme,
                                                      std::string_view model = Case{}.model);

/// As the scheme adjusts it. If that widens the kernel, the support follows.
Model model_of(const Case& parameters, const Scheme& scheme);

/// On the lattice, at step 0 of a fresh copy of the scheme.
Simulation starting_simulation(const Case& parameters, std::string_view scheme, NoiseKey key);

}  // namespace sdpd
