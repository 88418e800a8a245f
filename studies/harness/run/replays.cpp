#include "studies/harness/run/replays.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/run/baselines.hpp"
#include "studies/harness/run/planning.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

using Experiments = std::vector<Experiment>;

ParameterTexts state_of_run(const Case& run) { return state_of(texts_of(run)); }

bool is_of_one_state(const ReferenceRow& row) {
  return settings_text(state_of(row.parameters)).find(',') == std::string::npos;
}

/// The row's values of a key, which rise.
std::vector<double> numbers_of(const ReferenceRow& row, const std::string& key) {
  std::vector<double> numbers;
  if (!row.parameters.contains(key)) return numbers;
  for (const std::string& text : parts_of(row.parameters.at(key), ","))
    numbers.push_back(parse_number(text).value_or(0));
  return numbers;
}

ParameterTexts parameters_at(std::span<const std::size_t> places,
                             std::span<const Experiment> plan) {
  std::vector<Case> cases;
  for (const std::size_t place : places) {
    if (place < plan.size()) cases.push_back(plan[place].parameters);
  }
  return shared_parameters(cases);
}

Case case_of(const ReferenceRow& row, RecordedRun run) {
  run.parameters.merge(ParameterTexts(row.parameters));
  return case_from_text(settings_text(run.parameters));
}

/// The plan's runs with this key and state that baselines rest on, or else all with them.
Experiments runs_like(const Experiments& plan, const std::string& key,
                      const ParameterTexts& state) {
  Experiments runs = plan;
  std::erase_if(runs, [&](const Experiment& run) {
    return run.key != key || state_of_run(run.parameters) != state;
  });
  const auto bears_none = [](const Experiment& run) { return run.baselines == Baselines::none; };
  if (!std::ranges::all_of(runs, bears_none)) std::erase_if(runs, bears_none);
  return runs;
}

/// The run that stands to the largest step of `runs` most nearly as `share` does to 1.
const Experiment& at_share_of_top(const Experiments& runs, double share) {
  const auto step = [](const Experiment& run) { return run.parameters.dt; };
  const double dt = share * step(std::ranges::max(runs, {}, step));
  return *std::ranges::min_element(
      runs, {}, [&](const Experiment& run) { return std::abs(std::log(step(run) / dt)); });
}

/// Migrates a row from before edition 5, which lists the steps and lengths of its runs but not
/// which run had which. Each step takes the listed length that is nearest to the study's own
/// choice; a wrong match changes only the error bar. A row of several states gets no runs, as it
/// follows from those of the other rows.
std::vector<RecordedRun> migrated_runs(const ReferenceRow& row, const Experiments& plan) {
  const ParameterTexts state = state_of(row.parameters);
  const auto first = std::ranges::find_if(plan, [&](const Experiment& run) {
    return state_of_run(run.parameters) == state &&
           (run.key.empty() || run.baselines != Baselines::none);
  });
  if (first == plan.end() || !row.parameters.contains("cells")) return {};
  const Experiments likes = runs_like(plan, first->key, state);
  const std::vector<double> steps = numbers_of(row, "dt");
  const std::vector<std::string> boxes = parts_of(row.parameters.at("cells"), ",");
  std::vector<RecordedRun> runs;
  for (const double dt : steps) {
    const Case& own = at_share_of_top(likes, dt / steps.back()).parameters;
    const std::string box = texts_of(own).at("cells");
    ParameterTexts run{{"dt", fmt::format("{}", dt)},
                       {"cells", std::ranges::count(boxes, box) > 0 ? box : boxes.front()}};
    for (const auto& [key, count] :
         {std::pair{"steps", own.steps}, {"thermo_every", own.thermo_every}}) {
      const double wanted = static_cast<double>(count) * own.dt / dt;
      const std::vector<double> listed = numbers_of(row, key);
      if (listed.empty()) continue;
      run[key] = fmt::format(
          "{}", std::ranges::min(listed, {}, [&](double one) { return std::abs(one - wanted); }));
    }
    runs.push_back({first->key, run});
  }
  return runs;
}

