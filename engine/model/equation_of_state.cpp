#include "engine/model/equation_of_state.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

/// Newton's method in ln T, which keeps T positive. `log_step` gives the step at a state.
template <class LogStep>
ThermoState invert(const EquationOfState& equation, Density density, Temperature guess,
                   LogStep log_step) {
  constexpr int iteration_limit = 100;
  // Convergence is quadratic, so the error left after a step this small is round-off.
  constexpr double last_step = 1e-8;
  ThermoState state = equation.at(density, guess);
  for (int iteration = 0; iteration < iteration_limit; ++iteration) {
    const double step = std::clamp(log_step(state), -1.0, 1.0);
    state = equation.at(density, {state.temperature * std::exp(step)});
    if (std::abs(step) < last_step && state.heat_capacity > 0) return state;
  }
  return outside_domain;
}

}  // namespace

ThermoState EquationOfState::with_energy(Density density, Energy energy, Temperature guess) const {
  return invert(*this, density, guess, [&](const ThermoState& state) {
    return (energy.value - state.energy) / (state.heat_capacity * state.temperature);
  });
}

ThermoState EquationOfState::with_entropy(Density density, Entropy entropy,
                                          Temperature guess) const {
  return invert(*this, density, guess, [&](const ThermoState& state) {
    return (entropy.value - state.entropy) / state.heat_capacity;
  });
}

}  // namespace sdpd
