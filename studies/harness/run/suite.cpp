#include "studies/harness/run/suite.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "studies/harness/io/words.hpp"
#include "studies/harness/run/run_options.hpp"

namespace sdpd {
namespace {

double work_of_study(const StudyRun* study) {
  double work = 0;
  for (const Job& job : study->jobs()) work += work_of(job);
  return work;
}

/// The studies' jobs share the pool.
void take_round(std::span<StudyRun* const> studies, JobPool& pool, int round) {
  std::vector<Job> jobs;
  for (const StudyRun* study : studies) std::ranges::move(study->jobs(), std::back_inserter(jobs));
  const std::string title = studies.size() == 1 ? std::string(studies.front()->study().name)
                                                : fmt::format("{} studies", studies.size());
  pool.run(jobs, round == 1 ? title : fmt::format("{}, round {}", title, round));
  for (StudyRun* study : studies) study->judge_round(pool);
}

void drop_finished(std::vector<StudyRun*>& studies) {
  std::erase_if(studies, [](const StudyRun* study) { return !study->wants_round(); });
}

void run_to_the_end(std::vector<StudyRun*> studies, JobPool& pool) {
  for (int round = 1; !studies.empty(); ++round, drop_finished(studies)) {
    take_round(studies, pool, round);
  }
}

/// Every study has its first round before any has a second, which costs as much again. Returns the
/// names of the studies left out.
std::vector<std::string> run_until_failure(std::vector<StudyRun*> studies, JobPool& pool) {
  std::ranges::stable_sort(studies, {}, [](const StudyRun* study) { return work_of_study(study); });
  for (int round = 1; !studies.empty(); ++round, drop_finished(studies)) {
    for (auto study = studies.begin(); study != studies.end(); ++study) {
      take_round({study, 1}, pool, round);
      if (!(*study)->has_failed()) continue;
      std::vector<std::string> left_out;
      while (round == 1 && ++study != studies.end()) left_out.emplace_back((*study)->study().name);
      return left_out;
    }
  }
  return {};
}

}  // namespace

Suite::Suite(RunOptions options) : options_(std::move(options)) {
  request_of(options_);
  claims_ = read_claims(options_.references_folder());
  for (const Study* study : options_.studies) studies_.emplace_back(*study, options_);
  const auto applies = [](const StudyRun& study) { return study.refusal().empty(); };
  if (!studies_.empty() && std::ranges::none_of(studies_, applies)) {
    throw InputError(studies_.front().refusal());
  }
}

std::vector<Job> Suite::pilot_jobs() const {
  std::vector<Job> jobs;
  for (const StudyRun& study : studies_)
    std::ranges::move(study.pilot_jobs(), std::back_inserter(jobs));
  return jobs;
}

void Suite::plan(JobPool& pool) {
  pool.run(pilot_jobs(), "pilot runs");
  for (StudyRun& study : studies_) study.plan(pool);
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
  Results results{.provenance = provenance_of(options_), .claims = claims_};
  plan(pool);
  for (const StudyRun& study : studies_) {
    for (const std::string& doubt : study.doubts()) pool.remark("warning: " + doubt);
  }
  std::vector<StudyRun*> studies;
  studies.reserve(studies_.size());
  for (StudyRun& study : studies_) {
    study.add_replays();
    studies.push_back(&study);
  }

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
  for (const std::string& study : left_out) {
    results.skipped.push_back({.reason = "--fail-fast stopped the run",
                               .study = study,
                               .omission = Omission::not_judged});
  }
  results.notes.insert(results.notes.end(), pool.notes().begin(), pool.notes().end());
  results.provenance.threads = pool.workers();
  results.provenance.reused_jobs = pool.reused_jobs();
  results.provenance.wall_seconds = Seconds(std::chrono::steady_clock::now() - began).count();

  return results;
}

}  // namespace sdpd
