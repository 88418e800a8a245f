#include "studies/harness/study/integrator.hpp"

#include <ctime>

namespace sdpd {

double thread_seconds() {
  timespec now{};
  ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

Run::Run(const Integrator& integrator, std::unique_ptr<Stepper> stepper, System start, double dt)
    : system(std::move(start)),
      time_step(dt),
      integrator_(&integrator),
      stepper_(std::move(stepper)) {}

Run::Run(const Run& other)
    : system(other.system),
      time_step(other.time_step),
      step(other.step),
      integrator_(other.integrator_),
      stepper_(other.stepper_->copy()) {}

void Run::advance(std::int64_t steps) {
  if (steps > 0) stepper_->advance(*this, steps);
}

Run Integrator::start_on_lattice(const Case& parameters, NoiseKey key) const {
  return start(parameters, lattice_start(model(parameters), lattice_of(parameters), key), key);
}

}  // namespace sdpd
