#include "studies/harness/study/integrator.hpp"

#include <ctime>
#include <stdexcept>

namespace sdpd {
namespace {

/// A scheme whose one move is a step of a copy of the run.
Scheme scheme_that_steps(const Run& run) {
  const Step step = [copy = run](System& system, double time_step) mutable {
    // A new start would lose a carried noise, and a Simulation applies the body force itself.
    if (system.model().body_force != 0 || copy.integrator().habits().carries_noise) {
      throw std::invalid_argument(
          "Simulation::advance cannot step an engine with a carried noise or a body force; write "
          "the study with studies/study.hpp, and call Run::advance");
    }
    copy.step = system.step();
    copy.time_step = time_step;
    copy.system = system;
    copy.advance(1);
    system = copy.system;
  };
  return {.name = run.integrator().name(), .steps = {step}};
}

}  // namespace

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
      readings(other.readings),
      integrator_(other.integrator_),
      stepper_(other.stepper_->copy()) {}

void Run::advance(std::int64_t steps) {
  if (steps > 0) stepper_->advance(*this, steps);
}

void Run::as_simulation(const std::function<void(Simulation&)>& use) {
  Scheme* const own = stepper_->scheme();
  Scheme scheme = own != nullptr ? std::move(*own) : scheme_that_steps(*this);
  Simulation simulation{std::move(system), std::move(scheme), time_step, step};
  const auto take_back = [&] {
    system = std::move(simulation.system);
    time_step = simulation.time_step;
    step = simulation.step;
    if (own != nullptr) *own = std::move(simulation.scheme);
  };
  try {
    use(simulation);
  } catch (...) {
    take_back();
    throw;
  }
  take_back();
}

Run Integrator::start_on_lattice(const Case& parameters, NoiseKey key) const {
  return start(parameters, lattice_start(model(parameters), lattice_of(parameters), key), key);
}

}  // namespace sdpd
