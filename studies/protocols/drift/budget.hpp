#pragma once

#include <optional>

#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/study/case.hpp"

namespace sdpd {

/// How far the total energy may drift over a run. The default is the paper's.
struct DriftBudget {
  double percent = 0.5;
  std::optional<double> time;  ///< reduced; none for a run of the case's number of steps

  double time_of(const Case& run) const;
  /// The rate of the total energy that uses up the budget.
  double rate_for(const Case& run) const;
  /// The logarithm of the step at which the law uses up the budget. None unless the law is resolved
  /// and clearly falls with the step.
  std::optional<Estimate> log_step_for(const PowerLaw& law, Case run) const;
};

}  // namespace sdpd
