#include "studies/harness/jobs/job_pool.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <numeric>
#include <set>
#include <thread>

#include "studies/harness/io/interruption.hpp"
#include "studies/harness/jobs/progress.hpp"

namespace sdpd {
namespace {

/// The jobs of one call, taken in turn by the workers' threads.
class Batch {
 public:
  Batch(const std::vector<Job>& jobs, const std::vector<JobState*>& states,
        const PoolOptions& options)
      : jobs_(jobs), states_(states), options_(options), order_(longest_first(jobs)) {
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      total_work_ += work_of(jobs[i]) * (1 - fraction_done(jobs[i], states[i]->step));
    }
  }

  void run(std::vector<Worker> workers, const std::string& title) {
    workers.resize(std::min(workers.size(), jobs_.size()));
    std::optional<DeferredInterruption> interruption;
    // An MPI launcher kills its ranks too soon for them to answer.
    if (options_.store && options_.remote_workers.empty()) interruption.emplace();
    std::optional<Progress> progress;
    if (options_.commentary != Commentary::none) progress.emplace(title);

    std::vector<std::jthread> threads;
    threads.reserve(workers.size());
    for (const Worker& worker : workers) threads.emplace_back([&] { work(worker); });
    std::unique_lock lock(mutex_);
    while (!retirement_.wait_for(lock, Seconds(0.1), [&] { return retired_ == threads.size(); })) {
      if (progress) progress->show(done_work_ / total_work_);
    }
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  bool stopping() const { return failed_ || DeferredInterruption::pending(); }

  void work(const Worker& worker) {
    std::exception_ptr failure;
    try {
      for (std::size_t turn = next_++; turn < order_.size() && !stopping(); turn = next_++) {
        finish(worker, jobs_[order_[turn]], *states_[order_[turn]]);
      }
    } catch (...) {
      failure = std::current_exception();
      failed_ = true;
    }
    const std::lock_guard lock(mutex_);
    if (!failure_) failure_ = failure;
    ++retired_;
    retirement_.notify_one();
  }

  void finish(const Worker& worker, const Job& job, JobState& state) {
    const double work = work_of(job);
    double counted = fraction_done(job, state.step);
    const auto count_up_to = [&](double fraction) {
      done_work_ += work * (fraction - counted);
      counted = fraction;
    };
    const Watcher watcher = [&](std::int64_t step) {
      count_up_to(fraction_done(job, step));
      return stopping() ? Pace::pause : Pace::go_on;
    };
    const auto began = std::chrono::steady_clock::now();
    const double earlier_seconds = state.seconds;
    while (!state.ended() && !stopping()) {
      state = worker(job, std::move(state), options_.checkpoint_interval, watcher);
      state.seconds = earlier_seconds + Seconds(std::chrono::steady_clock::now() - began).count();
      count_up_to(state.ended() ? 1 : fraction_done(job, state.step));
      if (options_.store) options_.store->save(job, state);
    }
  }

  const std::vector<Job>& jobs_;
  const std::vector<JobState*>& states_;
  const PoolOptions& options_;
  std::vector<std::size_t> order_;
  double total_work_ = 0;
  std::atomic<double> done_work_ = 0;
  std::atomic<std::size_t> next_ = 0;
  std::atomic<bool> failed_ = false;

  std::mutex mutex_;  // guards what follows
  std::condition_variable retirement_;
  std::size_t retired_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

std::vector<std::size_t> longest_first(std::span<const Job> jobs) {
  std::vector<double> work(jobs.size());
  std::ranges::transform(jobs, work.begin(), work_of);
  std::vector<std::size_t> order(jobs.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) { return work[a] > work[b]; });
  return order;
}

JobPool::JobPool(PoolOptions options) : options_(std::move(options)) {}

void JobPool::run(std::span<const Job> jobs, const std::string& title) {
  std::vector<Job> unfinished;
  std::vector<JobState*> states;
  std::set<const JobState*> taken;
  int kept = 0;
  int resumed = 0;
  for (const Job& job : jobs) {
    const auto [entry, is_new] = states_.try_emplace(job_name(job));
    if (!is_new && entry->second.ended()) continue;
    if (!taken.insert(&entry->second).second) continue;
    JobState& state = entry->second;
    if (options_.store) {
      JobStore::Found found = options_.store->load(job);
      if (!found.damage.empty() && std::ranges::count(notes_, found.damage) == 0) {
        notes_.push_back(found.damage);
      }
      state = std::move(found.state);
      // Another program also fails for reasons that pass, such as a full disk or a lost licence.
      if (state.stage == Stage::broken && !job.dynamics.integrator->identity().empty()) state = {};
    }
    if (state.stage == Stage::paused) ++resumed;
    if (state.ended()) {
      ++kept;
    } else {
      unfinished.push_back(job);
      states.push_back(&state);
    }
  }
  reused_jobs_ += kept;
  if (kept > 0 || !unfinished.empty()) {
    std::string line = fmt::format("{}: {} jobs to run", title, unfinished.size());
    if (resumed > 0) line += fmt::format(", {} from a checkpoint", resumed);
    if (kept > 0) line += fmt::format(", {} already finished", kept);
    remark(line);
  }

  std::vector<Worker> workers(
      std::min(static_cast<std::size_t>(options_.threads), unfinished.size()), advance_job);
  workers.insert(workers.end(), options_.remote_workers.begin(), options_.remote_workers.end());
  Batch(unfinished, states, options_).run(std::move(workers), title);
}

const JobState& JobPool::result(const Job& job) const { return states_.at(job_name(job)); }

std::size_t JobPool::adopt(std::span<const Job> jobs, const JobStore& store) {
  int adopted = 0;
  for (const Job& job : jobs) {
    JobState state = store.load(job).state;
    if (!state.ended()) continue;
    states_[job_name(job)] = std::move(state);
    ++adopted;
  }
  reused_jobs_ += adopted;
  return static_cast<std::size_t>(adopted);
}

void JobPool::remark(const std::string& line) const {
  if (options_.commentary != Commentary::none) std::fprintf(stderr, "%s\n", line.c_str());
}

int JobPool::workers() const {
  return options_.threads + static_cast<int>(options_.remote_workers.size());
}

std::string lack_for(const Experiment& experiment, const Integrator& integrator) {
  const std::string lack = integrator.lack(experiment.needs);
  return lack.empty() ? integrator.lack(experiment.parameters) : lack;
}

std::vector<Job> jobs_of(std::span<const Experiment> experiments, const Dynamics& dynamics) {
  std::vector<Job> jobs;
  for (const Experiment& experiment : experiments) {
    if (!lack_for(experiment, *dynamics.integrator).empty()) continue;
    Dynamics own = dynamics;
    if (experiment.runs_on == RunsOn::reference) own.integrator = built_in_integrator();
    for (int replica = 0; replica < experiment.replicas; ++replica) {
      jobs.push_back({experiment.protocol, experiment.parameters, replica, own});
    }
  }
  return jobs;
}

Gathered gather(const Experiment& experiment, const Dynamics& dynamics, const JobPool& pool) {
  Gathered gathered{
      .outcome = {.experiment = experiment, .skipped = lack_for(experiment, *dynamics.integrator)}};
  for (const Job& job : jobs_of({&experiment, 1}, dynamics)) {
    const JobState& state = pool.result(job);
    if (state.stage == Stage::broken && experiment.blowup == Blowup::finding) {
      return {{.experiment = experiment, .blowup = state.breakdown}};
    }
    if (state.stage != Stage::finished) {
      return {{experiment}, fmt::format("replica {}: {}", job.replica, state.breakdown)};
    }
    if (state.samples.contains(stood_still) && !dynamics.plugin_study) {
      gathered.outcome.experiment.doubt =
          "the particles never left their places, so the run shows nothing of the dynamics";
    }
    gathered.outcome.replicas.push_back(state.samples);
  }
  return gathered;
}

}  // namespace sdpd
