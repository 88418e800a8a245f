#include "studies/harness/equilibrium/melting.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

constexpr double melting_time = 50;

/// Structure forms long before drift matters, so melting can take a large step.
double melting_time_step(const Case& parameters) {
  const double size = std::min(1.0, parameters.K / 10);
  return size * (is_ideal_gas(parameters) ? 0.3 : 0.125);
}

}  // namespace

bool is_ideal_gas(const Case& parameters) {
  return parameters.eos == "ideal" || parameters.eos == "ideal-printed";
}

double melting_steps(const Case& parameters) {
  return std::ceil(melting_time / melting_time_step(parameters));
}

void melt(const Case& parameters, Simulation& simulation) {
  Simulation melting{simulation.system, make_scheme(default_scheme), melting_time_step(parameters)};
  melting.advance(std::llround(melting_steps(parameters)));
  simulation.system = std::move(melting.system);
}

}  // namespace sdpd
