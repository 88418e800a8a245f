#pragma once

#include <string>
#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/run/run_options.hpp"
#include "studies/harness/verdicts/reference_file.hpp"

namespace sdpd {

/// A baseline has this many times the planned replicas of its tier.
inline constexpr int baseline_replica_factor = 4;

/// The `tolerance_reason` of a user's baseline that is too noisy for the study's own tolerance.
inline constexpr const char* set_by_noise =
    "the least that this baseline resolves, ten of its standard errors";

/// The jobs that `measure_baselines` would run, once `pilots` has taken the pilot runs.
std::vector<Job> baseline_jobs(const Study& study, const RunOptions& options, JobPool& pilots);

/// The baselines that a study asks for at the tier of `options`, from noise that no run draws.
/// Throws std::runtime_error if a run breaks down or a value is not finite.
std::vector<ReferenceRow> measure_baselines(const Study& study, const RunOptions& options,
                                            JobPool& pool);

/// `stored` with the rows of the tier, settings and scheme of `options` replaced by `fresh`. Of two
/// rows for one measurement that different tiers ask for, the one with more replicas serves both.
std::vector<ReferenceRow> merged_baselines(std::vector<ReferenceRow> stored,
                                           const std::vector<ReferenceRow>& fresh,
                                           const RunOptions& options);

/// A line for each row that is new, changed or gone.
std::vector<std::string> baseline_changes(const std::vector<ReferenceRow>& before,
                                          const std::vector<ReferenceRow>& after);

}  // namespace sdpd
