#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/harness/jobs/job_pool.hpp"

// Between experiments and the jobs of a pool.

namespace sdpd {

std::vector<Job> jobs_of(std::span<const Experiment> experiments, const Dynamics& dynamics);

struct Gathered {
  Outcome outcome;        ///< without replicas unless all finished
  std::string breakdown;  ///< of the first that did not, or empty
};

/// What the pool has of an experiment whose jobs it ran.
Gathered gather(const Experiment& experiment, const Dynamics& dynamics, const JobPool& pool);

}  // namespace sdpd
