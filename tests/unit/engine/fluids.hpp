#pragma once

#include "engine/instruction_set.hpp"
#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {

inline Simulation started(const Case& parameters, std::string_view scheme = default_scheme,
                          NoiseKey key = {1}) {
  return starting_simulation(parameters, scheme, key);
}

/// The usual fluid of "dpd" or "dpde", at a step of 0.01 in DPD's units.
inline Case soft_case(std::string model) {
  return {.dt = 0.04561, .support = usual_dpd_cutoff, .model = std::move(model)};
}

/// A small box well off its lattice.
inline Simulation disordered(Case parameters, std::string_view scheme = default_scheme) {
  if (parameters.cells == Case{}.cells) parameters.cells = {5, 6, 7};
  Simulation simulation = started(parameters);
  simulation.advance(40);
  simulation.scheme = make_scheme(scheme);
  return simulation;
}

template <class Body>
void on_every_instruction_set(Body body) {
  const std::vector<std::string> sets = available_instruction_sets();
  for (const std::string& set : sets) {
    use_instruction_set(set);
    body(set);
  }
  use_instruction_set(sets.front());
}

}  // namespace sdpd
