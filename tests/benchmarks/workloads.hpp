#pragma once

#include "studies/harness/integrators/built_in.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

/// A run past its lattice start, whose regularity would flatter the branch predictor.
inline Simulation warmed_up(const Case& parameters, std::int64_t steps,
                            std::string_view scheme = default_scheme) {
  Simulation simulation = starting_simulation(parameters, scheme, {1});
  simulation.advance(steps);
  return simulation;
}

}  // namespace sdpd
