#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <thread>
#include <vector>

#include "studies/harness/io/interruption.hpp"
#include "studies/harness/io/machine.hpp"
#include "studies/harness/jobs/job.hpp"
#include "studies/harness/jobs/job_store.hpp"

namespace sdpd {

/// Does what advance_job does, here or on another machine.
using Worker = std::function<JobState(const Job&, JobState, Seconds, const Watcher&)>;

enum class Commentary { none, standard_error };

struct PoolOptions {
  int threads = available_cores();
  std::vector<Worker> remote_workers;
  std::optional<JobStore> store;  ///< none to keep nothing
  Seconds checkpoint_interval{30};
  Commentary commentary = Commentary::standard_error;
};

/// Jobs that the workers' threads take in turn: the lowest rank first, and the longest within it.
class JobQueue {
 public:
  explicit JobQueue(const PoolOptions& options);
  JobQueue(const JobQueue&) = delete;
  JobQueue& operator=(const JobQueue&) = delete;
  /// Jobs that have not ended are paused.
  ~JobQueue();

  /// `state` belongs to the workers for as long as the queue `holds` it.
  void add(const Job& job, JobState& state, std::size_t rank);
  /// Hands the workers what was added, all at once so that they take it in its order.
  void start();
  bool holds(const JobState* state) const;
  /// Until a job has ended, or for a moment. Throws what a worker has thrown.
  void wait();

  double fraction_of_work_done() const { return done_work_ / total_work_; }

 private:
  struct Entry {
    Job job;
    JobState* state;
  };
  /// By rank, and by the work's negative.
  using Entries = std::multimap<std::pair<std::size_t, double>, Entry>;

  bool is_stopping() const { return is_closed_ || DeferredInterruption::pending(); }
  void work(const Worker& worker);
  void finish(const Worker& worker, const Job& job, JobState& state);

  const PoolOptions& options_;
  std::optional<DeferredInterruption> interruption_;
  Entries added_;
  double total_work_ = 0;
  std::atomic<double> done_work_ = 0;
  std::atomic<bool> is_closed_ = false;

  mutable std::mutex mutex_;  // guards what follows
  std::condition_variable arrival_, departure_;
  Entries waiting_;
  std::set<const JobState*> held_;
  bool has_news_ = false;
  std::exception_ptr failure_;

  std::vector<std::jthread> threads_;  // last, so that they end first
};

}  // namespace sdpd
