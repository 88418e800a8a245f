#include "studies/harness/jobs/experiments.hpp"

#include <fmt/core.h>

namespace sdpd {

std::vector<Job> jobs_of(std::span<const Experiment> experiments, const Dynamics& dynamics) {
  std::vector<Job> jobs;
  for (const Experiment& experiment : experiments) {
    for (int replica = 0; replica < experiment.replicas; ++replica) {
      jobs.push_back({experiment.protocol, experiment.parameters, replica, dynamics});
    }
  }
  return jobs;
}

Gathered gather(const Experiment& experiment, const Dynamics& dynamics, const JobPool& pool) {
  Gathered gathered{.outcome = {experiment}};
  for (const Job& job : jobs_of({&experiment, 1}, dynamics)) {
    const JobState& state = pool.result(job);
    if (state.stage != Stage::finished) {
      return {{experiment}, fmt::format("replica {}: {}", job.replica, state.breakdown)};
    }
    gathered.outcome.replicas.push_back(state.samples);
  }
  return gathered;
}

}  // namespace sdpd
