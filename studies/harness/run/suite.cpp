#include "studies/harness/run/suite.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/harness/run/lapses.hpp"
#include "studies/harness/run/run_options.hpp"

namespace sdpd {
namespace {

/// Probes of single steps do not count, since they find most faults and should come first.
double work_of_study(const StudyRun* study) {
  double work = 0;
  for (const Job& job : study->jobs())
    work += static_cast<double>(job.parameters.steps) * particle_count(job.parameters);
  return work;
}

std::string title_of_studies(std::span<StudyRun* const> studies) {
  return studies.size() == 1 ? std::string(studies.front()->study().name)
                             : fmt::format("{} studies", studies.size());
}

/// Judges the round that has ended, and says at once if that was the last and the study did not
/// pass.
void conclude_round(StudyRun& study, const JobPool& pool) {
  study.judge_round(pool);
  if (study.wants_round()) return;
  Results own;
  study.add_to(own);
  if (own.checks.empty() || verdict_of(own) == Verdict::pass) return;
  const Checks worst = gating(all_checks(own));
  pool.remark(fmt::format("{}: {}{}", one_line(study.study().name),
                          lower_cased(std::string(overall_verdict(own))),
                          worst.empty() ? "" : ", first at " + one_line(worst.front()->id)));
}

/// No study waits for another's round.
void run_to_the_end(std::span<StudyRun* const> studies, JobPool& pool) {
  std::vector<JobRounds> rounds;
  for (StudyRun* study : studies) {
    rounds.push_back({study->jobs(), [study, &pool] {
                        conclude_round(*study, pool);
                        return study->wants_round() ? study->jobs() : std::vector<Job>();
                      }});
  }
  pool.run(std::move(rounds), title_of_studies(studies));
}

/// Every study has its first round before any has a second. Returns the names of the studies that
/// were left out, or left unfinished.
std::vector<std::string> run_until_failure(std::vector<StudyRun*> studies, JobPool& pool) {
  for (int round = 1; !studies.empty(); ++round) {
    for (auto study = studies.begin(); study != studies.end(); ++study) {
      pool.run((*study)->jobs(),
               title_of_studies({study, 1}) + (round == 1 ? "" : fmt::format(", round {}", round)));
      conclude_round(**study, pool);
      if (!(*study)->has_failed()) continue;
      std::vector<std::string> left_out;
      for (const StudyRun* other : studies) {
        if (other != *study && other->wants_round()) left_out.emplace_back(other->study().name);
      }
      return left_out;
    }
    std::erase_if(studies, [](const StudyRun* study) { return !study->wants_round(); });
  }
  return {};
}

}  // namespace

Suite::Suite(RunOptions options) : options_(std::move(options)) {
  request_of(options_);
  claims_ = read_claims(options_.references_folder());
  if (options_.references && kind_of_folder(*options_.references) == FolderKind::gate)
    gate_ = Gate::read(*options_.references);
  for (const RunOptions& alone : each_alone(options_))
    studies_.emplace_back(*alone.studies.front(), alone);
  // A study that a gate guards must run, and the gate says so.
  const auto is_refused = [&](const StudyRun& run) {
    return !run.refusal().empty() &&
           (!gate_ || gate_->of(run.request().reference_scheme, run.study().name).empty());
  };
  if (!studies_.empty() && std::ranges::all_of(studies_, is_refused)) {
    throw InputError(fmt::format("{}. {}", no_study_applies, studies_.front().refusal()));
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

std::vector<Job> Suite::jobs(Replicated replicated) const {
  std::vector<Job> jobs;
  std::set<std::string> names;
  for (const StudyRun& study : studies_) {
    for (const Job& job : replicated == Replicated::as_planned
                              ? jobs_of(study.experiments(), study.dynamics())
                              : study.jobs()) {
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

  // The cheapest verdicts come first.
  std::ranges::stable_sort(studies, {}, work_of_study);
  std::vector<std::string> left_out;
  if (on_failure == OnFailure::stop) {
    left_out = run_until_failure(studies, pool);
  } else {
    run_to_the_end(studies, pool);
  }

  std::map<std::string_view, int> runs_of_study;
  for (const StudyRun& study : studies_) {
    const int count = ++runs_of_study[study.study().name];
    study.add_to(results, count == 1 ? "" : fmt::format("-{}", count));
  }
  if (gate_)
    std::ranges::move(lapses_of(*gate_, options_, studies_), std::back_inserter(results.skipped));
  if (!left_out.empty()) {
    results.notes.push_back("--fail-fast stopped the run before " + joined(left_out, ", ") +
                            " could end");
  }
  for (const std::string& study : left_out) {
    results.skipped.push_back(
        {.reason = "--fail-fast stopped the run", .study = study, .omission = Status::not_judged});
  }
  results.notes.insert(results.notes.end(), pool.notes().begin(), pool.notes().end());
  results.provenance.threads = pool.workers();
  results.provenance.reused_jobs = pool.reused_jobs();
  results.provenance.wall_seconds = Seconds(std::chrono::steady_clock::now() - began).count();

  return results;
}

}  // namespace sdpd
