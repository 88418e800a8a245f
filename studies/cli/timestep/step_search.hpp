#pragma once

#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/verdicts/verdict.hpp"
#include "studies/protocols/drift/rate.hpp"

namespace sdpd {

/// A proposed step, with the drift measured at it and scaled to the whole run.
struct StepTrial {
  double dt;
  Estimate drift_percent;
  double half_width_percent;
  Verdict verdict;  ///< against the budget
};

struct StepSearch {
  PowerLaw large_steps;           ///< rates of the total energy, in a box of at most 1000 particles
  std::vector<StepTrial> trials;  ///< the last is the answer, if it passed
};

/// The paper's recipe: fit a power law at large steps and extrapolate it. The exponent is only an
/// effective one, so the step is then measured. A step that is over the budget passes in less than
/// one search of 20. Throws Breakdown if a run blows up.
StepSearch search_step(const Case& run, const DriftBudget& budget, const Dynamics& dynamics,
                       JobPool& pool);

}  // namespace sdpd
