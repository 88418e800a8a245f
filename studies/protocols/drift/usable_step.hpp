#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "studies/protocols/drift/ladder.hpp"
#include "studies/protocols/drift/rate.hpp"

namespace sdpd {

/// What a step must keep, besides being stable.
struct Budgets {
  DriftBudget drift;
  /// The ci tier's tolerances; infinite where the user has lifted the budget.
  ByAverage<double> accuracy_percent{0.5, 0.3, 0.4, 3, 10};
};

/// Whether the average at this place has a budget that the state's step could break.
bool is_at_risk(const Case& state, const Budgets& budgets, std::size_t average);

/// What a usable step may use of the budgets. The rest lets a short run confirm it.
Budgets with_margin(Budgets budgets);

struct UsableStep {
  Estimate log_dt;  ///< without an error if it is a rung, past which nothing is known
  /// "drift", one of `average_names`, or "stability" at the largest step that was seen stable.
  std::string_view limit;
  /// The averages that were not measured, or whose interval there reaches past the budget.
  std::vector<std::string_view> unresolved;
};

/// The first step at which the ladder uses up a budget less its margin, between its rungs or below
/// them. None if its rates are too noisy to tell. A drift budget without a time is for
/// `ladder.state.steps`.
std::optional<UsableStep> usable_step(const Ladder& ladder, const Budgets& budgets);

/// The drift over the whole run, as a percentage of the energy.
Estimate drift_percent(const Estimate& rate, const DriftBudget& budget, Case run, double dt);

/// The largest of a rung's errors, each over its budget.
Estimate worst_error(const Ladder& ladder, const Rung& rung, const Budgets& budgets);

}  // namespace sdpd
