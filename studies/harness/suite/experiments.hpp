#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/harness/running/job_pool.hpp"
#include "studies/harness/study.hpp"

// Between experiments and the jobs of a pool.

namespace sdpd {

/// A study's plan, with every case validated. Throws an InputError that names the study.
std::vector<Experiment> checked_plan(const Study& study, const Request& request);

std::vector<Job> jobs_of(std::span<const Experiment> experiments, const Dynamics& dynamics);

struct Gathered {
  Outcome outcome;        ///< the replicas that finished
  std::string breakdown;  ///< of the first that did not, or empty
};

/// What the pool has of an experiment whose jobs it ran.
Gathered gather(const Experiment& experiment, const Dynamics& dynamics, const JobPool& pool);

/// An outcome with no physics in it, so that a study can analyse its other outcomes.
Outcome stand_in(const Experiment& experiment, const Dynamics& dynamics);

}  // namespace sdpd
