#include "engine/simulation.hpp"

#include <fmt/format.h>
#include <new>

namespace sdpd {
namespace {

void apply_body_force(System& system, double duration) {
  const double impulse = system.model().body_force * duration;
  if (impulse == 0) return;
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles()) {
    gains.push_back({{particle.position.z < system.box().z / 2 ? impulse : -impulse, 0, 0}});
  }
  system.apply(gains);
}

}  // namespace

void Simulation::advance(std::int64_t steps) {
  for (const std::int64_t last = step + steps; step < last; ++step) {
    system.set_step(step);
    try {
      // Around the scheme's step, so that no scheme needs to know of it.
      apply_body_force(system, time_step / 2);
      for (const Step& part : scheme.steps) part(system, time_step);
      apply_body_force(system, time_step / 2);
    } catch (const Breakdown& breakdown) {
      throw Breakdown(fmt::format("the run blew up at step {} with dt = {}: {}", step + 1,
                                  time_step, breakdown.what()));
    } catch (const std::bad_alloc&) {
      throw;  // no fault of the scheme
    } catch (const std::exception& error) {
      throw Breakdown(
          fmt::format("the scheme '{}' threw at step {}: {}", scheme.name, step + 1, error.what()));
    } catch (...) {
      throw Breakdown(fmt::format("the scheme '{}' threw at step {}", scheme.name, step + 1));
    }
  }
}

}  // namespace sdpd
