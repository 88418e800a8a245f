#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/run/replays.hpp"
#include "studies/harness/run/run_options.hpp"
#include "studies/harness/verdicts/checks.hpp"

namespace sdpd {

/// What the study measures. A measurement that rests on a skipped outcome is counted as skipped.
Findings findings_of(const Study& study, const Request& request, Outcomes outcomes);

/// One study on its way from plan to verdicts. It counts its own replicas, so its checks are the
/// same whichever other studies run.
class StudyRun {
 public:
  /// Throws InputError for options or references that the study cannot work with.
  StudyRun(const Study& study, RunOptions options);

  /// Why the settings do not apply to the study; empty if they do.
  const std::string& refusal() const { return refusal_; }

  /// Whether it applies to the integrator and the settings.
  bool applies() const { return !plan_.empty() || !errors_.empty(); }

  /// Why planned runs can show nothing, each reason once, with a command that can.
  std::set<std::string> doubts() const;

  /// To be run before `plan`.
  std::vector<Job> pilot_jobs() const { return jobs_of(pilots_, options_.dynamics); }

  /// Settles the experiments, once the pool has run `pilot_jobs()`.
  void plan(const JobPool& pool);

  /// After `plan`, adds the runs behind any due baselines that the plan lacks.
  void add_replays();

  const std::vector<Experiment>& experiments() const { return plan_; }
  const Dynamics& dynamics() const { return options_.dynamics; }
  const Request& request() const { return request_; }
  const References& references() const { return references_; }
  const Study& study() const { return *options_.studies.front(); }

  /// The jobs that the next round needs, those of earlier rounds included.
  std::vector<Job> jobs() const { return jobs_of(this_round(), options_.dynamics); }

  /// Judges once the pool has run `jobs()`, and plans more replicas behind inconclusive checks.
  void judge_round(const JobPool& pool);

  bool wants_round() const { return wants_round_; }
  bool has_failed() const;
  bool asks_for_baselines() const;

  /// The measurements for which the stored baselines of this very run have no row.
  std::vector<std::string> lacking_baselines() const;

  /// Adds the checks, figures, tables and notes of the last round. `suffix` ends their ids.
  void add_to(Results& results, const std::string& suffix = "") const;

 private:
  /// The plan, with the replicas that each experiment has reached.
  std::vector<Experiment> this_round() const;
  void analyse(Outcomes outcomes);
  void keep_decided(const std::vector<Check>& earlier);
  void report_breakdowns(Outcomes outcomes);
  void plan_next_round(Outcomes outcomes);
  void say_what_would_settle(Outcomes outcomes);
  /// The command of this run with the remedy's settings, or else with more replicas.
  std::string command_with(const ParameterTexts& remedy) const;

  RunOptions options_;
  References references_;
  Request request_;
  std::vector<Experiment> plan_, pilots_;
  Replays replays_;
  std::string refusal_;
  std::size_t rounds_judged_ = 0;
  std::map<std::size_t, std::size_t> enlargements_;  ///< by the place in the plan
  double job_seconds_ = 0;
  bool wants_round_ = true;
  Findings findings_;
  Judgement judgement_;
  std::vector<ReferenceRow> unmeasured_;  ///< due baselines for which the runs gave no value
  std::vector<Check> errors_;
};

}  // namespace sdpd
