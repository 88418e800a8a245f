#pragma once

#include <optional>
#include <span>
#include <vector>

#include "studies/cli/compare/ladders.hpp"
#include "studies/protocols/drift/usable_step.hpp"

namespace sdpd {

/// What one run says of one fluid.
struct Entrant {
  std::size_t run;  ///< its place among the results
  Ladder ladder;
  double least_fitted_dt;  ///< of the law that the run itself gave
  std::optional<UsableStep> step;
  /// CPU milliseconds a step of 1000 particles; none for a run without a timing.
  std::optional<Estimate> step_ms;

  /// The logarithm of the CPU milliseconds that a unit of time takes at the usable step.
  std::optional<Estimate> log_cost() const;
};

struct Ranking {
  ParameterTexts fluid;
  std::vector<Entrant> entrants;  ///< in the order of the results

  /// The steps that all runs have, over which their laws are compared. Where two or more of those
  /// are in every run's own law, only these, so that equal steps give the runs' own numbers.
  std::vector<double> compared_steps() const;
};

/// One for each fluid that any run measured. Each run timed its scheme against the paper's, so the
/// first timing of that sets the milliseconds of all.
std::vector<Ranking> rankings_of(std::span<const Results> runs, const Budgets& budgets);

/// Those without a cost come last.
std::vector<Entrant> cheapest_first(std::vector<Entrant> entrants);

/// Error against cost, with a panel for each fluid and a curve for each timed run.
Figure cost_figure(std::span<const Ranking> rankings, std::span<const std::string> labels,
                   const Budgets& budgets);

/// A, B, C and so on, with the run's label.
std::string run_label(std::span<const std::string> labels, std::size_t run);

}  // namespace sdpd
