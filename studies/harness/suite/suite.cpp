#include "studies/harness/suite/suite.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "studies/harness/settings/choices.hpp"
#include "studies/harness/suite/provenance.hpp"

namespace sdpd {
namespace {

double work_of(const StudyRun* study) {
  double work = 0;
  for (const Job& job : study->jobs()) work += sdpd::work_of(job);
  return work;
}

/// The studies' jobs share the pool at each look.
void take_looks(std::vector<StudyRun*> studies, JobPool& pool, OnFailure on_failure) {
  for (int look = 1; !studies.empty(); ++look) {
    std::vector<Job> jobs;
    for (const StudyRun* study : studies)
      std::ranges::move(study->jobs(), std::back_inserter(jobs));
    const std::string title = studies.size() == 1 ? std::string(studies.front()->study().name)
                                                  : fmt::format("{} studies", studies.size());
    pool.run(jobs, look == 1 ? title : fmt::format("{}, look {}", title, look));
    for (StudyRun* study : studies) study->look(pool);
    std::erase_if(studies, [&](const StudyRun* study) {
      return !study->wants_look() || (on_failure == OnFailure::stop && study->has_failed());
    });
  }
}

/// Returns the names of the studies left out.
std::vector<std::string> run_until_failure(std::vector<StudyRun*> studies, JobPool& pool) {
  std::ranges::stable_sort(studies, {}, [](const StudyRun* study) { return work_of(study); });
  std::vector<std::string> left_out;
  bool failed = false;
  for (StudyRun* study : studies) {
    if (failed) {
      left_out.emplace_back(study->study().name);
    } else {
      take_looks({study}, pool, OnFailure::stop);
      failed = study->has_failed();
    }
  }
  return left_out;
}

}  // namespace

Suite::Suite(RunOptions options) : options_(std::move(options)) {
  request_of(options_);
  for (const Study* study : options_.studies) studies_.emplace_back(*study, options_);
}

std::vector<Job> Suite::jobs() const {
  std::vector<Job> jobs;
  std::set<std::string> names;
  for (const StudyRun& study : studies_) {
    for (const Job& job : study.jobs()) {
      if (names.insert(job_name(job)).second) jobs.push_back(job);
    }
  }
  return jobs;
}

Results Suite::run(JobPool& pool, OnFailure on_failure) {
  const auto began = std::chrono::steady_clock::now();
  Results results{.provenance = provenance_of(options_)};
  std::vector<StudyRun*> studies;
  studies.reserve(studies_.size());
  for (StudyRun& study : studies_) studies.push_back(&study);

  std::vector<std::string> left_out;
  if (on_failure == OnFailure::stop) {
    left_out = run_until_failure(studies, pool);
  } else {
    take_looks(studies, pool, on_failure);
  }

  for (const StudyRun& study : studies_) study.add_to(results);
  if (!left_out.empty()) {
    results.notes.push_back("--fail-fast stopped the run before " + joined(left_out, ", "));
  }
  results.notes.insert(results.notes.end(), pool.notes().begin(), pool.notes().end());
  results.provenance.threads = pool.workers();
  results.provenance.wall_seconds = Seconds(std::chrono::steady_clock::now() - began).count();
  return results;
}

}  // namespace sdpd
