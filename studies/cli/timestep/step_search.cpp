#include "studies/cli/timestep/step_search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/drift/shear_protocol.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

constexpr std::size_t most_trials = 4;
constexpr std::array replicas_of_trials{4, 8, 16};
constexpr std::string_view confirming = "confirming";

/// DPDE's friction takes some fifty steps to forget a velocity, where SDPD's takes about one.
void lengthen_for_weak_friction(Case& run) {
  constexpr double friction_times = 1200, most_steps = 72'000;
  const double steps =
      std::min(most_steps, friction_times / time_scales(asked_fluid(run)).friction / run.dt);
  const std::int64_t factor = std::max(1LL, std::llround(steps / static_cast<double>(run.steps)));
  run.steps *= factor;
  run.thermo_every *= factor;
}

const StepError& worst_of(const std::vector<StepError>& errors) {
  return *std::ranges::max_element(errors, {}, [](const StepError& error) {
    return (std::abs(error.percent.value) + half_width(error.percent, trial_miss_rate())) /
           error.budget_percent;
  });
}

/// A smaller step would not help.
bool is_only_noisy(const StepError& error) {
  return error.verdict == Verdict::inconclusive && error.name != "drift" &&
         half_width(error.percent, trial_miss_rate()) > error.budget_percent;
}

class Searcher {
 public:
  Searcher(const Case& run, const Budgets& budgets, const Dynamics& dynamics, JobPool& pool)
      : run_(run), budgets_(budgets), dynamics_(dynamics), pool_(pool) {
    run_.cells = small_box(run);  // A particle's drift does not depend on the box.
  }

  StepSearch search() {
    survey();
    search_.survey = ladder_with({}, BiasOrder::second);
    StepTrial next = proposal(search_.survey);
    while (search_.trials.size() < most_trials) {
      const std::optional<Ladder> seen = try_step(next);
      const StepTrial& last = search_.trials.emplace_back(next);
      if (last.verdict == Verdict::pass || (seen && is_only_noisy(worst_of(last.errors)))) break;
      next = {rounded_step(0.7 * last.dt), seen ? worst_of(last.errors).name : "stability"};
      if (seen && proposal(*seen).dt < next.dt) next = proposal(*seen);
    }
    return search_;
  }

 private:
  void survey() {
    const double top = largest_tame_step(
        outcome_of(pilot_run(run_, boldest_step(run_).value_or(0.5)), "pilot run"));
    for (const double share : {0.26, 0.45, 0.7, 1.0}) {
      const Outcome outcome = held_at(rounded_step(share * top), {200}, 2, "surveying");
      if (outcome.blowup.empty()) {
        surveyed_.push_back(outcome);
        shear_at(outcome.parameters().dt, 1);
      } else if (surveyed_.empty()) {
        throw Breakdown(outcome.blowup);
      } else {
        return;
      }
    }
  }

  StepTrial proposal(const Ladder& ladder) const {
    const Budgets aims = with_margin(budgets_);
    if (const auto step = usable_step(ladder, budgets_)) {
      return {rounded_step(std::exp(step->log_dt.value)), step->limit};
    }
    // Without a law, go down as the lowest order would.
    const Rung& least = ladder.rungs.front();
    const double excess =
        std::abs(drift_percent(least.rate, aims.drift, run_, least.dt).value) / aims.drift.percent;
    return {rounded_step(least.dt / std::max(1.0, std::sqrt(excess))), "drift"};
  }

  /// A second step, for the limits of pressure and density. Time is cheaper at a larger one, which
  /// serves if the survey shows it to be accurate too.
  double companion_of(double dt) const {
    Budgets of_equilibrium{{.percent = 1e100}, budgets_.accuracy_percent};
    of_equilibrium.accuracy_percent[viscosity_place] = INFINITY;
    const auto accurate = usable_step(search_.survey, of_equilibrium);
    const double larger = rounded_step(2.5 * dt);
    return accurate && std::log(larger) <= accurate->log_dt.value ? larger : dt / 3;
  }

  /// Fills in the trial. Returns its ladder, unless it blew up.
  std::optional<Ladder> try_step(StepTrial& trial) {
    const double companion = companion_of(trial.dt);
    const bool is_smallest = trial.dt < companion;
    std::optional<Ladder> ladder;
    for (const int replicas : replicas_of_trials) {
      std::vector<Outcome> runs = {held_at(trial.dt, {200}, replicas, confirming),
                                   held_at(companion, {0}, replicas, "finding limits")};
      if (!runs[0].blowup.empty() || !runs[1].blowup.empty()) {
        trial = {trial.dt, trial.limit};
        return std::nullopt;
      }
      if (!is_smallest) std::swap(runs[0], runs[1]);
      shear_at(trial.dt, replicas);
      // A bias of unknown order is at most that of the first.
      ladder = ladder_with(runs, BiasOrder::first);
      judge_rung(ladder->rungs[is_smallest ? 0 : 1], trial);
      if (trial.verdict != Verdict::inconclusive) break;
    }
    if (ladder->method != search_.survey.method) search_.notes.push_back(ladder->remark);
    return ladder;
  }

