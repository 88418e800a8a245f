#include "studies/harness/suite/suite.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "studies/harness/comparing/step_cost.hpp"
#include "studies/harness/settings/choices.hpp"
#include "studies/harness/suite/provenance.hpp"

namespace sdpd {
namespace {

double work_of(const StudyRun* study) {
  double work = 0;
  for (const Job& job : study->jobs()) work += sdpd::work_of(job);
  return work;
}

/// The studies' jobs share the pool.
void take_look(std::span<StudyRun* const> studies, JobPool& pool, int look) {
  std::vector<Job> jobs;
  for (const StudyRun* study : studies) std::ranges::move(study->jobs(), std::back_inserter(jobs));
  const std::string title = studies.size() == 1 ? std::string(studies.front()->study().name)
                                                : fmt::format("{} studies", studies.size());
  pool.run(jobs, look == 1 ? title : fmt::format("{}, look {}", title, look));
  for (StudyRun* study : studies) study->look(pool);
}

void drop_finished(std::vector<StudyRun*>& studies) {
  std::erase_if(studies, [](const StudyRun* study) { return !study->wants_look(); });
}

void run_to_the_end(std::vector<StudyRun*> studies, JobPool& pool) {
  for (int look = 1; !studies.empty(); ++look, drop_finished(studies)) {
    take_look(studies, pool, look);
  }
}

/// Every study has its first look before any has a second, which costs as much again. Returns the
/// names of the studies left out.
std::vector<std::string> run_until_failure(std::vector<StudyRun*> studies, JobPool& pool) {
  std::ranges::stable_sort(studies, {}, [](const StudyRun* study) { return work_of(study); });
  for (int look = 1; !studies.empty(); ++look, drop_finished(studies)) {
    for (auto study = studies.begin(); study != studies.end(); ++study) {
      take_look({study, 1}, pool, look);
      if (!(*study)->has_failed()) continue;
      std::vector<std::string> left_out;
      while (look == 1 && ++study != studies.end()) left_out.emplace_back((*study)->study().name);
      return left_out;
    }
  }
  return {};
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
    run_to_the_end(studies, pool);
  }

  for (const StudyRun& study : studies_) study.add_to(results);
  if (!left_out.empty()) {
    results.notes.push_back("--fail-fast stopped the run before " + joined(left_out, ", "));
  }
  results.notes.insert(results.notes.end(), pool.notes().begin(), pool.notes().end());
  results.provenance.threads = pool.workers();
  results.provenance.reused_jobs = pool.reused_jobs();
  results.provenance.wall_seconds = Seconds(std::chrono::steady_clock::now() - began).count();
  results.provenance.step_cost = step_cost_of(results);
  return results;
}

}  // namespace sdpd