/// The plan with the rows' runs in place of its own at their states. Its other runs get no
/// replicas.
Experiments with_runs_of(std::vector<ReferenceRow> rows, const Experiments& plan) {
  // Where older rows disagree on a run's length, the row with the fewest runs knows it best.
  std::ranges::stable_sort(rows, {}, [](const auto& row) { return numbers_of(row, "dt").size(); });
  std::map<std::pair<std::string, ParameterTexts>,
           std::map<std::pair<double, std::array<int, 3>>, Case>>
      recorded;
  std::set<ParameterTexts> states;
  for (const ReferenceRow& row : rows) {
    for (const RecordedRun& run : row.runs.empty() ? migrated_runs(row, plan) : row.runs) {
      const Case parameters = case_of(row, run);
      states.insert(state_of_run(parameters));
      recorded[{run.key, state_of_run(parameters)}].try_emplace({parameters.dt, parameters.cells},
                                                                parameters);
    }
  }
  Experiments replay;
  for (const Experiment& own : plan) {
    const ParameterTexts state = state_of_run(own.parameters);
    const auto group = recorded.find({own.key, state});
    const Experiments likes = runs_like(plan, own.key, state);
    if (group == recorded.end() ||
        std::ranges::count(likes, own.parameters, &Experiment::parameters) == 0) {
      replay.push_back(own);
      if (own.baselines == Baselines::none || !states.contains(state)) replay.back().replicas = 0;
      continue;
    }
    const auto runs = std::exchange(group->second, {});
    for (const auto& [order, parameters] : runs) {
      replay.push_back(at_share_of_top(likes, parameters.dt / runs.rbegin()->second.dt));
      replay.back().parameters = parameters;
      replay.back().prospect = {};
    }
  }
  return replay;
}

/// The settings that made the row, and with them its state, if the study no longer runs that.
ParameterTexts settings_for(const ReferenceRow& row, const Study& study, Request request) {
  const auto name = std::ranges::find_if(row.origin.tiers, [&](const std::string& run) {
    return run.starts_with(name_of(request.tier));
  });
  if (name != row.origin.tiers.end()) request.settings = settings_in(*name);
  const Experiments plan = plan_of(study, request);
  const ParameterTexts state = state_of(row.parameters);
  const auto is_there = [&](const Experiment& run) {
    return state_of_run(run.parameters) == state;
  };
  if (!is_of_one_state(row) || std::ranges::any_of(plan, is_there)) return request.settings;
  for (const auto& setting : state) {
    const auto has_it = [&](const Experiment& run) {
      return texts_of(run.parameters)[setting.first] == setting.second;
    };
    if (!std::ranges::all_of(plan, has_it)) request.settings[setting.first] = setting.second;
  }
  return request.settings;
}

/// A noisy baseline was given more replicas, and the run that it judges may need as many.
void match_replicas(const std::vector<ReferenceRow>& rows, Experiments& plan) {
  std::map<std::size_t, int> factors;
  for (const ReferenceRow& row : rows) {
    if (row.runs.empty() || row.origin.tiers.size() != 1) continue;
    const std::vector<std::size_t> places = runs_behind(row, plan);
    double usual = 0;
    for (const std::size_t place : places) usual += baseline_replica_factor * plan[place].replicas;
    for (const std::size_t place : places) {
      const double factor =
          std::min<double>(row.origin.replicas / std::max(usual, 1.0), most_baseline_boost);
      factors[place] = std::max(factors[place], static_cast<int>(factor));
    }
  }
  for (const auto& [place, factor] : factors) allow_more_replicas(plan[place], factor);
}

/// Where a pilot run chose the steps: whether it chose smaller ones than the baselines have, or a
/// run blew up at theirs.
void judge_stable_step(const ParameterTexts& state, double stored_step, const Study& study,
                       Outcomes own, Outcomes all, Findings& findings) {
  std::vector<std::size_t> runs;
  std::optional<double> chosen;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Case& run = all[i].parameters();
    if (state_of_run(run) != state) continue;
    if (run.dt <= stored_step) runs.push_back(i);
    if (i < own.size() && all[i].experiment.blowup == Blowup::finding)
      chosen = std::max(chosen.value_or(0), run.dt);
  }
  if (runs.empty()) return;
  std::ranges::stable_sort(runs, {}, [&](std::size_t i) { return all[i].parameters().dt; });
  double step = chosen.value_or(stored_step);
  std::string cause = "a pilot run is no longer stable at their largest step";
  Tolerance tolerance{0.4 * stored_step, "chance can move a pilot's step by a factor of √2"};
  const auto blown = std::ranges::find_if(runs, [&](auto i) { return !all[i].blowup.empty(); });
  if (blown != runs.end()) {
    const double unstable = all[*blown].parameters().dt;
    double stable = 0;
    for (const std::size_t i : runs) {
      if (all[i].parameters().dt < unstable) stable = all[i].parameters().dt;
    }
    step = std::min(step, stable);
    cause = fmt::format("a run at dt = {} now blows up: {}", unstable, all[*blown].blowup);
    tolerance = {0, "the baselines' runs were stable"};
  }
  if (step >= stored_step) return;
  findings.notes.push_back(fmt::format(
      "{}: at K = {} the stable step has shrunk from {} to {}. The baselines are judged at their "
      "own steps",
      study.name, state.at("K"), stored_step, step));
  findings.measurements.push_back(
      {.quantity = "stable_step",
       .outcomes = {runs.back()},
       .unit = "reduced",
       .estimate = {step},
       .theory = Theory{.value = {stored_step},
                        .tolerance = tolerance,
                        .source = "the largest step that the baselines took",
                        .relation = Relation::at_least,
                        .against = "baseline"},
       .diagnosis = "the scheme is less stable than when the baselines were made: " + cause});
}

}  // namespace

