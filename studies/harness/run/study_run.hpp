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

  /// Why planned runs can show nothing, each reason once.
  std::set<std::string> doubts() const;

  /// To be run before `plan`.
  std::vector<Job> pilot_jobs() const { return jobs_of(pilots_, options_.dynamics); }
  /// Settles the experiments, once the pool has run `pilot_jobs()`.
  void plan(const JobPool& pool);
  /// After `plan`, adds the runs behind any stored baselines that the plan lacks.
  void add_replays();
  const std::vector<Experiment>& experiments() const { return plan_; }
  const Dynamics& dynamics() const { return options_.dynamics; }
  const Request& request() const { return request_; }

  /// The jobs that the next round needs, those of earlier rounds included.
  std::vector<Job> jobs() const { return jobs_of(this_round(), options_.dynamics); }
  /// Judges once the pool has run `jobs()`, and plans more replicas behind inconclusive checks.
  void judge_round(const JobPool& pool);
  bool wants_round() const { return wants_round_; }

  const Study& study() const { return *options_.studies.front(); }
  /// Adds the checks, figures, tables and notes of the last round.
  void add_to(Results& results) const;
  bool has_failed() const;

 private:
  /// The plan, with the replicas that each experiment has reached.
  std::vector<Experiment> this_round() const;
  void analyse(Outcomes outcomes);
  void keep_decided(const std::vector<Check>& earlier);
  void report_breakdowns();
  void plan_next_round(Outcomes outcomes);
  bool is_sound() const;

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

  std::vector<std::string> breakdowns_;  ///< for each experiment; empty for a sound one
  Findings findings_;
  Judgement judgement_;
  std::vector<Check> errors_;
};

}  // namespace sdpd