  void judge_rung(const Rung& rung, StepTrial& trial) const {
    trial.errors.clear();
    trial.verdict = Verdict::pass;
    const auto add = [&](std::string_view name, const Estimate& percent, double budget) {
      const Verdict verdict = judge({percent, {0}, budget}, trial_miss_rate());
      trial.errors.push_back({name, percent, budget, verdict});
      if (verdict != Verdict::pass && trial.verdict != Verdict::fail) trial.verdict = verdict;
    };
    add("drift", drift_percent(rung.rate, budgets_.drift, run_, rung.dt), budgets_.drift.percent);
    for (std::size_t k = 0; k < average_names.size(); ++k) {
      if (!is_at_risk(state_at(rung.dt), budgets_, k)) continue;
      // Unlike the other averages, the viscosity is left unmeasured only by a fault of the run.
      if (std::isnan(rung.bias_percent[k].value) && k != viscosity_place) continue;
      add(average_names[k], rung.bias_percent[k], budgets_.accuracy_percent[k]);
    }
    trial.slope_percent = drift_percent(rung.slope, budgets_.drift, run_, rung.dt);
  }

  /// The survey's larger steps go on testing the diffusion against the slope.
  Ladder ladder_with(std::vector<Outcome> runs, BiasOrder order) const {
    for (const Outcome& surveyed : surveyed_) {
      if (runs.empty() || surveyed.parameters().dt > runs.back().parameters().dt) {
        runs.push_back(surveyed);
      }
    }
    Ladder ladder = ladder_of(runs, *dynamics_.integrator, order);
    ladder.state = run_;
    add_viscosities(ladder, sheared_);
    return ladder;
  }

  Case state_at(double dt) const {
    Case state = run_;
    state.dt = dt;
    return state;
  }

  void shear_at(double dt, int replicas) {
    constexpr int waves_a_replica = 10;
    if (!is_at_risk(state_at(dt), budgets_, viscosity_place)) return;
    Experiment shear = shear_run(state_at(dt), waves_a_replica);
    shear.replicas = replicas;
    const Outcome& outcome =
        sheared_.emplace_back(outcome_of(shear, fmt::format("shearing dt={:.4g}", dt)));
    if (!outcome.blowup.empty()) search_.notes.push_back("unstable in a flow: " + outcome.blowup);
  }

  Outcome outcome_of(const Experiment& experiment, const std::string& title) {
    pool_.run(jobs_of({&experiment, 1}, dynamics_), title);
    return gather(experiment, dynamics_, pool_);
  }

  Outcome held_at(double dt, Lags length, int replicas, std::string_view purpose) {
    Case state = state_at(dt);
    const double whole_run = budgets_.drift.time_of(state) / dt;
    state = held_for(state, length);
    // A slope alone needs far longer runs, but none longer than the run itself.
    constexpr double fewest_steps = 5000, most_for_a_slope = 72'000;
    const bool needs_slope = length.count > 0 && search_.survey.method == DriftMethod::slope;
    const double steps = std::clamp(needs_slope ? whole_run : 0, fewest_steps, most_for_a_slope);
    state.steps = std::max<std::int64_t>(state.steps, std::llround(steps));
    if (purpose == confirming && has_soft_particles(state)) lengthen_for_weak_friction(state);
    Outcome outcome =
        outcome_of({&held_drift_protocol, state, replicas, Baselines::none, Blowup::finding},
                   fmt::format("{} dt={:.4g}", purpose, dt));
    if (!outcome.blowup.empty()) search_.notes.push_back("unstable: " + outcome.blowup);
    return outcome;
  }

  Case run_;
  Budgets budgets_;
  Dynamics dynamics_;
  JobPool& pool_;
  std::vector<Outcome> surveyed_, sheared_;
  StepSearch search_;
};

}  // namespace

/// Only one side of one interval can pass a step that is over a budget.
MissRate trial_miss_rate() { return {2 * 0.05 / (most_trials * replicas_of_trials.size())}; }

StepSearch search_step(const Case& run, const Budgets& budgets, const Dynamics& dynamics,
                       JobPool& pool) {
  return Searcher(run, budgets, dynamics, pool).search();
}

}  // namespace sdpd
