#pragma once

#include "studies/harness/case.hpp"

namespace sdpd {

/// A run past its lattice start, whose regularity would flatter the branch predictor.
inline Simulation warmed_up(const Case& parameters, std::int64_t steps) {
  const Model model = model_of(parameters);
  const NoiseKey key{1};
  Simulation simulation{System(model, lattice_start(model, lattice_of(parameters), key), key),
                        make_scheme(default_scheme), parameters.dt};
  simulation.advance(steps);
  return simulation;
}

}  // namespace sdpd
