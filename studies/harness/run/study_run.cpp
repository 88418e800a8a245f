#include "studies/harness/run/study_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include <utility>
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/harness/verdicts/baseline_agreement.hpp"

namespace sdpd {
namespace {

template <class T>
void append_all(std::vector<T>& to, const std::vector<T>& from) {
  to.insert(to.end(), from.begin(), from.end());
}

/// With every case validated. Throws an InputError that names the study.
std::vector<Experiment> checked_plan(const Study& study, const Request& request) {
  const auto refusal = [&](const std::exception& error) {
    return InputError(fmt::format("{}: {}", study.name, error.what()));
  };
  try {
    std::vector<Experiment> plan = study.plan(request);
    for (const Experiment& experiment : plan) validate(experiment.parameters);
    return plan;
  } catch (const InputError& error) {
    throw refusal(error);
  } catch (const std::invalid_argument& error) {
    throw refusal(error);
  }
}

}  // namespace

StudyRun::StudyRun(const Study& study, RunOptions options)
    : options_(std::move(options)),
      references_(options_.references_folder(), study, request_of(options_), options_.against),
      request_(references_.request()) {
  options_.studies = {&study};
  if (study.needs == Needs::thermal_noise &&
      make_scheme(request_.scheme).thermal_noise != ThermalNoise::present) {
    findings_.notes = {
        fmt::format("{}: its checks do not apply, as the scheme {} has no thermal noise",
                    study.name, request_.scheme)};
    return;
  }
  plan_ = checked_plan(study, request_);
  if (study.pilots != nullptr) pilots_ = study.pilots(request_);
}

void StudyRun::plan(const JobPool& pool) {
  if (pilots_.empty()) return;
  for (const Experiment& pilot : std::exchange(pilots_, {})) {
    request_.pilots.push_back(gather(pilot, options_.dynamics, pool).outcome);
  }
  plan_ = checked_plan(study(), request_);
}

void StudyRun::judge_round(const JobPool& pool) {
  wants_round_ = false;
  if (plan_.empty()) return;
  ++rounds_judged_;
  const std::vector<Check> earlier = std::move(judgement_.checks);
  findings_ = {};
  judgement_ = {};
  errors_.clear();
  breakdowns_.clear();
  std::vector<Outcome> outcomes;
  for (const Experiment& experiment : plan_) {
    Gathered gathered = gather(experiment, options_.dynamics, pool);
    outcomes.push_back(std::move(gathered.outcome));
    breakdowns_.push_back(std::move(gathered.breakdown));
  }
  job_seconds_ = 0;
  for (const Job& job : jobs()) job_seconds_ += pool.result(job).seconds;
  analyse(outcomes);
  keep_decided(earlier);
  report_breakdowns();
  plan_next_round();
}

bool StudyRun::is_sound() const { return std::ranges::all_of(breakdowns_, &std::string::empty); }

void StudyRun::analyse(Outcomes outcomes) {
  try {
    findings_ = study().measure(request_, outcomes);
    judgement_ =
        judge_measurements(study(), request_.tier, references_, findings_.measurements, plan_);
    if (!is_sound()) return;
    if (study().draw != nullptr) study().draw(request_, outcomes, findings_);
    if (request_.tier != Tier::paper) return;
    if (auto table = baseline_agreement(study(), references_, findings_.measurements, plan_)) {
      findings_.tables.push_back(std::move(*table));
    }
  } catch (const std::exception& error) {
    findings_ = {};
    judgement_ = {};
    errors_.push_back(error_check(study(), "analysis", {}, error.what()));
  }
}

/// The miss rate pays for the intervals of all rounds, so a verdict once reached stands until a
/// later round reaches another.
void StudyRun::keep_decided(const std::vector<Check>& earlier) {
  for (Check& check : judgement_.checks) {
    if (check.verdict != Verdict::inconclusive) continue;
    const auto before = std::ranges::find(earlier, check.id, &Check::id);
    if (before == earlier.end()) continue;
    if (before->verdict == Verdict::pass || before->verdict == Verdict::fail) check = *before;
  }
}

void StudyRun::report_breakdowns() {
  const auto is_broken = [&](std::size_t outcome) { return !breakdowns_[outcome].empty(); };
  if (is_sound()) return;

  std::vector<Measurement> runs;
  for (std::size_t i = 0; i < plan_.size(); ++i) {
    runs.push_back({.quantity = fmt::format("{}_run", plan_[i].protocol->name), .outcomes = {i}});
  }
  const std::vector<Subject> subjects = subjects_of(study(), runs, plan_);
  for (std::size_t i = 0; i < plan_.size(); ++i) {
    if (!is_broken(i)) continue;
    errors_.push_back(error_check(study(), runs[i].quantity, subjects[i], breakdowns_[i]));
  }
  for (std::size_t i = 0; i < judgement_.checks.size(); ++i) {
    const Measurement& measurement = findings_.measurements[judgement_.measurement_of[i]];
    const auto broken = std::ranges::find_if(measurement.outcomes, is_broken);
    if (broken == measurement.outcomes.end()) continue;
    mark_as_error(judgement_.checks[i], breakdowns_[*broken]);
  }
  findings_.notes = {fmt::format("{}: no figures or tables, as a run broke down", study().name)};
}

void StudyRun::plan_next_round() {
  std::set<std::size_t> too_noisy;
  for (std::size_t i = 0; i < judgement_.checks.size(); ++i) {
    if (judgement_.checks[i].verdict != Verdict::inconclusive) continue;
    const Measurement& measurement = findings_.measurements[judgement_.measurement_of[i]];
    too_noisy.insert(measurement.outcomes.begin(), measurement.outcomes.end());
  }
  wants_round_ = !too_noisy.empty() && rounds_judged_ < rounds[request_.tier];
  if (!wants_round_) return;
  for (const std::size_t outcome : too_noisy) plan_[outcome].replicas *= 2;
}

void StudyRun::add_to(Results& results) const {
  const std::string rerun_command = command_for(options_);
  for (const auto* checks : {&errors_, &judgement_.checks}) {
    for (const Check& check : *checks) {
      results.checks.emplace_back(check).rerun_command = rerun_command;
    }
  }
  auto& times = results.provenance.study_times;
  (times ? *times : times.emplace()).push_back({std::string(study().name), job_seconds_});
  if (findings_.step_cost) results.provenance.step_cost = findings_.step_cost;
  append_all(results.figures, findings_.figures);
  append_all(results.tables, findings_.tables);
  append_all(results.notes, findings_.notes);
  append_all(results.notes, judgement_.notes);
}

bool StudyRun::has_failed() const {
  return !errors_.empty() || std::ranges::any_of(judgement_.checks, [](const Check& check) {
    return check.verdict == Verdict::fail || check.verdict == Verdict::error;
  });
}

}  // namespace sdpd
