#include "studies/harness/jobs/job_queue.hpp"

#include <algorithm>

namespace sdpd {

JobQueue::JobQueue(const PoolOptions& options) : options_(options) {
  // An MPI launcher kills its ranks too soon for them to answer.
  if (options.store && options.remote_workers.empty()) interruption_.emplace();
}

JobQueue::~JobQueue() {
  const std::lock_guard lock(mutex_);
  is_closed_ = true;
  arrival_.notify_all();
}

void JobQueue::add(const Job& job, JobState& state, std::size_t rank) {
  total_work_ += work_of(job) * (1 - fraction_done(job, state.step));
  added_.emplace(std::pair(rank, -work_of(job)), Entry{job, &state});
  const std::lock_guard lock(mutex_);
  held_.insert(&state);
}

bool JobQueue::holds(const JobState* state) const {
  const std::lock_guard lock(mutex_);
  return held_.contains(state);
}

void JobQueue::start() {
  if (added_.empty()) return;
  const std::lock_guard lock(mutex_);
  arrival_.notify_all();
  waiting_.merge(added_);
  const auto local = static_cast<std::size_t>(options_.threads);
  while (threads_.size() < std::min(held_.size(), local + options_.remote_workers.size())) {
    const std::size_t number = threads_.size();
    threads_.emplace_back(&JobQueue::work, this,
                          number < local ? advance_job : options_.remote_workers[number - local]);
  }
}

void JobQueue::wait() {
  std::unique_lock lock(mutex_);
  departure_.wait_for(lock, Seconds(0.1), [&] { return has_news_; });
  has_news_ = false;
  if (failure_) std::rethrow_exception(failure_);
}

void JobQueue::work(const Worker& worker) {
  std::unique_lock lock(mutex_);
  while (true) {
    arrival_.wait(lock, [&] { return is_stopping() || !waiting_.empty(); });
    if (is_stopping()) return;
    const Entry entry = std::move(waiting_.extract(waiting_.begin()).mapped());
    lock.unlock();
    std::exception_ptr failure;
    try {
      finish(worker, entry.job, *entry.state);
    } catch (...) {
      failure = std::current_exception();
    }
    lock.lock();
    if (failure && !failure_) failure_ = failure;
    if (failure) is_closed_ = true;
    if (!is_stopping()) held_.erase(entry.state);
    has_news_ = true;
    departure_.notify_one();
  }
}

void JobQueue::finish(const Worker& worker, const Job& job, JobState& state) {
  const double work = work_of(job);
  double counted = fraction_done(job, state.step);
  const auto count_up_to = [&](double fraction) {
    done_work_ += work * (fraction - counted);
    counted = fraction;
  };
  const Watcher watcher = [&](std::int64_t step) {
    count_up_to(fraction_done(job, step));
    return is_stopping() ? Pace::pause : Pace::go_on;
  };
  const auto began = std::chrono::steady_clock::now();
  const double earlier_seconds = state.seconds;
  while (!state.ended() && !is_stopping()) {
    state = worker(job, std::move(state), options_.checkpoint_interval, watcher);
    state.seconds = earlier_seconds + Seconds(std::chrono::steady_clock::now() - began).count();
    count_up_to(state.ended() ? 1 : fraction_done(job, state.step));
    if (options_.store) options_.store->save(job, state);
  }
}

}  // namespace sdpd
