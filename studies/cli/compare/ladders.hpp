#pragma once

#include <string>
#include <vector>

#include "studies/harness/verdicts/results.hpp"
#include "studies/protocols/drift/ladder.hpp"

namespace sdpd {

/// Such as "K=10", with every other parameter that is not the usual one.
std::string fluid_name(const ParameterTexts& fluid);

struct FluidLadder {
  ParameterTexts fluid;
  Ladder ladder;               ///< for 1000 particles
  double least_fitted_dt = 0;  ///< of the law that the run itself gave
};

/// The drift rates and biases that a run measured, by fluid.
std::vector<FluidLadder> ladders_of(const Results& results);

}  // namespace sdpd
