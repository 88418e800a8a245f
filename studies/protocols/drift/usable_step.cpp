#include "studies/protocols/drift/usable_step.hpp"

#include <algorithm>
#include <cmath>

namespace sdpd {
namespace {

constexpr MissRate one_in_a_hundred{0.01};

double upper_bound_of(const Estimate& estimate) {
  return std::abs(estimate.value) + half_width(estimate, one_in_a_hundred);
}

/// Noise alone must not end the ladder.
bool is_over(const Estimate& error, double budget) {
  return std::abs(error.value) > std::max(budget, 3 * error.std_error);
}

/// The law bends between two rungs, so the one beyond the nearer rung gives a second opinion.
Estimate with_bending(Estimate log_dt, const Ladder& ladder, const DriftBudget& budget) {
  const auto distance = [&](const Rung& rung) {
    return std::abs(std::log(rung.dt) - log_dt.value);
  };
  const double nearest = std::ranges::min_element(ladder.rungs, {}, distance)->dt;
  const double beyond = std::nextafter(nearest, std::log(nearest) < log_dt.value ? 0 : INFINITY);
  if (const auto other = budget.log_step_for(ladder.law_near(beyond), ladder.state)) {
    log_dt.std_error = std::hypot(log_dt.std_error, (other->value - log_dt.value) / 2);
  }
  return log_dt;
}

std::optional<UsableStep> drift_limit(const Ladder& ladder, const DriftBudget& budget) {
  const auto percent = [&](const Rung& rung) {
    return drift_percent(rung.rate, budget, ladder.state, rung.dt);
  };
  const auto over = std::ranges::find_if(
      ladder.rungs, [&](const Rung& rung) { return is_over(percent(rung), budget.percent); });
  if (over != ladder.rungs.end()) {
    // The rate below may be lost in its noise, where the one above is not.
    for (const double dt : {over->dt, std::nextafter(over->dt, INFINITY)}) {
      const auto log_dt = budget.log_step_for(ladder.law_near(dt), ladder.state);
      if (log_dt) return UsableStep{with_bending(*log_dt, ladder, budget), "drift"};
    }
  }
  for (auto rung = std::make_reverse_iterator(over); rung != ladder.rungs.rend(); ++rung) {
    if (!(upper_bound_of(percent(*rung)) < budget.percent)) continue;
    return UsableStep{{std::log(rung->dt)}, rung == ladder.rungs.rbegin() ? "stability" : "drift"};
  }
  return std::nullopt;
}

/// A bias between a rung and the one below it, or zero, on a line in Δt².
struct BiasStretch {
  FitPoint low, high;

  BiasStretch(const Ladder& ladder, std::vector<Rung>::const_iterator rung, std::size_t average)
      : low{0, {}}, high{rung->dt * rung->dt, rung->bias_percent[average]} {
    if (rung-- != ladder.rungs.begin()) low = {rung->dt * rung->dt, rung->bias_percent[average]};
  }

  Estimate at(double dt) const {
    const double weight = std::clamp((dt * dt - low.x) / (high.x - low.x), 0.0, 1.0);
    return (1 - weight) * low.y + weight * high.y;
  }

  Estimate log_step_where(double budget) const {
    const double slope = (high.y.value - low.y.value) / (high.x - low.x);
    const double square = low.x + (std::copysign(budget, high.y.value) - low.y.value) / slope;
    const double dt = std::sqrt(std::clamp(square, low.x, high.x));
    return {std::log(dt), at(dt).std_error / std::abs(2 * slope * dt * dt)};
  }
};

}  // namespace

Estimate drift_percent(const Estimate& rate, const DriftBudget& budget, Case run, double dt) {
  run.dt = dt;
  return (budget.percent / budget.rate_for(run)) * rate;
}

std::optional<UsableStep> usable_step(const Ladder& ladder, const Budgets& budgets) {
  std::optional<UsableStep> step = drift_limit(ladder, budgets.drift);
  if (!step) return std::nullopt;
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    const double budget = budgets.accuracy_percent[k];
    const auto over = std::ranges::find_if(
        ladder.rungs, [&](const Rung& rung) { return is_over(rung.bias_percent[k], budget); });
    if (over == ladder.rungs.end()) continue;
    const Estimate log_dt = BiasStretch(ladder, over, k).log_step_where(budget);
    if (log_dt.value < step->log_dt.value) step = {log_dt, average_names[k]};
  }
  const double dt = std::exp(step->log_dt.value);
  const auto above = std::find_if(ladder.rungs.begin(), ladder.rungs.end() - 1,
                                  [&](const Rung& rung) { return rung.dt >= dt; });
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    if (!has_average(ladder.state, average_names[k])) continue;
    const bool is_kept =
        upper_bound_of(BiasStretch(ladder, above, k).at(dt)) < budgets.accuracy_percent[k];
    if (!is_kept && step->limit != average_names[k]) step->unresolved.push_back(average_names[k]);
  }
  return step;
}

Estimate worst_error(const Ladder& ladder, const Rung& rung, const Budgets& budgets) {
  Estimate worst;
  const auto weigh = [&](const Estimate& error, double budget) {
    const Estimate share = std::copysign(1 / budget, error.value) * error;
    if (share.value > worst.value) worst = share;
  };
  weigh(drift_percent(rung.rate, budgets.drift, ladder.state, rung.dt), budgets.drift.percent);
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    weigh(rung.bias_percent[k], budgets.accuracy_percent[k]);
  }
  return worst;
}

}  // namespace sdpd
