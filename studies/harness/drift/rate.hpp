#pragma once

#include <cstdint>
#include <span>

#include "studies/harness/experiment.hpp"
#include "studies/harness/statistics/fit.hpp"

namespace sdpd {

/// Keeps the series "energy" of a run that starts from a melted fluid.
extern const Protocol melted_drift_protocol;
/// The same from the lattice, as the paper does.
extern const Protocol lattice_drift_protocol;

/// The steps that a melted run gets to forget the step that melted it.
inline constexpr std::int64_t settling_steps = 30;

enum class Window { whole, first_half, second_half };

/// The total energy's change a unit of time, once settled. The energy is a random walk, so the
/// error comes from its increments, which are independent, and not from a fit.
Estimate drift_rate(const Outcome& outcome, Window window = Window::whole);

/// The paper's estimator: each replica's least-squares slope from the start.
Estimate fitted_slope(const Outcome& outcome);

double starting_energy(const Outcome& outcome);

/// |rate| = prefactor·dt^exponent, by the paper's unweighted fit of the logarithms. Weights would
/// make the effective exponent depend on the tier.
struct DriftLaw {
  std::vector<FitPoint> rates;  ///< against dt

  /// Whether every rate is clear of zero, on one side. Otherwise the logarithms mean nothing.
  bool is_resolved() const;
  Estimate exponent() const;
  /// ln |rate| on the fitted line.
  Estimate log_rate_at(double dt) const;
  /// By how much ln |rate| at the middle steps lies above the line through the outer two.
  Estimate curvature() const;
};

}  // namespace sdpd
