#include "studies/harness/jobs/job_timer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "engine/observables.hpp"
#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/io/processor_time.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

void take_steps(Run run, Schedule schedule) {
  run.time_step = std::min(run.time_step, 1e-4);  // too short to blow up
  run.announce(schedule);
  for (std::int64_t call = 0; call < schedule.calls; ++call) {
    run.advance(schedule.steps);
    observe(run.system);
  }
}

JobTimer::Costs timed_costs(const std::function<Run()>& start, JobTimer::Runs runs) {
  const auto seconds_for = [&](std::int64_t observations, std::int64_t steps_between) {
    const double began = seconds_with_descendants();
    take_steps(start(), {observations, steps_between});
    return seconds_with_descendants() - began;
  };
  constexpr double enough_seconds = 0.02, ample_seconds = 0.2;
  constexpr std::int64_t most_steps = 500;
  const double least = seconds_for(1, 1);
  // More timing would then take longer than the runs themselves.
  if (runs == JobTimer::Runs::of_a_few_steps) return {least / 2, least / 4, least / 4};
  std::int64_t steps = 1;
  double seconds = 0;
  do {
    seconds = seconds_for(1, steps *= least > ample_seconds && steps == 1 ? 2 : 8);
  } while (seconds < least + std::clamp(least / 2, enough_seconds, ample_seconds) &&
           steps < most_steps);
  JobTimer::Costs costs{.step = std::max(0.0, seconds - least) / static_cast<double>(steps - 1)};
  costs.start = std::max(0.0, least - costs.step);
  const std::int64_t observations = std::min<std::int64_t>(steps, 16);
  costs.observation = std::max(0.0, seconds_for(observations, steps / observations) - seconds) /
                      static_cast<double>(observations - 1);
  return costs;
}

/// A probe makes boxes of its own. To learn which, it is rehearsed on this integrator, which takes
/// the first of each call's steps with the built-in engine, and adds up what all would cost the
/// real one. It takes off the time that it needs itself, so the rest of the rehearsal's time is
/// that of the probe's analysis.
class CostCounter final : public Integrator {
 public:
  CostCounter(const Integrator& real, JobTimer& timer, double& seconds)
      : real_(real), timer_(timer), seconds_(seconds) {}

  std::string name() const override { return real_.name(); }
  std::string title() const override { return real_.title(); }
  bool can(Ability ability) const override { return real_.can(ability); }
  Habits habits() const override { return real_.habits(); }

  Run start(const Case& parameters, const Configuration& state, NoiseKey key) const override {
    const double began = thread_seconds();
    constexpr double most_in_a_long_probe = 5000;
    const auto particles = static_cast<double>(state.particles.size());
    const auto runs = particles > most_in_a_long_probe ? JobTimer::Runs::of_a_few_steps
                                                       : JobTimer::Runs::of_any_length;
    const JobTimer::Costs costs =
        timer_.costs_in(real_, parameters, state.box, particles, runs,
                        [&] { return real_.start(parameters, state, key); });
    seconds_ -= thread_seconds() - began;
    return {*this, std::make_unique<Steps>(costs, seconds_), System(model(parameters), state, key),
            parameters.dt};
  }

 private:
  class Steps final : public Stepper {
   public:
    Steps(JobTimer::Costs costs, double& seconds) : costs_(costs), seconds_(seconds) {}

    std::unique_ptr<Stepper> copy() const override { return std::make_unique<Steps>(*this); }
    void announce(Schedule schedule) override { further_calls_ = schedule.calls - 1; }
    double processor_seconds() const override { return seconds_; }

    void advance(Run& run, std::int64_t steps) override {
      // One process serves all the calls that were announced.
      seconds_ += further_calls_-- > 0 ? costs_.observation : costs_.start;
      seconds_ += costs_.step * static_cast<double>(steps);
      const double began = thread_seconds();
      run.as_simulation([&](Simulation& simulation) { simulation.advance(1); });
      run.step += steps - 1;
      seconds_ -= thread_seconds() - began;
    }

    Scheme* scheme() override { return &scheme_; }

   private:
    JobTimer::Costs costs_;
    double& seconds_;
    std::int64_t further_calls_ = 0;
    Scheme scheme_ = make_scheme(default_scheme);
  };

  const Integrator& real_;
  JobTimer& timer_;
  double& seconds_;
};

}  // namespace

JobTimer::Costs JobTimer::costs_in(const Integrator& integrator, const Case& fluid, Vec3 box,
                                   double particles, Runs runs, const std::function<Run()>& start) {
  const auto order_of = [](double number) { return std::lround(std::log(number) / std::log(4)); };
  const double neighbours = std::pow(fluid.support, 3) * particles / (box.x * box.y * box.z);
  const auto [entry, is_new] = boxes_.try_emplace(
      fmt::format("{} {} {} {} {}", integrator.name(), fluid.eos, static_cast<int>(runs),
                  order_of(particles), order_of(std::max(1.0, neighbours))));
  Timed& timed = entry->second;
  if (is_new) {
    timed.particles = particles;
    try {
      // A program that serves starts only once.
      if (started_.insert(integrator.name()).second) take_steps(start(), {1, 1});
      timed.costs = timed_costs(start, runs);
    } catch (const Breakdown&) {
      timed.costs = {};  // The job will end as early, and say why.
    }
  }
  const double scale = particles / timed.particles;
  return {timed.costs.start, scale * timed.costs.step, scale * timed.costs.observation};
}

double JobTimer::seconds_of(const Job& job) {
  const Case& run = job.parameters;
  const Integrator& integrator = *job.dynamics.integrator;
  const bool is_outside = !integrator.can(Ability::open_state);
  if (job.protocol->probe && is_outside) {
    const auto [entry, is_new] = probes_.try_emplace(protocol_name(job) + exact_settings_text(run));
    if (!is_new) return entry->second;
    Job rehearsal = job;
    rehearsal.dynamics.integrator = std::make_shared<CostCounter>(integrator, *this, entry->second);
    const double began = thread_seconds();
    advance_job(rehearsal, {}, Seconds::max(), [](std::int64_t) { return Pace::go_on; });
    return entry->second += thread_seconds() - began;
  }
  const Vec3 box{1.0 * run.cells[0], 1.0 * run.cells[1], 1.0 * run.cells[2]};
  const auto costs_of = [&](const Integrator& one) {
    return costs_in(one, run, box, particle_count(run), Runs::of_any_length,
                    [&] { return one.start_on_lattice(run, {}); });
  };
  const Costs costs = costs_of(integrator);
  const std::int64_t observations = job.protocol->probe ? 0 : run.steps / run.thermo_every;
  const double seconds = costs.start + costs.step * static_cast<double>(run.steps) +
                         costs.observation * static_cast<double>(observations);
  if (job.protocol->copy_steps == nullptr) return seconds;
  // Most of these melt the lattice, which the built-in engine does for another program.
  const Costs copying =
      is_outside ? costs_of(*built_in_integrator(default_scheme, run.model)) : costs;
  return seconds + copying.step * job.protocol->copy_steps(run);
}

}  // namespace sdpd
