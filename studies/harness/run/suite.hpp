#pragma once

#include <optional>
#include <vector>

#include "studies/harness/run/gate.hpp"
#include "studies/harness/run/study_run.hpp"

namespace sdpd {

enum class OnFailure { go_on, stop };

/// CTest skips a test that prints this.
inline constexpr const char* no_study_applies = "No study applies";

/// Shards take the planned replicas, so that little is left for the machine that joins them.
enum class Replicated { for_the_first_round, as_planned };

/// The studies of one run: `Suite(options).run(pool)` gives their results.
class Suite {
 public:
  /// Plans every study and reads its references. Bad input throws InputError here, before any work.
  explicit Suite(RunOptions options);

  /// The jobs that the plans depend on.
  std::vector<Job> pilot_jobs() const;
  /// Runs those, and settles the plans.
  void plan(JobPool& pool);
  /// Each once. Between `plan` and `run`.
  std::vector<Job> jobs(Replicated replicated) const;

  /// Plans, unless that is done, then runs and judges. The cheapest studies go first, and
  /// one at a time if a failure is to stop the run. Call it once.
  Results run(JobPool& pool, OnFailure on_failure = OnFailure::go_on);

 private:
  RunOptions options_;
  std::vector<Claim> claims_;
  std::vector<StudyRun> studies_;
  std::optional<Gate> gate_;  ///< if the run names one
};

}  // namespace sdpd
