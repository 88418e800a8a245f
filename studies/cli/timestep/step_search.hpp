#pragma once

#include <string>
#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/verdicts/verdict.hpp"
#include "studies/protocols/drift/usable_step.hpp"

namespace sdpd {

/// The drift over the whole run, or the bias of an average.
struct StepError {
  std::string_view name;
  Estimate percent;
  double budget_percent;
  Verdict verdict;
};

/// A proposed step, with what was measured at it.
struct StepTrial {
  double dt;
  std::string_view limit;  ///< what kept the proposal from being larger, as in UsableStep
  Verdict verdict = Verdict::fail;
  std::vector<StepError> errors;  ///< none if it blew up
  Estimate slope_percent;         ///< the drift by the slope alone
};

struct StepSearch {
  Ladder survey;
  std::vector<StepTrial> trials;  ///< the last is the answer, if it passed
  std::vector<std::string> notes;
};

/// Of a trial's intervals.
MissRate trial_miss_rate();

/// Surveys a few large steps, proposes one that leaves some of each budget, and measures that. A
/// step that is over a budget passes in less than one search of 20. Throws Breakdown only if even
/// the survey's smallest step blows up.
StepSearch search_step(const Case& run, const Budgets& budgets, const Dynamics& dynamics,
                       JobPool& pool);

}  // namespace sdpd
