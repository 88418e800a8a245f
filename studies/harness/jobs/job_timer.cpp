#include "studies/harness/jobs/job_timer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/observables.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

JobTimer::Costs timed_costs(const std::function<Run()>& start) {
  const auto seconds_for = [&](std::int64_t observations, std::int64_t steps_between) {
    const auto began = std::chrono::steady_clock::now();
    Run run = start();
    run.time_step = std::min(run.time_step, 1e-4);  // too short to blow up
    run.announce({observations, steps_between});
    for (std::int64_t i = 0; i < observations; ++i) {
      run.advance(steps_between);
      observe(run.system);
    }
    return Seconds(std::chrono::steady_clock::now() - began).count();
  };
  constexpr double enough_seconds = 0.04, ample_seconds = 1;
  constexpr std::int64_t most_steps = 1000;
  const double least = seconds_for(1, 1);
  std::int64_t steps = 1;
  double seconds = 0;
  do {
    seconds = seconds_for(1, steps *= 4);
  } while (seconds < std::min(2 * least + enough_seconds, least + ample_seconds) &&
           steps < most_steps);
  JobTimer::Costs costs{.step = std::max(0.0, seconds - least) / static_cast<double>(steps - 1)};
  costs.start = std::max(0.0, least - costs.step);
  const std::int64_t observations = std::min<std::int64_t>(steps, 16);
  costs.observation = std::max(0.0, seconds_for(observations, steps / observations) - seconds) /
                      static_cast<double>(observations - 1);
  return costs;
}

/// A probe makes boxes of its own. To learn which, it is rehearsed on this integrator, which takes
/// the steps with the built-in engine and adds up what they would cost the real one.
class CostCounter final : public Integrator {
 public:
  CostCounter(const Integrator& real, JobTimer& timer, double& seconds)
      : real_(real), timer_(timer), seconds_(seconds) {}

  std::string name() const override { return real_.name(); }
  std::string title() const override { return real_.title(); }
  bool can(Ability ability) const override { return real_.can(ability); }
  Habits habits() const override { return real_.habits(); }

  Run start(const Case& parameters, const Configuration& state, NoiseKey key) const override {
    const JobTimer::Costs& costs =
        timer_.costs_in(real_, parameters, state.box, static_cast<double>(state.particles.size()),
                        [&] { return real_.start(parameters, state, key); });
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
      run.as_simulation([&](Simulation& simulation) { simulation.advance(steps); });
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

const JobTimer::Costs& JobTimer::costs_in(const Integrator& integrator, const Case& fluid, Vec3 box,
                                          double particles, const std::function<Run()>& start) {
  const auto [entry, is_new] = boxes_.try_emplace(
      fmt::format("{} {} {} {} {} {:.0f} {:.0f} {:.0f}", integrator.name(), fluid.eos, fluid.kernel,
                  fluid.support, particles, box.x, box.y, box.z));
  try {
    if (is_new) entry->second = timed_costs(start);
  } catch (const Breakdown&) {
    entry->second = {};  // The job will end as early, and say why.
  }
  return entry->second;
}

double JobTimer::seconds_of(const Job& job) {
  const Case& run = job.parameters;
  const Integrator& integrator = *job.dynamics.integrator;
  if (job.protocol->probe && !integrator.can(Ability::open_state)) {
    const auto [entry, is_new] = probes_.try_emplace(protocol_name(job) + exact_settings_text(run));
    Job rehearsal = job;
    rehearsal.dynamics.integrator = std::make_shared<CostCounter>(integrator, *this, entry->second);
    if (is_new)
      advance_job(rehearsal, {}, Seconds::max(), [](std::int64_t) { return Pace::go_on; });
    return entry->second;
  }
  const Vec3 box{1.0 * run.cells[0], 1.0 * run.cells[1], 1.0 * run.cells[2]};
  const Costs& costs = costs_in(integrator, run, box, particle_count(run),
                                [&] { return integrator.start_on_lattice(run, {}); });
  const double copied = job.protocol->copy_steps != nullptr ? job.protocol->copy_steps(run) : 0;
  const std::int64_t observations = job.protocol->probe ? 0 : run.steps / run.thermo_every;
  return costs.start + costs.step * (static_cast<double>(run.steps) + copied) +
         costs.observation * static_cast<double>(observations);
}

}  // namespace sdpd
