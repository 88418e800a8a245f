#include "studies/harness/suite/study_run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "studies/harness/judging/baseline_agreement.hpp"
#include "studies/harness/suite/experiments.hpp"

namespace sdpd {
namespace {

template <class T>
void append_all(std::vector<T>& to, const std::vector<T>& from) {
  to.insert(to.end(), from.begin(), from.end());
}

}  // namespace

StudyRun::StudyRun(const Study& study, RunOptions options)
    : options_(std::move(options)),
      request_(request_of(options_)),
      plan_(checked_plan(study, request_)),
      references_(study, request_, options_.dynamics.scheme, options_.against) {
  options_.studies = {&study};
}

std::vector<Job> StudyRun::jobs() const { return jobs_of(plan_, options_.dynamics); }

void StudyRun::look(const JobPool& pool) {
  ++looks_taken_;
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
  analyse(std::move(outcomes));
  keep_decided(earlier);
  report_breakdowns();
  plan_next_look();
}

void StudyRun::analyse(std::vector<Outcome> outcomes) {
  try {
    for (std::size_t i = 0; i < plan_.size(); ++i) {
      if (!breakdowns_[i].empty()) outcomes[i] = stand_in(plan_[i], options_.dynamics);
    }
    findings_ = study().analyse(request_, outcomes);
    judgement_ =
        judge_measurements(study(), request_.tier, references_, findings_.measurements, plan_);
    if (request_.tier != Tier::paper) return;
    if (auto table = baseline_agreement(study(), references_, findings_.measurements, plan_)) {
      findings_.tables.push_back(std::move(*table));
    }
  } catch (const std::exception& error) {
    findings_ = {};
    errors_.push_back(error_check(study(), "analysis", {}, error.what()));
  }
}

/// The miss rate pays for the intervals of all looks, so a verdict once reached stands until a
/// later look reaches another.
void StudyRun::keep_decided(const std::vector<Check>& earlier) {
  for (Check& check : judgement_.checks) {
    if (check.verdict != Verdict::inconclusive) continue;
    const auto before = std::ranges::find(earlier, check.id, &Check::id);
    if (before == earlier.end()) continue;
    if (before->verdict == Verdict::pass || before->verdict == Verdict::fail) check = *before;
  }
}

/// Whatever was made from a stand-in is taken away.
void StudyRun::report_breakdowns() {
  const auto is_broken = [&](std::size_t outcome) { return !breakdowns_[outcome].empty(); };
  if (std::ranges::all_of(breakdowns_, &std::string::empty)) return;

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
    Measurement& measurement = findings_.measurements[judgement_.measurement_of[i]];
    const auto broken = std::ranges::find_if(measurement.outcomes, is_broken);
    if (broken == measurement.outcomes.end()) continue;
    mark_as_error(judgement_.checks[i], breakdowns_[*broken]);
  }
  for (Measurement& measurement : findings_.measurements) {
    if (std::ranges::none_of(measurement.outcomes, is_broken)) continue;
    measurement.estimate.value = std::numeric_limits<double>::quiet_NaN();
  }
  findings_.figures.clear();
  findings_.tables.clear();
  findings_.notes = {fmt::format("{}: no figures or tables, as a run broke down", study().name)};
}

void StudyRun::plan_next_look() {
  std::set<std::size_t> too_noisy;
  for (std::size_t i = 0; i < judgement_.checks.size(); ++i) {
    if (judgement_.checks[i].verdict != Verdict::inconclusive) continue;
    const Measurement& measurement = findings_.measurements[judgement_.measurement_of[i]];
    too_noisy.insert(measurement.outcomes.begin(), measurement.outcomes.end());
  }
  wants_look_ = !too_noisy.empty() && looks_taken_ < looks[request_.tier];
  if (!wants_look_) return;
  for (const std::size_t outcome : too_noisy) plan_[outcome].replicas *= 2;
}

void StudyRun::add_to(Results& results) const {
  const std::string rerun_command = command_for(options_);
  for (const auto* checks : {&errors_, &judgement_.checks}) {
    for (const Check& check : *checks) {
      results.checks.emplace_back(check).rerun_command = rerun_command;
    }
  }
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
