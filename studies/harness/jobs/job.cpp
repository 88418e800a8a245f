#include "studies/harness/jobs/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/interruption.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/outside/engine.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

/// Steps after the last observation would change nothing.
std::int64_t last_observed_step(const Case& parameters) {
  return parameters.steps - parameters.steps % parameters.thermo_every;
}

void advance_in_place(const Job& job, JobState& state, Seconds slice, const Watcher& watcher) {
  const auto began = std::chrono::steady_clock::now();
  const Case& parameters = job.parameters;
  Simulation simulation = starting_simulation(parameters, job.dynamics.scheme, noise_key(job));
  if (state.stage == Stage::paused) {
    simulation.system.restore(state.system);
    simulation.step = state.step;
  } else {
    job.protocol->observe(parameters, simulation, state.samples);
  }

  constexpr double work_between_watches = 1e5;
  std::int64_t stride = 1 + std::llround(work_between_watches / particle_count(parameters));
  if (simulation.outside) {
    stride = parameters.thermo_every;
    simulation.outlook = {parameters.steps / stride, stride};
    slice = Seconds::max();
  }
  while (simulation.step < last_observed_step(parameters)) {
    const std::int64_t due = parameters.thermo_every - simulation.step % parameters.thermo_every;
    simulation.advance(std::min<std::int64_t>(stride, due));
    if (simulation.step % parameters.thermo_every == 0) {
      job.protocol->observe(parameters, simulation, state.samples);
    }
    const bool pause = watcher(simulation.step) == Pace::pause ||
                       std::chrono::steady_clock::now() - began >= slice;
    if (pause && simulation.step < last_observed_step(parameters)) {
      // A frame does not hold all that another program remembers, so its job starts again.
      if (simulation.outside) {
        state = {};
        return;
      }
      state.stage = Stage::paused;
      state.step = simulation.step;
      state.system = simulation.system.save();
      return;
    }
  }
  state = {.stage = Stage::finished, .step = simulation.step, .samples = std::move(state.samples)};
}

}  // namespace

std::string experiment_name(const Protocol& protocol, const Case& parameters) {
  return fmt::format("{} {}", protocol.name, exact_words_of(parameters));
}

std::string job_name(const Job& job) {
  return fmt::format("{} replica={} scheme={} seed={} noise={:016x}",
                     experiment_name(*job.protocol, job.parameters), job.replica,
                     job.dynamics.scheme, job.dynamics.seed, noise_key(job).value);
}

NoiseKey noise_key(const Job& job) {
  if (job.protocol->seeding == Seeding::fixed) return {};
  constexpr std::uint64_t baseline_bit = std::uint64_t{1} << 63;
  const std::uint64_t hash = digest(fmt::format("{} {} {}", job.dynamics.seed, job.replica,
                                                experiment_name(*job.protocol, job.parameters)));
  return {job.dynamics.family == NoiseFamily::baseline ? hash | baseline_bit
                                                       : hash & ~baseline_bit};
}

double work_of(const Job& job) {
  constexpr double steps_worth_of_start = 10;

  const Case& parameters = job.parameters;
  double steps = steps_worth_of_start + static_cast<double>(last_observed_step(parameters));
  if (job.protocol->copy_steps != nullptr) steps += job.protocol->copy_steps(parameters);
  return steps * particle_count(parameters);
}

double fraction_done(const Job& job, std::int64_t step) {
  return static_cast<double>(step) /
         static_cast<double>(std::max<std::int64_t>(1, last_observed_step(job.parameters)));
}

JobState advance_job(const Job& job, JobState state, Seconds slice, const Watcher& watcher) {
  try {
    advance_in_place(job, state, slice, watcher);
    return state;
  } catch (const std::bad_alloc&) {
    throw out_of_memory(job.parameters);  // No fault of the job, so not to be stored as its result.
  } catch (const EngineFailure& failure) {
    if (DeferredInterruption::pending()) return {};
    return {.stage = Stage::broken, .breakdown = failure.report()};
  } catch (const std::exception& error) {
    return {.stage = Stage::broken, .breakdown = error.what()};
  }
}

}  // namespace sdpd
