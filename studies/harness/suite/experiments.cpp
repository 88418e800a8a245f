#include "studies/harness/suite/experiments.hpp"

#include <fmt/core.h>

#include "studies/harness/input_error.hpp"
#include "studies/harness/settings/validation.hpp"

namespace sdpd {

std::vector<Experiment> checked_plan(const Study& study, const Request& request) {
  const auto refusal = [&](const std::exception& error) {
    return InputError(fmt::format("{}: {}", study.name, error.what()));
  };
  try {
    std::vector<Experiment> plan = study.plan(request);
    for (const Experiment& experiment : plan) validate(experiment.parameters);
    return plan;
  } catch (const InputError& error) {
    throw refusal(error);
  } catch (const std::invalid_argument& error) {
    throw refusal(error);
  }
}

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
    if (state.stage == Stage::finished) {
      gathered.outcome.replicas.push_back(state.samples);
    } else if (gathered.breakdown.empty()) {
      gathered.breakdown = fmt::format("replica {}: {}", job.replica, state.breakdown);
    }
  }
  return gathered;
}

Outcome stand_in(const Experiment& experiment, const Dynamics& dynamics) {
  const Samples samples =
      motionless_samples({experiment.protocol, experiment.parameters, 0, dynamics});
  return {experiment, std::vector(static_cast<std::size_t>(experiment.replicas), samples)};
}

}  // namespace sdpd
