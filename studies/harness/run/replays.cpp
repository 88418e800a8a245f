#include "studies/harness/run/replays.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/run/study_run.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

using Experiments = std::vector<Experiment>;

/// The fluid and its conditions: all but what a study chooses in order to measure them.
ParameterTexts state_of(ParameterTexts parameters) {
  for (const char* key : {"dt", "cells", "steps", "thermo_every"}) parameters.erase(key);
  return parameters;
}

ParameterTexts state_of(const Experiment& run) { return state_of(texts_of(run.parameters)); }

bool is_of_one_state(const ReferenceRow& row) {
  return settings_text(state_of(row.parameters)).find(',') == std::string::npos;
}

/// In rising order.
std::vector<double> numbers_of(const ReferenceRow& row, const std::string& key) {
  std::vector<double> numbers;
  if (!row.parameters.contains(key)) return numbers;
  for (const std::string& text : parts_of(row.parameters.at(key), ","))
    numbers.push_back(parse_number(text).value_or(0));
  return numbers;
}

/// As a row spells it.
double step_of(const Experiment& run) { return std::stod(texts_of(run.parameters).at("dt")); }

/// Whether the plan has all the runs behind a row that has these parameters.
bool has_runs_of(const Experiments& plan, const ParameterTexts& stored) {
  std::vector<std::string> keys = key_names();
  std::erase_if(keys, [&](const std::string& key) {
    return (key == "steps" || key == "thermo_every") && !stored.contains(key);
  });
  std::vector<Case> cases;
  for (const Experiment& run : plan) {
    if (is_among(run.parameters, {&stored, 1}, keys)) cases.push_back(run.parameters);
  }
  return restricted(shared_parameters(cases), keys) == stored;
}

/// The rows that were made for this tier and these settings. Failing those, one row for each
/// quantity and state of the plan, from the rows that other settings gave.
std::vector<ReferenceRow> due_rows(const References& references, const Request& request,
                                   const Experiments& plan) {
  std::vector<ReferenceRow> due = references.baselines_of_this_run();
  if (!due.empty()) return due;
  std::set<ParameterTexts> states;
  for (const Experiment& run : plan) states.insert(state_of(run));
  // Older files do not say which tier a row of `--set` is for. The quick tier has fewer replicas.
  const auto fitness = [&](const ReferenceRow& row) {
    return std::pair(has_runs_of(plan, row.parameters),
                     request.tier == Tier::quick ? -row.origin.replicas : row.origin.replicas);
  };
  for (const ReferenceRow& row : references.baselines_of_like_runs()) {
    if (!states.contains(state_of(row.parameters))) continue;
    const auto rival = std::ranges::find_if(due, [&](const ReferenceRow& other) {
      return other.quantity == row.quantity &&
             state_of(other.parameters) == state_of(row.parameters);
    });
    if (rival == due.end()) {
      due.push_back(row);
    } else if (fitness(row) > fitness(*rival)) {
      *rival = row;
    }
  }
  return due;
}

/// The main runs at this state that baselines rest on, or else the other such runs.
std::vector<Experiment*> runs_at(const ParameterTexts& state, Experiments& plan) {
  std::vector<Experiment*> runs;
  for (Experiment& run : plan) {
    if (run.baselines == Baselines::rest_on_it && state_of(run) == state) runs.push_back(&run);
  }
  const auto is_keyed = [](const Experiment* run) { return !run->key.empty(); };
  if (!std::ranges::all_of(runs, is_keyed)) std::erase_if(runs, is_keyed);
  return runs;
}

/// The largest step of the plan becomes the row's largest, and so on down. Steps that are left over
/// keep their ratios, and every run keeps its simulated time.
void take_steps_of(const ReferenceRow& row, Experiments& plan) {
  const ParameterTexts state = state_of(row.parameters);
  const std::vector<double> stored = numbers_of(row, "dt");
  std::set<double> own;
  for (const Experiment* run : runs_at(state, plan)) own.insert(step_of(*run));
  if (own.empty() || std::ranges::includes(own, stored)) return;
  while (own.size() < stored.size()) {
    const Experiment* const lowest =
        std::ranges::min(runs_at(state, plan), {}, [](auto* run) { return step_of(*run); });
    Experiment lower = *lowest;
    lower.parameters.dt /= 2;
    own.insert(step_of(lower));
    plan.insert(plan.begin() + (lowest - plan.data()), lower);
  }
  std::map<double, double> new_step;
  double ratio = 1;
  auto next = stored.rbegin();
  for (auto step = own.rbegin(); step != own.rend(); ++step) {
    new_step[*step] = next == stored.rend() ? ratio * *step : *next++;
    ratio = new_step[*step] / *step;
  }
  for (Experiment& run : plan) {
    const auto change = new_step.find(step_of(run));
    if (run.baselines == Baselines::none || state_of(run) != state || change == new_step.end())
      continue;
    Case& parameters = run.parameters;
    const double time = parameters.dt * static_cast<double>(parameters.steps);
    parameters.dt = change->second;
    if (run.key.empty()) parameters.steps = std::llround(time / parameters.dt);
  }
}

