#include "studies/harness/drift/pilot.hpp"

#include <fmt/core.h>

#include <cmath>
#include <string>

#include "engine/observables.hpp"
#include "studies/harness/drift/rate.hpp"
#include "studies/harness/equilibrium/state_points.hpp"

namespace sdpd {
namespace {

constexpr double tame_change = 0.02;
constexpr int lowest_rung = -40, highest_rung = 4;

bool is_tame(Simulation pilot, double dt) {
  constexpr int stretches = 6;
  pilot.time_step = dt;
  try {
    const Observables start = observe(pilot.system);
    // A liquid's total energy can be near zero, so the thermal energy is the least scale.
    const auto particles = static_cast<double>(pilot.system.particles().size());
    const double allowed = tame_change * std::max(std::abs(start.total_energy), particles);
    for (int stretch = 0; stretch < stretches; ++stretch) {
      pilot.advance(settling_steps);
      const Observables now = observe(pilot.system);
      // A scheme that keeps the energy exactly can still pour it into the motion.
      if (!(std::abs(now.total_energy - start.total_energy) < allowed) ||
          now.kinetic_temperature > 2 * now.internal_temperature) {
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
  const Model model = model_of(small);
  const NoiseKey key{};
  Simulation fluid{System(model, lattice_start(model, lattice_of(small), key), key),
                   make_scheme(scheme), guess};
  const auto step_at = [&](int rung) { return rounded_step(guess * std::exp2(rung / 2.0)); };
  try {
    melt(small, fluid);
  } catch (const Breakdown&) {
    return guess;
  }
  int rung = 0;
  while (rung > lowest_rung && !is_tame(fluid, step_at(rung))) --rung;
  if (rung == 0) {
    while (rung < highest_rung && is_tame(fluid, step_at(rung + 1))) ++rung;
  }
  return step_at(rung);
}

}  // namespace sdpd
