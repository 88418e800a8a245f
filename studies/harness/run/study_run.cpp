#include "studies/harness/run/study_run.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/build_info.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/harness/verdicts/evidence.hpp"

namespace sdpd {
namespace {

/// A scheme may widen its kernel past what the study chose its box for.
void widen_boxes(std::vector<Experiment>& plan, const Request& request) {
  if (request.is_set("cells")) return;
  for (Experiment& experiment : plan) {
    Case adjusted = experiment.parameters;
    adjusted.support = request.integrator->model(adjusted).support;
    experiment.parameters.cells = wide_enough(adjusted.cells, adjusted);
  }
}

/// What `plan` or `pilots` gives, validated, with the main runs first. Throws an InputError that
/// names the study.
std::vector<Experiment> checked_plan(const Study& study, decltype(&Study::plan) planner,
                                     const Request& request) {
  const auto refusal = [&](const std::exception& error) {
    return InputError(fmt::format("{}: {}", study.name, error.what()));
  };
  try {
    std::vector<Experiment> plan = (study.*planner)(request);
    validate(plan);
    widen_boxes(plan, request);
    std::stable_partition(plan.begin(), plan.end(),
                          [](const auto& one) { return one.key.empty(); });
    return plan;
  } catch (const NotApplicable&) {
    throw;
  } catch (const InputError& error) {
    throw refusal(error);
  } catch (const std::invalid_argument& error) {
    throw refusal(error);
  }
}

void refuse_if_nothing_runs(std::span<const Experiment> plan, const Integrator& integrator) {
  const auto runs = [&](const Experiment& one) { return lack_for(one, integrator).empty(); };
  if (plan.empty() || std::ranges::any_of(plan, runs)) return;
  throw NotApplicable(lack_for(plan.front(), integrator));
}

/// The study draws only what ran, so the measurements point into that while it does.
void draw_what_ran(const Study& study, const Request& request, Outcomes outcomes,
                   Findings& findings) {
  std::vector<Outcome> ran;
  std::vector<std::size_t> new_place;
  for (const Outcome& outcome : outcomes) {
    new_place.push_back(ran.size());
    if (outcome.skipped.empty()) ran.push_back(outcome);
  }
  const std::vector<Measurement> as_planned = findings.measurements;
  for (Measurement& measurement : findings.measurements) {
    for (std::size_t& place : measurement.outcomes) place = new_place[place];
  }
  study.draw(request, ran, findings);
  findings.measurements = as_planned;
  std::vector<ParameterTexts> states;
  for (const Outcome& outcome : main_runs(ran)) states.push_back(texts_of(outcome.parameters()));
  if (states.empty()) return;
  for (Figure& figure : findings.figures)
    figure.caption += " Run with: " + states_text(states) + ".";
  for (ReportTable& table : findings.tables)
    table.caption += " Run with: " + states_text(states) + ".";
}

/// The paper's claims are of SDPD, so another model neither confirms nor refutes them.
void drop_claims(Findings& findings) {
  for (Measurement& measurement : findings.measurements) {
    measurement.paper = PaperReference::none;
    if (measurement.theory) measurement.theory->claim.clear();
  }
}

/// Whether the planned replicas would probably settle a check that has only a `share` of them.
bool may_be_settled(const Check& check, double share) {
  constexpr double errors_of_an_interval = 5;
  constexpr double fewest_degrees_of_freedom = 4;  // for the error to be known at all
  const Estimate difference = check.comparison.difference();
  const double error = difference.std_error * std::sqrt(share);
  return std::isinf(error) || difference.degrees_of_freedom < fewest_degrees_of_freedom ||
         std::abs(check.comparison.deviation() - check.comparison.tolerance) >
             errors_of_an_interval * error;
}

std::string note_on(const Skipped& skipped) {
  std::vector<std::string> distinct;
  for (const std::string& quantity : skipped.quantities) {
    if (std::ranges::count(distinct, quantity) == 0) distinct.push_back(quantity);
  }
  return fmt::format("{}: {}{}{}", skipped.study, skipped.reason, distinct.empty() ? "" : ": ",
                     joined(distinct, ", "));
}

}  // namespace

Findings findings_of(const Study& study, const Request& request, Outcomes outcomes) {
  Findings findings = study.measure(request, outcomes);
  std::erase_if(findings.measurements, [&](const Measurement& measurement) {
    for (const std::size_t place : measurement.outcomes) {
      if (place >= outcomes.size() || outcomes[place].skipped.empty()) continue;
      // A law of the noise applies all the same, where the seed does not repeat it.
      const bool applies =
          outcomes[place].skipped == request.integrator->lack(Needs{Ability::repeated_noise});
      add_skipped(findings.skipped, outcomes[place].skipped, measurement.quantity,
                  applies ? Omission::not_judged : Omission::does_not_apply);
      return true;
    }
    return false;
  });
  if (!request.is_of_sdpd()) drop_claims(findings);
  return findings;
}

StudyRun::StudyRun(const Study& study, RunOptions options)
    : options_(std::move(options)),
      references_(options_.references_folder(study), study, request_of(options_), options_.against),
      request_(references_.request()) {
  options_.studies = {&study};
  if (study.origin == StudyOrigin::plugin) options_.dynamics.plugin_study = study.name;
  if (study.judges == Study::Models::sdpd && !request_.is_of_sdpd()) {
    findings_.skipped = {
        {fmt::format("its checks do not apply, as {} solves {}", request_.integrator->title(),
                     request_.integrator->solved_model())}};
    return;
  }
  if (const std::string lack = request_.integrator->lack(study.needs); !lack.empty()) {
    findings_.skipped = {{"its checks do not apply, as " + lack}};
    return;
  }
  try {
    std::vector<Experiment> plan = checked_plan(study, &Study::plan, request_);
    refuse_if_nothing_runs(plan, *request_.integrator);
    plan_ = std::move(plan);
  } catch (const NotApplicable& error) {
    refusal_ = fmt::format("{}: {}", study.name, error.what());
    findings_.skipped = {{fmt::format("its checks do not apply: {}", error.what())}};
    return;
  } catch (const Breakdown& error) {
    errors_.push_back(error_check(study, "plan", {}, error.what()));
    return;
  }
  if (study.pilots) pilots_ = checked_plan(study, &Study::pilots, request_);
}

std::set<std::string> StudyRun::doubts() const {
  std::set<std::string> all;
  for (const Experiment& experiment : plan_) {
    if (!experiment.doubt.empty())
      all.insert(fmt::format("{}: {}", study().name, experiment.doubt));
  }
  return all;
}

void StudyRun::plan(const JobPool& pool) {
  if (pilots_.empty()) return;
  for (const Experiment& pilot : std::exchange(pilots_, {})) {
    request_.pilots.push_back(gather(pilot, options_.dynamics, pool).outcome);
  }
  plan_ = checked_plan(study(), &Study::plan, request_);
}

void StudyRun::add_replays() {
  if (plan_.empty()) return;
  const auto planner = [&](const Request& other) {
    return checked_plan(study(), &Study::plan, other);
  };
  replays_ = Replays(references_, request_, planner, plan_);
}

std::vector<Experiment> StudyRun::this_round() const {
  std::vector<Experiment> round = plan_;
  for (std::size_t k = 0; k < round.size(); ++k) {
    const std::size_t stage = enlargements_.contains(k) ? enlargements_.at(k) : 0;
    round[k].replicas = replicas_by_round(plan_[k], request_.tier)[stage];
  }
  return round;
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
  for (const Experiment& experiment : this_round()) {
    Gathered gathered = gather(experiment, options_.dynamics, pool);
    outcomes.push_back(std::move(gathered.outcome));
    breakdowns_.push_back(std::move(gathered.breakdown));
  }
  job_seconds_ = 0;
  for (const Job& job : jobs()) job_seconds_ += pool.result(job).seconds;
  analyse(outcomes);
  keep_decided(earlier);
  withhold_verdicts(outcomes, findings_.measurements, judgement_);
  note_unjudged_essentials(judgement_.checks, findings_);
  report_breakdowns();
  plan_next_round(outcomes);
}

bool StudyRun::is_sound() const { return std::ranges::all_of(breakdowns_, &std::string::empty); }

void StudyRun::analyse(Outcomes outcomes) {
  try {
    const Outcomes own = replays_.own(outcomes);
    findings_ = findings_of(study(), request_, own);
    if (is_sound() && study().draw) draw_what_ran(study(), request_, own, findings_);
    replays_.complete(study(), request_, outcomes, findings_);
    const int studies = build_info().built_in_studies + options_.plugin_studies;
    judgement_ = judge_measurements(study(), request_.tier, references_, findings_.measurements,
                                    plan_, miss_rate_per_study(studies));
    if (!is_sound()) return;
    for (const Figure& figure : findings_.figures) validate(figure);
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
    if (before->verdict != Verdict::inconclusive && before->verdict != Verdict::error)
      check = *before;
  }
}

void StudyRun::report_breakdowns() {
  const auto is_broken = [&](std::size_t outcome) { return !breakdowns_[outcome].empty(); };
  if (is_sound()) return;

  std::vector<Measurement> runs;
  for (std::size_t i = 0; i < plan_.size(); ++i) {
    runs.push_back({.quantity = fmt::format(
                        "{}_run", protocol_name({plan_[i].protocol, {}, 0, options_.dynamics})),
                    .outcomes = {i}});
  }
  const std::vector<Subject> subjects = subjects_of(study(), runs, plan_);
  for (std::size_t i = 0; i < plan_.size(); ++i) {
    if (!is_broken(i)) continue;
    Check error = error_check(study(), runs[i].quantity, subjects[i], breakdowns_[i]);
    // A replay shares runs with the study's own plan.
    if (std::ranges::count(errors_, error.id, &Check::id) == 0) errors_.push_back(std::move(error));
  }
  for (std::size_t i = 0; i < judgement_.checks.size(); ++i) {
    const Measurement& measurement = findings_.measurements[judgement_.measurement_of[i]];
    const auto broken = std::ranges::find_if(measurement.outcomes, is_broken);
    if (broken == measurement.outcomes.end()) continue;
    mark_as_error(judgement_.checks[i], breakdowns_[*broken]);
  }
  findings_.notes = {fmt::format("{}: no figures or tables, as a run broke down", study().name)};
}

void StudyRun::plan_next_round(Outcomes outcomes) {
  if (rounds_judged_ == most_rounds(plan_, request_.tier)) return;
  const auto share_of = [&](std::size_t k) {
    return plan_[k].replicas == 0 ? 1 : 1.0 * outcomes[k].experiment.replicas / plan_[k].replicas;
  };
  std::set<std::size_t> too_noisy;
  for (std::size_t i = 0; i < judgement_.checks.size(); ++i) {
    const Check& check = judgement_.checks[i];
    const Measurement& measurement = findings_.measurements[judgement_.measurement_of[i]];
    if (check.verdict != Verdict::inconclusive || !doubt_about(measurement, outcomes).empty())
      continue;
    const bool is_opening =
        std::ranges::any_of(measurement.outcomes, [&](std::size_t k) { return share_of(k) < 1; });
    for (const std::size_t k : measurement.outcomes) {
      // No run is doubled while another of the check's still lacks its planned replicas.
      if (is_opening && share_of(k) >= 1) continue;
      // A check that does not gate gets no more than those, and only at a tier that can decide its
      // claim.
      if (gates(check) ||
          (is_opening && check.scope != Scope::partial && may_be_settled(check, share_of(k))))
        too_noisy.insert(k);
    }
  }
  for (const std::size_t k : too_noisy) {
    if (enlargements_[k] + 1 == replicas_by_round(plan_[k], request_.tier).size()) continue;
    ++enlargements_[k];
    wants_round_ = true;
  }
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
  for (const Figure& figure : findings_.figures) {
    results.figures.emplace_back(figure).study = study().name;
  }
  for (const ReportTable& table : findings_.tables) {
    results.tables.emplace_back(table).study = study().name;
  }
  for (const auto* notes : {&findings_.notes, &judgement_.notes}) {
    results.notes.insert(results.notes.end(), notes->begin(), notes->end());
  }
  for (const auto* list : {&findings_.skipped, &judgement_.skipped}) {
    for (const Skipped& skipped : *list) {
      results.skipped.emplace_back(skipped).study = study().name;
      results.notes.push_back(note_on(results.skipped.back()));
    }
  }
}

bool StudyRun::has_failed() const {
  return !errors_.empty() || std::ranges::any_of(judgement_.checks, [](const Check& check) {
    return check.verdict == Verdict::fail || check.verdict == Verdict::error;
  });
}

}  // namespace sdpd