/// A row that rests on several runs lists their lengths without saying which is whose. Each run
/// then takes the nearest, which changes only its error bar.
void take_sizes_of(const ReferenceRow& row, Experiments& plan) {
  const auto take_nearest = [&](const char* key, std::int64_t& own) {
    const std::vector<double> listed = numbers_of(row, key);
    const auto distance = [&](double one) { return std::abs(one - static_cast<double>(own)); };
    if (!listed.empty()) own = std::llround(std::ranges::min(listed, {}, distance));
  };
  for (Experiment* run : runs_at(state_of(row.parameters), plan)) {
    if (std::ranges::count(numbers_of(row, "dt"), step_of(*run)) == 0) continue;
    take_nearest("steps", run->parameters.steps);
    take_nearest("thermo_every", run->parameters.thermo_every);
    const std::vector<std::string> boxes = parts_of(row.parameters.at("cells"), ",");
    if (std::ranges::count(boxes, texts_of(run->parameters).at("cells")) == 0)
      apply_setting(run->parameters, "cells", boxes.front());
  }
}

struct Draft {
  Request request;
  Experiments plan;
  std::vector<ReferenceRow> rows;

  /// With the row's parameters put in; nothing if that cannot be, or would undo an earlier row's.
  std::optional<Draft> with(const ReferenceRow& row) const {
    Draft changed = *this;
    changed.rows.push_back(row);
    take_steps_of(row, changed.plan);
    take_sizes_of(row, changed.plan);
    const auto is_served = [&](const ReferenceRow& one) {
      return has_runs_of(changed.plan, without_listed_lengths(one.parameters));
    };
    if (!std::ranges::all_of(changed.rows, is_served)) return std::nullopt;
    return changed;
  }
};

/// Whether the rows were made for this run's own settings.
enum class Made { for_this_run, with_other_settings };

/// The study's own plan, or the one that `--set` gives if the study no longer runs this state.
Draft draft_at(const ParameterTexts& state, Draft own, const Replays::Planner& planner, Made made) {
  const auto is_there = [&](const Experiment& run) { return state_of(run) == state; };
  const bool has_the_state = std::ranges::any_of(own.plan, is_there);
  for (const auto& setting : has_the_state ? ParameterTexts{} : state) {
    const auto has_it = [&](const Experiment& run) {
      return texts_of(run.parameters)[setting.first] == setting.second;
    };
    if (!std::ranges::all_of(own.plan, has_it))
      own.request.settings[setting.first] = setting.second;
  }
  if (!has_the_state) {
    const Experiment kept = own.plan.front();
    own.plan = planner(own.request);
    // A state that the study has dropped was run like those that it keeps.
    for (Experiment& run : own.plan) {
      if (made != Made::for_this_run || !run.key.empty() || run.protocol == kept.protocol) continue;
      run.protocol = kept.protocol;
      run.replicas = kept.replicas;
    }
  }
  if (!runs_at(state, own.plan).empty()) return own;
  for (Experiment& run : own.plan) {
    if (is_there(run) && run.key.empty()) run.baselines = Baselines::rest_on_it;
  }
  return own;
}

/// By the pilot run, or because a run blew up at a step that the baselines took.
void judge_stable_step(const ParameterTexts& state, double stored_step, const Study& study,
                       const Request& request, Outcomes all, Findings& findings) {
  std::vector<std::size_t> runs;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (state_of(all[i].experiment) == state && step_of(all[i].experiment) <= stored_step)
      runs.push_back(i);
  }
  if (runs.empty()) return;
  std::ranges::stable_sort(runs, {}, [&](std::size_t i) { return all[i].parameters().dt; });
  const auto blown = std::ranges::find_if(runs, [&](auto i) { return !all[i].blowup.empty(); });

  double step = stored_step;
  std::string cause = "a pilot run is no longer stable at their largest step";
  Tolerance tolerance{0.4 * stored_step, "chance can move a pilot's step by a factor of √2"};
  for (const Outcome& pilot : request.pilots) {
    if (state_of(pilot.experiment) == state && !pilot.replicas.empty() &&
        pilot.replicas.front().contains("tame_step"))
      step = std::min(step, pilot.mean("tame_step").value);
  }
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

