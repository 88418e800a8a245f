#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "studies/protocols/drift/ladder.hpp"
#include "studies/protocols/drift/rate.hpp"

namespace sdpd {

/// What a step must keep, besides being stable.
struct Budgets {
  DriftBudget drift;
  ByAverage<double> accuracy_percent{0.5, 0.3, 0.4, 3};  ///< the ci tier's tolerances
};

struct UsableStep {
  Estimate log_dt;
  /// "drift", one of `average_names`, or "stability" at the largest step that was seen stable.
  std::string_view limit;
  /// The other averages that were not measured, or whose interval there reaches past the budget.
  std::vector<std::string_view> unresolved;
};

/// The first step at which the ladder uses up a budget, between its rungs or below them. None if
/// its rates are too noisy to tell. A drift budget without a time is for `ladder.state.steps`.
std::optional<UsableStep> usable_step(const Ladder& ladder, const Budgets& budgets);

/// The drift over the whole run, as a percentage of the energy.
Estimate drift_percent(const Estimate& rate, const DriftBudget& budget, Case run, double dt);

/// The largest of a rung's errors, each over its budget.
Estimate worst_error(const Ladder& ladder, const Rung& rung, const Budgets& budgets);

}  // namespace sdpd
