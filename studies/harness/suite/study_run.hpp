#pragma once

#include <string>
#include <vector>

#include "studies/harness/judging/checks.hpp"
#include "studies/harness/running/job_pool.hpp"
#include "studies/harness/suite/run_options.hpp"

namespace sdpd {

/// One study on its way from plan to verdicts. It counts its own replicas, so its checks are the
/// same whichever other studies run.
class StudyRun {
 public:
  /// Throws InputError for options or references that the study cannot work with.
  StudyRun(const Study& study, RunOptions options);

  /// The jobs that the next look needs, those of earlier looks included.
  std::vector<Job> jobs() const;
  /// Judges once the pool has run `jobs()`, and plans more replicas behind inconclusive checks.
  void look(const JobPool& pool);
  bool wants_look() const { return wants_look_; }

  const Study& study() const { return *options_.studies.front(); }
  const Findings& findings() const { return findings_; }
  /// Adds the checks, figures, tables and notes of the last look.
  void add_to(Results& results) const;
  bool has_failed() const;

 private:
  void analyse(std::vector<Outcome> outcomes);
  void keep_decided(const std::vector<Check>& earlier);
  void report_breakdowns();
  void plan_next_look();

  RunOptions options_;
  Request request_;
  std::vector<Experiment> plan_;
  References references_;

  int looks_taken_ = 0;
  bool wants_look_ = true;
  std::vector<std::string> breakdowns_;  ///< for each experiment; empty for a sound one
  Findings findings_;
  Judgement judgement_;
  std::vector<Check> errors_;
};

}  // namespace sdpd
