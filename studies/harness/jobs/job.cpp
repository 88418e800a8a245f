#include "studies/harness/jobs/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/integrators/outside/failure.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/interruption.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

/// Steps after the last observation would change nothing.
std::int64_t last_observed_step(const Case& parameters) {
  return parameters.steps - parameters.steps % parameters.thermo_every;
}

void take_probe(const Job& job, JobState& state) {
  Noise noise({noise_key(job), NoisePurpose::scheme});
  job.protocol->probe(job.parameters, *job.dynamics.integrator, noise, state.samples);
  state.stage = Stage::finished;
}

/// The coordinates of a few particles.
std::vector<double> some_places(System& system) {
  constexpr std::size_t count = 8;
  std::vector<double> places;
  for (const ParticleState& particle : system.particles()) {
    if (places.size() == 3 * count) break;
    places.insert(places.end(), {particle.position.x, particle.position.y, particle.position.z});
  }
  return places;
}

/// Whether one went a thousandth of the way that its thermal speed gives, or of a spacing.
bool has_moved(Run& run, std::span<const double> start, const Case& parameters) {
  const double least = 1e-3 * std::min(1.0, run.time() / std::sqrt(parameters.K));
  return !std::ranges::equal(some_places(run.system), start,
                             [&](double a, double b) { return std::abs(a - b) < least; });
}

void follow_run(const Job& job, JobState& state, Seconds slice, const Watcher& watcher) {
  const auto began = std::chrono::steady_clock::now();
  const Case& parameters = job.parameters;
  Run run = job.dynamics.integrator->start_on_lattice(parameters, noise_key(job));
  if (state.stage == Stage::paused) {
    run.system.restore(state.system);
    run.step = state.step;
  } else {
    job.protocol->observe(parameters, run, state.samples);
    state.samples[stood_still] = some_places(run.system);
  }

  constexpr double work_between_watches = 1e5;
  std::int64_t stride = 1 + std::llround(work_between_watches / particle_count(parameters));
  const bool can_be_saved = run.integrator().can(Ability::open_state);
  if (!can_be_saved) {
    stride = parameters.thermo_every;
    run.announce({parameters.steps / stride, stride});
    slice = Seconds::max();
  }
  while (run.step < last_observed_step(parameters)) {
    const std::int64_t due = parameters.thermo_every - run.step % parameters.thermo_every;
    run.advance(std::min<std::int64_t>(stride, due));
    if (run.step % parameters.thermo_every == 0) {
      job.protocol->observe(parameters, run, state.samples);
    }
    const bool pause =
        watcher(run.step) == Pace::pause || std::chrono::steady_clock::now() - began >= slice;
    if (pause && run.step < last_observed_step(parameters)) {
      if (!can_be_saved) {
        state = {};  // The job starts again.
        return;
      }
      state.stage = Stage::paused;
      state.step = run.step;
      state.system = run.system.save();
      return;
    }
  }
  if (has_moved(run, state.samples[stood_still], parameters)) state.samples.erase(stood_still);
  state = {.stage = Stage::finished, .step = run.step, .samples = std::move(state.samples)};
}

std::string with_owner(const Job& job, std::string_view name) {
  if (!job.dynamics.plugin_study) return std::string(name);
  return fmt::format("plugin-{}{}{}", *job.dynamics.plugin_study, name.empty() ? "" : "/", name);
}

}  // namespace

std::string protocol_name(const Job& job) { return with_owner(job, job.protocol->name); }

std::string job_name(const Job& job) {
  return fmt::format("{} {} replica={} scheme={} seed={} noise={:016x}", protocol_name(job),
                     exact_settings_text(job.parameters), job.replica,
                     job.dynamics.integrator->name(), job.dynamics.seed, noise_key(job).value);
}

NoiseKey noise_key(const Job& job) {
  const Protocol& protocol = *job.protocol;
  if (protocol.seeding == Seeding::fixed) return {};
  constexpr std::uint64_t baseline_bit = std::uint64_t{1} << 63;
  const std::string label =
      with_owner(job, protocol.noise_label.empty() ? protocol.name : protocol.noise_label);
  const std::uint64_t hash = digest(fmt::format("{} {} {} {}", job.dynamics.seed, job.replica,
                                                label, exact_settings_text(job.parameters)));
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
    if (job.protocol->probe) {
      take_probe(job, state);
    } else {
      follow_run(job, state, slice, watcher);
    }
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
