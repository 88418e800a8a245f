#include "engine/simulation.hpp"

#include <fmt/format.h>
#include <new>

namespace sdpd {

void Simulation::advance(std::int64_t steps) {
  if (outside && steps > 0) {
    outside(*this, steps);
    step += steps;
    return;
  }
  for (const std::int64_t last = step + steps; step < last; ++step) {
    system.set_step(step);
    try {
      for (const Step& part : scheme.steps) part(system, time_step);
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
