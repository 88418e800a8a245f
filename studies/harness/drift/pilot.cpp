#include "studies/harness/drift/pilot.hpp"

#include <fmt/core.h>

#include <cmath>
#include <string>

#include "engine/observables.hpp"
#include "studies/harness/drift/rate.hpp"
#include "studies/harness/equilibrium/state_points.hpp"

namespace sdpd {
namespace {

constexpr double tame_change = 0.03;
constexpr int lowest_rung = -40, highest_rung = 4;

bool is_tame(Simulation pilot, double dt, double allowed) {
  constexpr int stretches = 6;
  pilot.time_step = dt;
  try {
    const Observables start = observe(pilot.system);
    for (int stretch = 0; stretch < stretches; ++stretch) {
      pilot.advance(settling_steps);
      const Observables now = observe(pilot.system);
      // A scheme that keeps the energy exactly can still pour it into the motion, which is how
      // an explicit friction announces that it is about to become unstable.
      if (!(std::abs(now.total_energy - start.total_energy) < allowed) ||
          now.kinetic_temperature > 1.3 * now.internal_temperature) {
        return false;
      }
    }
    return true;
  } catch (const Breakdown&) {
    return false;
  }
}

}  // namespace

double rounded_step(double dt) { return std::stod(fmt::format("{:.1e}", dt)); }

double largest_tame_step(const Case& state, std::string_view scheme, double guess) {
  Case small = state;
  small.cells = {6, 6, 6};
  Simulation fluid = starting_simulation(small, scheme, {});
  const auto step_at = [&](int rung) { return rounded_step(guess * std::exp2(rung / 2.0)); };
  try {
    melt(small, fluid);
  } catch (const Breakdown&) {
    return guess;
  }
  const double allowed = tame_change * energy_scale(small);
  int rung = 0;
  while (rung > lowest_rung && !is_tame(fluid, step_at(rung), allowed)) --rung;
  if (rung == 0) {
    while (rung < highest_rung && is_tame(fluid, step_at(rung + 1), allowed)) ++rung;
  }
  return step_at(rung);
}

}  // namespace sdpd
