#include "studies/protocols/drift/pilot.hpp"

#include <fmt/format.h>

#include <cmath>
#include <string>

#include "engine/observables.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

constexpr double tame_change = 0.03, tame_density_change = 0.025;
constexpr int lowest_rung = -40, highest_rung = 4;

bool is_tame(Run pilot, double dt, double allowed) {
  constexpr int stretches = 6;
  pilot.time_step = dt;
  pilot.announce({stretches, settling_steps});
  try {
    const Observables start = observe(pilot.system);
    for (int stretch = 0; stretch < stretches; ++stretch) {
      pilot.advance(settling_steps);
      const Observables now = observe(pilot.system);
      // A scheme that keeps the energy exactly can still pour it into the motion, which is how
      // an explicit friction announces that it is about to become unstable, or into the structure.
      if (!(std::abs(now.total_energy - start.total_energy) < allowed) ||
          now.kinetic_temperature > 1.3 * now.internal_temperature ||
          now.mean_density > (1 + tame_density_change) * start.mean_density) {
        return false;
      }
    }
    return true;
  } catch (const Breakdown&) {
    return false;
  }
}

void find_tame_step(const Case& state, Run& fluid, Samples& samples) {
  const auto step_at = [&](int rung) { return rounded_step(state.dt * std::exp2(rung / 2.0)); };
  melt(state, fluid.system);
  const double allowed = tame_change * energy_scale(state);
  int rung = 0;
  while (rung > lowest_rung && !is_tame(fluid, step_at(rung), allowed)) --rung;
  if (rung == 0) {
    while (rung < highest_rung && is_tame(fluid, step_at(rung + 1), allowed)) ++rung;
  }
  samples["tame_step"] = {step_at(rung)};
}

const Protocol pilot_protocol{.name = "pilot",
                              .observe = find_tame_step,
                              .copy_steps = melting_steps,
                              .seeding = Seeding::fixed};

}  // namespace

Experiment pilot_run(Case state, double guess) {
  state.cells = wide_enough({6, 6, 6}, state);
  state.dt = guess;
  state.steps = 0;
  state.thermo_every = 1;
  return {&pilot_protocol, state, 1};
}

double largest_tame_step(const Outcome& pilot) {
  return pilot.replicas.empty() ? pilot.parameters().dt : pilot.mean("tame_step").value;
}

double rounded_step(double dt) { return std::stod(fmt::format("{:.1e}", dt)); }

}  // namespace sdpd
