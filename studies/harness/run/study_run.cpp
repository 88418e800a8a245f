#include "studies/harness/run/study_run.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "studies/harness/integrators/model_checks.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/build_info.hpp"
#include "studies/harness/run/planning.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/harness/verdicts/evidence.hpp"

namespace sdpd {
namespace {

/// Throws NotApplicable if the integrator can run none of the plan.
void refuse_if_nothing_runs(std::span<const Experiment> plan, const Integrator& integrator) {
  const auto runs = [&](const Experiment& one) {
    return standing_for(one, integrator).status == Status::judged;
  };
  if (plan.empty() || std::ranges::any_of(plan, runs)) return;
  throw NotApplicable(standing_for(plan.front(), integrator).reason);
}

/// Why the study does not apply to the integrator, as a clause; empty if it does.
std::string lack_for(const Study& study, const Request& request) {
  if (study.judges == Study::Models::sdpd && !request.model().is_the_papers)
    return request.integrator->title() + " solves " + request.integrator->solved_model();
  return request.integrator->lack(study.needs);
}

bool are_sound(Outcomes outcomes) {
  return std::ranges::none_of(
      outcomes, [](const Outcome& one) { return one.standing.status == Status::broken; });
}

/// Which sizes of the paper tier are not among the runs, as a sentence; empty if none is lacking.
std::string shortfall_of(const Study& study, Request request, Outcomes ran) {
  if (!request.settings.empty() || request.tier == Tier::paper || !request.model().is_the_papers)
    return "";
  const std::string tier(name_of(std::exchange(request.tier, Tier::paper)));
  request.pilots.clear();
  std::set<double> lacking;
  for (const Experiment& run : study.plan(request)) {
    if (run.key.empty()) lacking.insert(run.parameters.K);
  }
  for (const Outcome& outcome : main_runs(ran)) lacking.erase(outcome.parameters().K);
  if (lacking.empty()) return "";
  return fmt::format("The {} tier draws fewer sizes than the paper: --tier paper adds K = {}.",
                     tier, fmt::join(lacking, ", "));
}

/// The study draws only what ran, so the measurements point into that while it does.
void draw_what_ran(const Study& study, const Request& request, Outcomes outcomes,
                   Findings& findings) {
  std::vector<Outcome> ran;
  std::vector<std::size_t> new_place;
  for (const Outcome& outcome : outcomes) {
    new_place.push_back(ran.size());
    if (!outcome.was_skipped()) ran.push_back(outcome);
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
  for (Figure& figure : findings.figures) {
    figure.caption += " Run with: " + states_text(states) + ".";
    const auto is_it = [&](std::string_view name) { return has_number(figure.id, name); };
    if (std::ranges::any_of(study.makes, is_it))
      figure.shortfall = shortfall_of(study, request, ran);
  }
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

/// A claim is asked for at a tier that can decide it, and any other reported check from the ci
/// tier on.
bool is_asked_for(const Check& check, Tier tier) {
  return check.claim.empty() ? tier != Tier::quick : check.scope == Scope::complete;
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
    const Standing standing = standing_of(measurement, outcomes);
    if (standing.status != Status::does_not_apply && standing.status != Status::not_judged)
      return false;
    add_skipped(findings.skipped, standing, measurement.quantity);
    return true;
  });
  measure_plugin_models(outcomes, *request.integrator, findings.measurements);
  if (!request.model().is_the_papers) drop_claims(findings);
  return findings;
}

StudyRun::StudyRun(const Study& study, RunOptions options)
    : options_(std::move(options)),
      references_(options_.references_folder(study), study, request_of(options_), options_.against),
      request_(references_.request()) {
  options_.studies = {&study};
  // Each part of a gate has a run of its own. An older gate may hold rows that were left behind.
  std::error_code absent;
  const bool is_alone = std::exchange(options_.parts, {}).empty();
  const Coverage coverage =
      is_alone && std::filesystem::exists(options_.references_folder(study) / gate_file, absent)
          ? Coverage::all_that_agree
          : Coverage::own_baselines;
  if (study.origin == StudyOrigin::plugin) options_.dynamics.plugin_study = study.name;
  if (const std::string lack = lack_for(study, request_); !lack.empty()) {
    findings_.skipped = {{"its checks do not apply, as " + lack}};
    return;
  }
  try {
    request_.settings = resolved_settings(study, request_);
    references_.resolve(request_.settings, coverage);
    std::vector<Experiment> plan = plan_of(study, request_);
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
  pilots_ = pilots_of(study, request_);
}

std::string StudyRun::command_with(const ParameterTexts& remedy) const {
  constexpr int halves_the_error = 4;
  RunOptions settled = options_;
  for (const auto& [key, text] : remedy) settled.settings[key] = text;
  if (remedy.empty()) settled.replica_factor *= halves_the_error;
  return command_for(settled);
}

std::set<std::string> StudyRun::doubts() const {
  std::set<std::string> all;
  for (const Experiment& experiment : plan_) {
    if (experiment.prospect.status == Status::judged) continue;
    all.insert(fmt::format("{}: {}. This would do: {}", study().name, experiment.prospect.reason,
                           command_with(experiment.prospect.remedy)));
  }
  return all;
}

void StudyRun::plan(const JobPool& pool) {
  if (pilots_.empty()) return;
  for (const Experiment& pilot : std::exchange(pilots_, {})) {
    request_.pilots.push_back(gather(pilot, options_.dynamics, pool));
  }
  plan_ = plan_of(study(), request_);
}

void StudyRun::add_replays() {
  if (plan_.empty()) return;
  replays_ = Replays(study(), request_, references_.due_baselines(), plan_);
  for (Experiment& experiment : plan_) allow_more_replicas(experiment, options_.replica_factor);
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

  std::vector<Outcome> outcomes;
  for (const Experiment& experiment : this_round())
    outcomes.push_back(gather(experiment, options_.dynamics, pool));
  job_seconds_ = 0;
  for (const Job& job : jobs()) job_seconds_ += pool.result(job).seconds;
  analyse(outcomes);
  keep_decided(earlier);
  withhold_verdicts(outcomes, findings_.measurements, judgement_);
  note_unjudged_essentials(judgement_.checks, findings_);
  report_breakdowns(outcomes);
  plan_next_round(outcomes);
  if (!wants_round_) say_what_would_settle(outcomes);
}

void StudyRun::analyse(Outcomes outcomes) {
  unmeasured_.clear();
  try {
    const Outcomes own = replays_.own(outcomes);
    findings_ = findings_of(study(), request_, own);
    if (are_sound(outcomes) && study().draw) draw_what_ran(study(), request_, own, findings_);
    unmeasured_ = replays_.complete(study(), outcomes, findings_);
    // Borrowed baselines may be of runs that this integrator cannot make, which have a note
    // already.
    if (options_.against && std::ranges::any_of(outcomes, &Outcome::was_skipped))
      unmeasured_.clear();
    for (const ReferenceRow& row : unmeasured_) {
      add_skipped(findings_.skipped,
                  no_evidence("the runs gave no value for these stored baselines"), row.quantity);
    }
    const int studies = build_info().built_in_studies + options_.plugin_studies;
    judgement_ = judge_measurements(study(), request_.tier, references_, findings_.measurements,
                                    plan_, miss_rate_per_study(studies));
    if (!are_sound(outcomes)) return;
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

void StudyRun::report_breakdowns(Outcomes outcomes) {
  if (are_sound(outcomes)) return;
  std::vector<Measurement> runs;
  for (std::size_t i = 0; i < plan_.size(); ++i) {
    runs.push_back({.quantity = fmt::format(
                        "{}_run", protocol_name({plan_[i].protocol, {}, 0, options_.dynamics})),
                    .outcomes = {i}});
  }
  const std::vector<Subject> subjects = subjects_of(study(), runs, plan_);
  for (std::size_t i = 0; i < plan_.size(); ++i) {
    if (outcomes[i].standing.status != Status::broken) continue;
    Check error = error_check(study(), runs[i].quantity, subjects[i], outcomes[i].standing.reason);
    // A replay shares runs with the study's own plan.
    if (std::ranges::count(errors_, error.id, &Check::id) == 0) errors_.push_back(std::move(error));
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
    if (check.verdict != Verdict::inconclusive ||
        standing_of(measurement, outcomes).status != Status::judged)
      continue;
    const bool is_opening =
        std::ranges::any_of(measurement.outcomes, [&](std::size_t k) { return share_of(k) < 1; });
    for (const std::size_t k : measurement.outcomes) {
      // No run is doubled while another of the check's still lacks its planned replicas.
      if (is_opening && share_of(k) >= 1) continue;
      // A check that does not gate gets no more than those, and only where it is asked for.
      if (gates(check) ||
          (is_opening && is_asked_for(check, request_.tier) && may_be_settled(check, share_of(k))))
        too_noisy.insert(k);
    }
  }
  // A fit that is lost in the noise may come out with more replicas.
  for (const ReferenceRow& row : has_failed() ? std::vector<ReferenceRow>() : unmeasured_) {
    for (const std::size_t k : runs_behind(row, plan_)) too_noisy.insert(k);
  }
  for (const std::size_t k : too_noisy) {
    if (enlargements_[k] + 1 == replicas_by_round(plan_[k], request_.tier).size()) continue;
    ++enlargements_[k];
    wants_round_ = true;
  }
}

void StudyRun::say_what_would_settle(Outcomes outcomes) {
  for (std::size_t i = 0; i < judgement_.checks.size(); ++i) {
    Check& check = judgement_.checks[i];
    if (check.verdict != Verdict::inconclusive || !gates(check)) continue;
    const Standing standing =
        standing_of(findings_.measurements[judgement_.measurement_of[i]], outcomes);
    if (standing.status == Status::judged) {
      check.explanation = "its interval reaches past the tolerance. More replicas may settle it: " +
                          command_with({});
    } else if (!standing.remedy.empty()) {
      check.explanation += ". This would do: " + command_with(standing.remedy);
    }
  }
  const auto has_no_evidence = [](const Skipped& one) {
    return one.omission == Status::no_evidence;
  };
  if (std::ranges::none_of(findings_.skipped, has_no_evidence)) return;
  std::set<std::string> commands;
  if (!unmeasured_.empty()) commands.insert(command_with({}));
  for (const Skipped& skipped : findings_.skipped) {
    if (!skipped.remedy.empty()) commands.insert(command_with(skipped.remedy));
  }
  for (const std::string& command : commands)
    findings_.notes.push_back(
        fmt::format("{}: this may give a verdict: {}", study().name, command));
}

void StudyRun::add_to(Results& results, const std::string& suffix) const {
  const std::string rerun_command = command_for(options_);
  for (const auto* checks : {&errors_, &judgement_.checks}) {
    for (Check check : *checks) {
      check.rerun_command = rerun_command;
      check.id += suffix;
      if (!check.follows.empty()) check.follows += suffix;
      for (std::string& id : check.gated_by) id += suffix;
      results.checks.push_back(std::move(check));
    }
  }
  auto& times = results.provenance.study_times;
  (times ? *times : times.emplace()).push_back({std::string(study().name), job_seconds_});
  if (findings_.step_cost) results.provenance.step_cost = findings_.step_cost;
  const auto add_all = [&](auto items, auto& all) {
    for (auto& item : items) {
      item.study = study().name;
      item.id += suffix;
      all.push_back(std::move(item));
    }
  };
  add_all(findings_.figures, results.figures);
  add_all(findings_.tables, results.tables);
  for (const auto* notes : {&findings_.notes, &judgement_.notes}) {
    results.notes.insert(results.notes.end(), notes->begin(), notes->end());
  }
  for (const auto* list : {&findings_.skipped, &judgement_.skipped}) {
    for (const Skipped& skipped : *list) {
      results.skipped.emplace_back(skipped).study = study().name;
      results.notes.push_back(note_on(results.skipped.back()));
      if (!skipped.remedy.empty()) results.notes.back() += "; set " + settings_text(skipped.remedy);
    }
  }
}

bool StudyRun::asks_for_baselines() const {
  return std::ranges::any_of(findings_.measurements,
                             [](const Measurement& one) { return one.baseline.has_value(); });
}

std::vector<std::string> StudyRun::lacking_baselines() const {
  const auto found = std::ranges::find(judgement_.skipped, Status::not_judged, &Skipped::omission);
  return found == judgement_.skipped.end() ? std::vector<std::string>() : found->quantities;
}

bool StudyRun::has_failed() const {
  return !errors_.empty() || std::ranges::any_of(judgement_.checks, [](const Check& check) {
    return check.verdict == Verdict::fail || check.verdict == Verdict::error;
  });
}

}  // namespace sdpd
