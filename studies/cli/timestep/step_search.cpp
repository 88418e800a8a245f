#include "studies/cli/timestep/step_search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/drift/rate.hpp"

namespace sdpd {
namespace {

/// A drift near the budget cannot be told from it in a minute. A third costs a sixth of the step.
constexpr double aim = 1.0 / 3;
constexpr std::size_t most_trials = 2;
constexpr std::array replicas_by_round{4, 8, 16};
/// Only one side of an interval can pass a step that is over the budget.
constexpr MissRate miss_rate{2 * 0.05 / (most_trials * replicas_by_round.size())};

class Searcher {
 public:
  Searcher(const Case& run, const DriftBudget& budget, const Dynamics& dynamics, JobPool& pool)
      : run_(run), budget_(budget), dynamics_(dynamics), pool_(pool) {
    // The drift a particle does not depend on the box.
    if (particle_count(run_) > particle_count({})) run_.cells = Case{}.cells;
  }

  PowerLaw large_steps() {
    const double top = largest_tame_step(outcome_of(pilot_run(run_, 0.5), "pilot run").outcome);
    PowerLaw law;
    for (const double share : {0.45, 0.65, 0.9}) {
      const double dt = rounded_step(share * top);
      law.points.push_back({dt, rate_at(dt, 130 / std::pow(share, 3.5), 6, "fitting")});
    }
    return law;
  }

  double proposal(const PowerLaw& law) const {
    const DriftBudget aimed{aim * budget_.percent, budget_.time};
    const double top = law.points.back().x;
    const auto log_step = aimed.log_step_for(law, run_);
    if (log_step) return rounded_step(std::min(top, std::exp(log_step->value)));
    // Without a law, go down from the top as the lowest order would.
    const double excess = std::abs(law.points.back().y.value) / aimed.rate_for(run_at(top));
    return rounded_step(top / std::max(1.0, std::sqrt(excess)));
  }

  StepTrial trial(double dt) {
    const Case run = run_at(dt);
    const double percent_per_rate = budget_.percent / budget_.rate_for(run);
    // Longer than the run itself, a measurement would heat the fluid more than the run does.
    const double longest = 9000 * particle_count({}) / particle_count(run);
    const double steps = std::clamp(budget_.time_of(run) / dt, 100.0, longest);
    StepTrial result{dt};
    for (const int replicas : replicas_by_round) {
      result.drift_percent = percent_per_rate * rate_at(dt, steps, replicas, "confirming");
      result.half_width_percent = half_width(result.drift_percent, miss_rate);
      result.verdict = judge({result.drift_percent, {0}, budget_.percent}, miss_rate);
      if (result.verdict != Verdict::inconclusive) break;
    }
    return result;
  }

 private:
  Case run_at(double dt) const {
    Case run = run_;
    run.dt = dt;
    return run;
  }

  Gathered outcome_of(const Experiment& experiment, const std::string& title) {
    pool_.run(jobs_of({&experiment, 1}, dynamics_), title);
    return gather(experiment, dynamics_, pool_);
  }

  Estimate rate_at(double dt, double steps, int replicas, std::string_view purpose) {
    Case state = run_at(dt);
    state.thermo_every = settling_steps / (steps < 1000 ? 6 : 1);
    state.steps = settling_steps + std::llround(steps);
    const Gathered gathered =
        outcome_of({&melted_drift_protocol, state, replicas}, fmt::format("{} dt={}", purpose, dt));
    if (!gathered.breakdown.empty()) throw Breakdown(gathered.breakdown);
    return drift_rate(gathered.outcome);
  }

  Case run_;
  DriftBudget budget_;
  Dynamics dynamics_;
  JobPool& pool_;
};

}  // namespace

StepSearch search_step(const Case& run, const DriftBudget& budget, const Dynamics& dynamics,
                       JobPool& pool) {
  Searcher searcher(run, budget, dynamics, pool);
  StepSearch search{searcher.large_steps()};
  double dt = searcher.proposal(search.large_steps);
  while (search.trials.size() < most_trials) {
    const StepTrial& last = search.trials.emplace_back(searcher.trial(dt));
    if (last.verdict == Verdict::pass) break;
    const double excess =
        (std::abs(last.drift_percent.value) + last.half_width_percent) / (aim * budget.percent);
    const double exponent =
        search.large_steps.is_resolved() ? search.large_steps.exponent().value : 1;
    dt = rounded_step(dt * std::pow(excess, -1 / std::max(1.0, exponent)));
  }
  return search;
}

}  // namespace sdpd
