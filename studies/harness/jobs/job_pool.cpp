#include "studies/harness/jobs/job_pool.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "studies/harness/jobs/memory.hpp"
#include "studies/harness/jobs/progress.hpp"

namespace sdpd {

std::vector<std::size_t> longest_first(std::span<const Job> jobs) {
  std::vector<double> work(jobs.size());
  std::ranges::transform(jobs, work.begin(), work_of);
  std::vector<std::size_t> order(jobs.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) { return work[a] > work[b]; });
  return order;
}

JobPool::JobPool(PoolOptions options) : options_(std::move(options)) {}

/// What a round of jobs has become.
struct JobPool::Intake {
  std::vector<const JobState*> awaited;
  int queued = 0, resumed = 0, kept = 0;
};

JobPool::Intake JobPool::take_in(std::span<const Job> jobs, std::size_t rank, JobQueue& queue) {
  Intake intake;
  for (const Job& job : jobs) {
    const auto [entry, is_new] = states_.try_emplace(job_name(job));
    JobState& state = entry->second;
    intake.awaited.push_back(&state);
    if (queue.holds(&state) || (!is_new && state.ended())) continue;
    if (options_.store) {
      JobStore::Found found = options_.store->load(job);
      if (!found.damage.empty() && std::ranges::count(notes_, found.damage) == 0) {
        notes_.push_back(found.damage);
      }
      state = std::move(found.state);
      // Another program also fails for reasons that pass, such as a full disk or a lost licence.
      if (state.stage == Stage::broken && !job.dynamics.integrator->identity().empty()) state = {};
    }
    if (state.stage == Stage::paused) ++intake.resumed;
    ++(state.ended() ? intake.kept : intake.queued);
    if (!state.ended()) queue.add(job, state, rank);
  }
  reused_jobs_ += intake.kept;
  return intake;
}

void JobPool::run(std::span<const Job> jobs, const std::string& title) {
  run({JobRounds{{jobs.begin(), jobs.end()}}}, title);
}

void JobPool::run(std::vector<JobRounds> sources, const std::string& title) {
  std::vector<Job> first_jobs;
  for (const JobRounds& source : sources)
    first_jobs.insert(first_jobs.end(), source.jobs.begin(), source.jobs.end());
  options_.threads = threads_that_fit(first_jobs, options_.threads, available_bytes());
  JobQueue queue(options_);
  std::map<std::size_t, Intake> open;  // by the place among the `sources`
  Intake all;
  for (std::size_t k = 0; k < sources.size(); ++k) {
    const Intake& one = open[k] = take_in(sources[k].jobs, k, queue);
    all.queued += one.queued, all.resumed += one.resumed, all.kept += one.kept;
  }
  if (all.queued + all.kept > 0) {
    std::string line = fmt::format("{}: {} jobs to run", title, all.queued);
    if (all.resumed > 0) line += fmt::format(", {} from a checkpoint", all.resumed);
    if (all.kept > 0) line += fmt::format(", {} already finished", all.kept);
    remark(line);
  }

  std::optional<Progress> progress;
  if (options_.commentary != Commentary::none) progress.emplace(title);
  const auto is_over = [&](const auto& round) {
    return std::ranges::none_of(round.second.awaited,
                                [&](const JobState* state) { return queue.holds(state); });
  };
  while (!open.empty() && !DeferredInterruption::pending()) {
    queue.start();
    const auto over = std::ranges::find_if(open, is_over);
    if (over == open.end()) {
      queue.wait();
      if (progress) progress->show(queue.fraction_of_work_done());
      continue;
    }
    if (progress) progress->clear();
    const std::vector<Job> more = sources[over->first].next();
    over->second = take_in(more, over->first, queue);
    if (more.empty()) open.erase(over);
  }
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

Standing standing_for(const Experiment& experiment, const Integrator& integrator) {
  for (const Ability ability : experiment.needs) {
    if (!integrator.can(ability)) return {status_without(ability), integrator.lack(Needs{ability})};
  }
  const std::string lack = integrator.lack(experiment.parameters);
  return lack.empty() ? Standing{} : Standing{Status::does_not_apply, lack};
}

std::vector<Job> jobs_of(std::span<const Experiment> experiments, const Dynamics& dynamics) {
  std::vector<Job> jobs;
  for (const Experiment& experiment : experiments) {
    if (standing_for(experiment, *dynamics.integrator).status != Status::judged) continue;
    Dynamics own = dynamics;
    if (experiment.runs_on == RunsOn::reference) {
      own.integrator = built_in_integrator(default_scheme, experiment.parameters.model);
    }
    for (int replica = 0; replica < experiment.replicas; ++replica) {
      jobs.push_back({experiment.protocol, experiment.parameters, replica, own});
    }
  }
  return jobs;
}

Outcome gather(const Experiment& experiment, const Dynamics& dynamics, const JobPool& pool) {
  Outcome outcome{.experiment = experiment,
                  .standing = standing_for(experiment, *dynamics.integrator)};
  if (outcome.was_skipped()) return outcome;
  outcome.standing = experiment.prospect;
  for (const Job& job : jobs_of({&experiment, 1}, dynamics)) {
    const JobState& state = pool.result(job);
    if (state.stage == Stage::broken && experiment.blowup == Blowup::finding) {
      return {.experiment = experiment, .blowup = state.breakdown};
    }
    if (state.stage != Stage::finished) {
      return {.experiment = experiment,
              .standing = {Status::broken,
                           fmt::format("replica {}: {}", job.replica, state.breakdown)}};
    }
    if (state.samples.contains(stood_still)) {
      outcome.standing = no_evidence(
          "the particles never left their places, so the run shows nothing of the dynamics");
    }
    outcome.replicas.push_back(state.samples);
  }
  return outcome;
}

}  // namespace sdpd
