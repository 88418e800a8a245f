#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "studies/cli/budget_options.hpp"
#include "studies/cli/run_arguments.hpp"
#include "studies/cli/timestep/step_search.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/study/particle_model.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd {
namespace {

struct TimestepCall : RunArguments {
  Budgets budgets;
  bool json = false;
};

std::vector<std::string> search_notes(const StepSearch& search, const Budgets& budgets) {
  std::vector<std::string> notes = search.notes;
  if (!search.survey.remark.empty()) notes.push_back(search.survey.remark);
  if (const auto note = step_note(search.survey.state)) notes.push_back(*note);
  const StepTrial& last = search.trials.back();
  if (last.errors.empty()) return notes;
  Case tried = search.survey.state;
  tried.dt = last.dt;
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    const std::string_view name = average_names[k];
    if (std::ranges::count(last.errors, name, &StepError::name) != 0) continue;
    if (!is_at_risk(tried, budgets, k)) continue;
    notes.push_back(fmt::format("the {} is not judged: it needs thermal noise and K ≤ 300", name));
  }
  if (search.survey.method == DriftMethod::slope_and_diffusion) {
    notes.push_back(fmt::format(
        "the drift rests on the energy's diffusion too; its slope alone gives {} % at dt = {}",
        plus_minus(last.slope_percent.value, half_width(last.slope_percent, trial_miss_rate())),
        last.dt));
  }
  return notes;
}

void print_search(const StepSearch& search, const Case& run, const Budgets& budgets) {
  const DriftBudget& budget = budgets.drift;
  TextRows rows = {{"dt", "drift over the run ± standard error"}};
  for (const Rung& rung : search.survey.rungs) {
    rows.push_back(
        {number_text(rung.dt),
         plus_minus(drift_percent(rung.rate, budget, search.survey.state, rung.dt)) + " %"});
  }
  fmt::print("Survey\n{}\n", aligned(rows));

  rows = {{"dt", "", "error ± interval", "budget", "verdict"}};
  for (const StepTrial& trial : search.trials) {
    if (trial.errors.empty()) rows.push_back({number_text(trial.dt), "stability", "", "", "fail"});
    for (const auto& [name, percent, allowed, verdict] : trial.errors) {
      rows.push_back({number_text(trial.dt), std::string(name),
                      plus_minus(percent.value, half_width(percent, trial_miss_rate())) + " %",
                      fmt::format("{} %", allowed), std::string(name_of(verdict))});
    }
  }
  fmt::print("Measured\n{}\n", aligned(rows));
  for (const std::string& note : search_notes(search, budgets))
    fmt::print("note: {}\n", one_line(note));

  const StepTrial& last = search.trials.back();
  const std::string promise =
      fmt::format("keeps the drift under {}% over {}, and the averages above within their budgets",
                  budget.percent, length_text(budget, run));
  if (last.verdict == Verdict::pass) {
    fmt::print("dt = {} {} (95% confidence). It is limited by the {}.\n", last.dt, promise,
               last.limit);
    if (const auto& units = particle_model(run).own_units) {
      fmt::print("That is {} in {}.\n", number_text(last.dt / units->time(run), 2), units->name);
    }
  } else {
    fmt::print("No step was shown that {}. Try a wider --budget or --accuracy.\n", promise);
  }
}

std::string json_of(const StepSearch& search, const Budgets& budgets, const std::string& scheme) {
  const StepTrial& last = search.trials.back();
  const bool is_found = last.verdict == Verdict::pass;
  Readout readout{{{"dt", is_found ? last.dt : NAN},
                   {"limited_by", std::string(is_found ? last.limit : "")},
                   {"scheme", scheme}},
                  {{"trials"}}};
  std::ranges::copy(budget_entries(budgets), std::back_inserter(readout.summary));
  for (const StepTrial& trial : search.trials) {
    readout.listings[0].records.push_back(
        {{"dt", trial.dt}, {"verdict", std::string(name_of(trial.verdict))}});
  }
  Results results{.notes = search_notes(search, budgets)};
  for (const auto& [name, percent, allowed, verdict] : last.errors) {
    results.checks.push_back({.quantity = fmt::format("{}_percent", name),
                              .comparison = {percent, {0}, allowed},
                              .interval_half_width = half_width(percent, trial_miss_rate()),
                              .verdict = verdict});
  }
  return readout_json(readout, results);
}

ExitStatus find_step(const TimestepCall& call) {
  const RunOptions options = call.resolve({});
  const Case run = case_with(options.settings);
  if (run.piston_velocity_m_s) {
    throw InputError("piston_velocity: a piston does work, so the drift needs a periodic box");
  }
  if (run.body_force_m_s2 != 0) throw InputError("body_force: its work would count as a drift");
  const Integrator& integrator = *options.dynamics.integrator;
  if (!integrator.can(Ability::constant_energy)) {
    throw InputError(fmt::format(
        "{} is isothermal, so its energy has no drift; `sdpd run weak-order` finds its step",
        integrator.name()));
  }
  if (const std::string lack = integrator.lack(run); !lack.empty()) {
    throw InputError(lack + "; choose another state with --set");
  }
  if (call.budgets.drift.time && options.settings.contains("steps")) {
    throw InputError("--time and steps both give the length of the run; keep one");
  }
  JobPool pool({.threads = call.threads});
  const StepSearch search = search_step(run, call.budgets, options.dynamics, pool);
  if (call.json) {
    fmt::print("{}", json_of(search, call.budgets, integrator.name()));
  } else {
    print_search(search, run, call.budgets);
  }
  return exit_status({&search.trials.back().verdict, 1});
}

}  // namespace

Command timestep_command() {
  const auto call = std::make_shared<TimestepCall>();
  return {.name = "timestep",
          .summary =
              "Find a time step that is stable, drifts little, and keeps the averages and the "
              "viscosity",
          .example = "sdpd timestep --set K=100 --set steps=1000000 --budget 0.1%",
          .options = {call->case_option(),
                      call->set_option(),
                      budget_option(call->budgets.drift.percent),
                      accuracy_option(call->budgets.accuracy_percent),
                      {"--time T", "The length of the run in reduced time, in place of steps",
                       into_positive(call->budgets.drift.time)},
                      call->scheme_option(),
                      call->plugin_option(),
                      call->engine_option(),
                      call->seed_option(),
                      call->threads_option(),
                      {"--json", "Print JSON", into(call->json)}},
          .run = [call] { return find_step(*call); }};
}

}  // namespace sdpd
