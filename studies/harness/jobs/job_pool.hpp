#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "studies/harness/jobs/job_queue.hpp"

namespace sdpd {

/// The positions of the jobs, longest first.
std::vector<std::size_t> longest_first(std::span<const Job> jobs);

/// Jobs that come in rounds, such as a study's.
struct JobRounds {
  std::vector<Job> jobs;
  /// Gives the next round's jobs once these have ended, or none. It is called on the thread that
  /// runs the pool, while the jobs of others go on.
  std::function<std::vector<Job>()> next = [] { return std::vector<Job>(); };
};

/// Runs jobs side by side and remembers how they ended, so that equal jobs run once.
class JobPool {
 public:
  explicit JobPool(PoolOptions options = {});

  /// Brings every job to its end, from where the store has it.
  void run(std::span<const Job> jobs, const std::string& title);
  /// The same for every round of each source. Those that come first are served first.
  void run(std::vector<JobRounds> sources, const std::string& title);

  /// How a job that was run or adopted ended.
  const JobState& result(const Job& job) const;
  /// Takes those of the jobs that have ended in another store, and returns how many they are.
  std::size_t adopt(std::span<const Job> jobs, const JobStore& store);

  /// Prints a line among those on the progress, unless there are none.
  void remark(const std::string& line) const;

  int workers() const;
  /// How many jobs the store or another process had finished.
  int reused_jobs() const { return reused_jobs_; }
  /// On stored files that could not be used.
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  struct Intake;
  Intake take_in(std::span<const Job> jobs, std::size_t rank, JobQueue& queue);

  PoolOptions options_;
  std::map<std::string, JobState> states_;
  std::vector<std::string> notes_;
  int reused_jobs_ = 0;
};

/// Whether the integrator can run the experiment, and if not, why.
Standing standing_for(const Experiment& experiment, const Integrator& integrator);

/// Of the experiments that the integrator can run.
std::vector<Job> jobs_of(std::span<const Experiment> experiments, const Dynamics& dynamics);

/// What the pool has of an experiment whose jobs it ran. It has no replicas unless all finished.
Outcome gather(const Experiment& experiment, const Dynamics& dynamics, const JobPool& pool);

}  // namespace sdpd
