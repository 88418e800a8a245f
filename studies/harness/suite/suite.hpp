#pragma once

#include <vector>

#include "studies/harness/suite/study_run.hpp"

namespace sdpd {

enum class OnFailure { go_on, stop };

/// The studies of one run: `Suite(options).run(pool)` gives their results.
class Suite {
 public:
  /// Plans every study and reads its references. Bad input throws InputError here, before any work.
  explicit Suite(RunOptions options);

  /// The jobs of the first look, each once. Not after `run`.
  std::vector<Job> jobs() const;

  /// To stop on failure, studies go one at a time, cheapest first. Call it once.
  Results run(JobPool& pool, OnFailure on_failure = OnFailure::go_on);

  /// After `run`, these hold the measurements behind the checks.
  const std::vector<StudyRun>& studies() const { return studies_; }

 private:
  RunOptions options_;
  std::vector<StudyRun> studies_;
};

}  // namespace sdpd
