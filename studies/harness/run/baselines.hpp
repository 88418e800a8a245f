#pragma once

#include <string>
#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/run/study_run.hpp"

namespace sdpd {

/// A baseline has this many times the planned replicas of its tier.
inline constexpr int baseline_replica_factor = 4;

/// A user's baseline that is too noisy for its tolerance gets up to this many times more.
inline constexpr int most_baseline_boost = 4;

/// The `tolerance_reason` of one that is still too noisy then.
inline constexpr const char* set_by_noise =
    "the least that this baseline resolves, ten of its standard errors";

/// Measures the baselines of one study, tier and set of settings, from noise that no run draws.
class BaselineRun {
 public:
  /// Plans, once `pilots` has taken the pilot runs. Throws InputError if the runs can show nothing.
  BaselineRun(const Study& study, const RunOptions& options, JobPool& pilots);

  const Study& study() const { return run_.study(); }
  bool applies() const { return run_.applies(); }
  std::string scheme() const { return dynamics_.integrator->name(); }
  /// As a baseline's `tiers` has it.
  std::string name() const { return run_name(run_.request().tier, run_.request().settings); }
  /// The same with the settings as they were typed, by which an older file names the run.
  const std::string& typed_name() const { return typed_name_; }
  const std::filesystem::path& folder() const { return folder_; }
  std::filesystem::path file() const {
    return folder_ / reference_file_name(ReferenceKind::baseline, study().name);
  }

  std::vector<Job> jobs() const { return jobs_of(plan_, dynamics_); }

  /// Throws std::runtime_error if a run breaks down or shows nothing, or a value is not finite.
  std::vector<ReferenceRow> measure(JobPool& pool);

  /// `stored` with the rows of this scheme and run replaced by `fresh`. Of two rows for one
  /// measurement that different tiers ask for, the one with more replicas serves both.
  std::vector<ReferenceRow> merged(std::vector<ReferenceRow> stored,
                                   const std::vector<ReferenceRow>& fresh) const;

 private:
  std::vector<Measurement> measurements(JobPool& pool) const;
  /// Doubles the replicas behind the noisy ones. Returns whether any had room for that.
  bool add_replicas(const std::vector<Measurement>& all);

  StudyRun run_;
  std::string typed_name_;
  std::filesystem::path folder_;
  Dynamics dynamics_;
  std::vector<Experiment> plan_;  ///< a run that no baseline rests on has no replicas
};

/// A line for each row that is new, changed or gone.
std::vector<std::string> baseline_changes(const std::vector<ReferenceRow>& before,
                                          const std::vector<ReferenceRow>& after);

}  // namespace sdpd