ParameterTexts parameters_of(const Measurement& measurement, Outcomes outcomes) {
  std::vector<Case> cases;
  for (const std::size_t place : measurement.outcomes) {
    if (place < outcomes.size()) cases.push_back(outcomes[place].parameters());
  }
  return shared_parameters(cases);
}

}  // namespace

Replays::Replays(References& references, const Request& request, const Planner& planner,
                 Experiments& plan)
    : due_(due_rows(references, request, plan)) {
  const Made made =
      references.baselines_of_this_run().empty() ? Made::with_other_settings : Made::for_this_run;
  references.replay(due_);
  // A row of several states, such as a trend with K, follows from the runs of the other rows.
  std::vector<ReferenceRow> lacking = due_;
  std::erase_if(lacking, [&](const ReferenceRow& row) {
    return !is_of_one_state(row) || !row.parameters.contains("cells") ||
           has_runs_of(plan, row.parameters);
  });
  std::ranges::stable_sort(lacking, std::greater{},
                           [](const ReferenceRow& row) { return numbers_of(row, "dt").size(); });
  std::vector<Draft> drafts;
  for (const ReferenceRow& row : lacking) {
    const auto takes_it = [&](Draft& draft) {
      const std::optional<Draft> changed = draft.with(row);
      if (changed) draft = *changed;
      return changed.has_value();
    };
    if (std::ranges::any_of(drafts, takes_it)) continue;
    try {
      Draft fresh = draft_at(state_of(row.parameters), {request, plan}, planner, made);
      if (takes_it(fresh)) drafts.push_back(std::move(fresh));
    } catch (const InputError&) {
      continue;  // The study refuses the state, and `complete` names the row as not measured.
    }
  }
  for (const Draft& draft : drafts) {
    plans_.push_back({draft.request, plan.size(), draft.plan.size()});
    for (const Experiment& run : draft.plan) {
      if (plan.emplace_back(run).baselines == Baselines::none) plan.back().replicas = 0;
    }
  }
}

void Replays::complete(const Study& study, const Request& request, Outcomes all,
                       Findings& findings) const {
  std::vector<ReferenceRow> left = due_;
  const auto claim = [&](Measurement& measurement, auto is_its_row) {
    const auto row = std::ranges::find_if(left, [&](const ReferenceRow& one) {
      return one.quantity == lower_cased(measurement.quantity) && is_its_row(one.parameters);
    });
    if (row == left.end()) return false;
    if (!measurement.baseline) measurement.baseline = Tolerance{row->tolerance};
    left.erase(row);
    return true;
  };

  for (Measurement& measurement : findings.measurements) {
    const ParameterTexts ours = parameters_of(measurement, all);
    if (claim(measurement, [&](const auto& stored) { return stored == ours; })) continue;
    // It lacks no baseline if that is stored, and judged, at another step or size.
    const auto is_stored_otherwise = [&](const ReferenceRow& row) {
      return row.quantity == lower_cased(measurement.quantity) &&
             state_of(row.parameters) == state_of(ours);
    };
    if (std::ranges::any_of(due_, is_stored_otherwise)) measurement.baseline.reset();
  }
  for (const Plan& replay : plans_) {
    const Outcomes outcomes = all.subspan(replay.first, replay.size);
    for (const Measurement& found : findings_of(study, replay.request, outcomes).measurements) {
      const ParameterTexts ours = parameters_of(found, outcomes);
      Measurement kept{found.quantity, found.outcomes, found.unit, found.estimate};
      for (std::size_t& place : kept.outcomes) place += replay.first;
      if (claim(kept,
                [&](const auto& stored) { return differs_only_in_listed_lengths(stored, ours); }))
        findings.measurements.push_back(std::move(kept));
    }
  }

  std::map<ParameterTexts, double> largest_steps;
  for (const ReferenceRow& row : due_) {
    double& largest = largest_steps[state_of(row.parameters)];
    for (const double step : numbers_of(row, "dt")) largest = std::max(largest, step);
  }
  for (const auto& [state, step] : largest_steps)
    judge_stable_step(state, step, study, request, all, findings);
  // What the integrator cannot run has a note already.
  const auto cannot_run = [](const Outcome& run) {
    return !run.skipped.empty() && run.experiment.baselines == Baselines::rest_on_it;
  };
  if (std::ranges::any_of(all, cannot_run)) return;
  for (const ReferenceRow& row : left) {
    add_skipped(findings.skipped, "the runs gave no value for these stored baselines", row.quantity,
                left.size() == due_.size() ? Omission::essential : Omission::not_judged);
  }
}

}  // namespace sdpd