std::vector<std::size_t> runs_behind(const ReferenceRow& row, std::span<const Experiment> plan) {
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < plan.size(); ++i) {
    if (is_among(plan[i].parameters, {&row.parameters, 1}, key_names())) places.push_back(i);
  }
  return places;
}

Replays::Replays(const Study& study, const Request& request, std::vector<ReferenceRow> due,
                 Experiments& plan)
    : due_(std::move(due)) {
  std::vector<ReferenceRow> lacking = due_;
  std::erase_if(lacking, [&](const ReferenceRow& row) {
    return parameters_at(runs_behind(row, plan), plan) == row.parameters;
  });
  std::map<ParameterTexts, std::vector<ReferenceRow>> by_settings;
  for (const ReferenceRow& row : due_) {
    // A fit over steps needs all of them, so a state's other rows go along.
    const auto needs_it = [&](const ReferenceRow& other) {
      return state_of(other.parameters) == state_of(row.parameters) &&
             (other.quantity != row.quantity || other.parameters == row.parameters);
    };
    if (std::ranges::none_of(lacking, needs_it)) continue;
    try {
      by_settings[settings_for(row, study, request)].push_back(row);
    } catch (const InputError&) {
      continue;  // The study refuses the settings, and `complete` returns the row as not measured.
    }
  }
  for (const auto& [settings, rows] : by_settings) {
    Request other = request;
    other.settings = settings;
    try {
      const Experiments replay = with_runs_of(rows, plan_of(study, other));
      for (const Experiment& run : replay) validate(run.parameters);
      plans_.push_back({other, plan.size(), replay.size()});
      plan.insert(plan.end(), replay.begin(), replay.end());
    } catch (const InputError&) {
      continue;  // Likewise.
    }
  }
  match_replicas(due_, plan);
}

std::vector<ReferenceRow> Replays::complete(const Study& study, Outcomes all,
                                            Findings& findings) const {
  Experiments plan;
  for (const Outcome& outcome : all) plan.push_back(outcome.experiment);
  std::vector<ReferenceRow> left = due_;
  const auto claim = [&](Measurement& measurement, auto is_its_row) {
    const auto row = std::ranges::find_if(left, is_its_row);
    if (row == left.end()) return false;
    if (!measurement.baseline) measurement.baseline = Tolerance{row->tolerance};
    left.erase(row);
    return true;
  };

  for (Measurement& measurement : findings.measurements) {
    const ParameterTexts ours = parameters_at(measurement.outcomes, plan);
    const std::string quantity = lower_cased(measurement.quantity);
    if (claim(measurement, [&](const ReferenceRow& row) {
          return row.quantity == quantity && row.parameters == ours;
        }))
      continue;
    // A replay stands in for a measurement whose baseline has another step or box.
    const auto is_replayed = [&](const ReferenceRow& row) {
      return row.quantity == quantity && state_of(row.parameters) == state_of(ours);
    };
    if (std::ranges::any_of(due_, is_replayed)) measurement.baseline.reset();
  }
  for (const Plan& replay : plans_) {
    const Outcomes outcomes = all.subspan(replay.first, replay.size);
    for (const Measurement& found : findings_of(study, replay.request, outcomes).measurements) {
      Measurement kept{found.quantity, found.outcomes, found.unit, found.estimate};
      for (std::size_t& place : kept.outcomes) place += replay.first;
      if (std::ranges::any_of(kept.outcomes, [&](auto i) { return plan.at(i).replicas == 0; }))
        continue;
      const ParameterTexts ours = parameters_at(kept.outcomes, plan);
      if (claim(kept, [&](const auto& row) { return is_baseline_of(row, kept.quantity, ours); }))
        findings.measurements.push_back(std::move(kept));
    }
  }

  std::map<ParameterTexts, double> largest_steps;
  for (const ReferenceRow& row : due_) {
    double& largest = largest_steps[state_of(row.parameters)];
    for (const double step : numbers_of(row, "dt")) largest = std::max(largest, step);
  }
  for (const auto& [state, step] : largest_steps)
    judge_stable_step(state, step, study, own(all), all, findings);
  return left;
}

}  // namespace sdpd
