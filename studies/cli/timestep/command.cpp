#include <fmt/format.h>

#include <memory>

#include "studies/cli/run_arguments.hpp"
#include "studies/cli/timestep/step_search.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/study/outside/engine.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd {
namespace {

struct TimestepCall : RunArguments {
  DriftBudget budget;
};

void print_large_steps(const PowerLaw& large_steps) {
  TextRows rows = {{"dt", "drift rate ± standard error"}};
  for (const auto& [dt, rate] : large_steps.points)
    rows.push_back({number_text(dt), plus_minus(rate)});
  fmt::print("Pilots\n{}", aligned(rows));
  fmt::print("  {}\n\n", large_steps.is_resolved()
                             ? "exponent " + plus_minus(large_steps.exponent())
                             : "no power law is resolved");
}

void print_trials(const std::vector<StepTrial>& trials) {
  TextRows rows = {{"dt", "drift over the run ± interval", "verdict"}};
  for (const StepTrial& trial : trials) {
    rows.push_back({number_text(trial.dt),
                    plus_minus(trial.drift_percent.value, trial.half_width_percent) + " %",
                    std::string(name_of(trial.verdict))});
  }
  fmt::print("Measured\n{}\n", aligned(rows));
}

ExitStatus find_step(const TimestepCall& call) {
  const RunOptions options = call.resolve({});
  const Case run = case_with(options.settings);
  if (run.piston_velocity_m_s) {
    throw InputError("piston_velocity: a piston does work, so the drift needs a periodic box");
  }
  if (is_isothermal(options.dynamics.scheme)) {
    throw InputError(fmt::format(
        "{} is isothermal, so its energy has no drift; `sdpd run weak-order` finds its step",
        options.dynamics.scheme));
  }
  if (const std::string lack = engine_lack(options.dynamics.scheme, run); !lack.empty()) {
    throw InputError(lack + "; choose another state with --set");
  }
  if (call.budget.time && options.settings.contains("steps")) {
    throw InputError("--time and steps both give the length of the run; keep one");
  }
  JobPool pool({.threads = call.threads});
  const StepSearch search = search_step(run, call.budget, options.dynamics, pool);
  print_large_steps(search.large_steps);
  print_trials(search.trials);

  const StepTrial& last = search.trials.back();
  const std::string promise =
      fmt::format("keeps the drift under {}% over {}", call.budget.percent,
                  call.budget.time ? fmt::format("a time of {}", *call.budget.time)
                                   : fmt::format("{} steps", run.steps));
  if (last.verdict == Verdict::pass) {
    fmt::print("dt = {} {} (95% confidence)\n", last.dt, promise);
  } else {
    fmt::print("No step was shown that {}. Try a wider --budget or a shorter run.\n", promise);
  }
  return exit_status({&last.verdict, 1});
}

}  // namespace

Command timestep_command() {
  const auto call = std::make_shared<TimestepCall>();
  return {.name = "timestep",
          .summary = "Find a time step that keeps a run within a drift budget, and measure it",
          .example = "sdpd timestep --set K=100 --set steps=1000000 --budget 0.1%",
          .options = {call->case_option(),
                      call->set_option(),
                      budget_option(call->budget.percent),
                      {"--time T", "The length of the run in reduced time, in place of steps",
                       into_positive(call->budget.time)},
                      call->scheme_option(),
                      call->plugin_option(),
                      call->engine_option(),
                      call->seed_option(),
                      call->threads_option()},
          .run = [call] { return find_step(*call); }};
}

}  // namespace sdpd
