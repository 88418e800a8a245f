#pragma once

#include <cstdint>

#include <optional>
#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/study/case.hpp"
#include "studies/harness/study/experiment.hpp"
#include "studies/protocols/drift/protocol.hpp"

namespace sdpd {

/// The steps that a melted run gets to forget the step that melted it.
inline constexpr std::int64_t settling_steps = 30;

/// Those of the series "energy".
std::vector<double> sampling_times(const Case& parameters);

enum class Window { all, first_half, second_half };

/// The total energy's change a unit of time, once settled, with the error of a random walk.
Estimate drift_rate(const Outcome& outcome, Window window = Window::all);

/// What a drift is a share of: the total energy at the start. A liquid's can be near zero, so the
/// thermal energy is the least.
double energy_scale(const Case& parameters);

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
