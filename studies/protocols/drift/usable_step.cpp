#include "studies/protocols/drift/usable_step.hpp"

#include <algorithm>
#include <cmath>

#include "studies/protocols/drift/shear_protocol.hpp"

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

/// By how much a law through two rungs misses the step if it bends as the paper's scheme's does,
/// whose exponent of about 5 grows by 0.35 with each factor e in the step.
double usual_bending(const PowerLaw& law, double log_dt) {
  return 0.35 / 2 / 5 * (log_dt - std::log(law.points.front().x)) *
         (log_dt - std::log(law.points.back().x));
}

/// The law may bend more, so the one beyond the nearer rung gives a second opinion, if there is
/// one.
Estimate with_bending(Estimate log_dt, const Ladder& ladder, const DriftBudget& budget) {
  const auto distance = [&](const Rung& rung) {
    return std::abs(std::log(rung.dt) - log_dt.value);
  };
  const double nearest = std::ranges::min_element(ladder.rungs, {}, distance)->dt;
  const double beyond = std::nextafter(nearest, std::log(nearest) < log_dt.value ? 0 : INFINITY);
  double bending = std::abs(usual_bending(ladder.law_near(std::exp(log_dt.value)), log_dt.value));
  if (const auto other = budget.log_step_for(ladder.law_near(beyond), ladder.state)) {
    bending = std::max(bending, std::abs(other->value - log_dt.value));
  }
  log_dt.std_error = std::hypot(log_dt.std_error, bending / 2);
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

/// A bias between a rung and the one below it, or zero, on a line in Δt^order.
class BiasStretch {
 public:
  BiasStretch(const Ladder& ladder, std::vector<Rung>::const_iterator rung, std::size_t average)
      : order_(average == viscosity_place ? 1 : 2),
        high_{std::pow(rung->dt, order_), rung->bias_percent[average]} {
    if (rung-- == ladder.rungs.begin()) return;
    const Estimate& below = rung->bias_percent[average];
    // The viscosity at a small step is noisy, and its limit is then the better anchor.
    if (average == viscosity_place && !(std::abs(below.value) > 4 * below.std_error)) return;
    low_ = {std::pow(rung->dt, order_), below};
  }

  Estimate at(double dt) const {
    const double weight =
        std::clamp((std::pow(dt, order_) - low_.x) / (high_.x - low_.x), 0.0, 1.0);
    return (1 - weight) * low_.y + weight * high_.y;
  }

  Estimate log_step_where(double budget) const {
    const double slope = (high_.y.value - low_.y.value) / (high_.x - low_.x);
    const double x = std::clamp(
        low_.x + (std::copysign(budget, high_.y.value) - low_.y.value) / slope, low_.x, high_.x);
    const double dt = std::pow(x, 1 / order_);
    return {std::log(dt), at(dt).std_error / std::abs(order_ * slope * x)};
  }

 private:
  double order_;
  FitPoint high_, low_{0, {}};
};

}  // namespace

bool is_at_risk(const Case& state, const Budgets& budgets, std::size_t average) {
  return has_average(state, average_names[average]) &&
         std::isfinite(budgets.accuracy_percent[average]) &&
         (average != viscosity_place || may_weaken_friction(state));
}

Budgets with_margin(Budgets budgets) {
  budgets.drift.percent *= 0.5;
  for (double& percent : budgets.accuracy_percent) percent *= 0.65;
  return budgets;
}

Estimate drift_percent(const Estimate& rate, const DriftBudget& budget, Case run, double dt) {
  run.dt = dt;
  return (budget.percent / budget.rate_for(run)) * rate;
}

std::optional<UsableStep> usable_step(const Ladder& ladder, const Budgets& budgets) {
  const Budgets aims = with_margin(budgets);
  std::optional<UsableStep> step = drift_limit(ladder, aims.drift);
  if (!step) return std::nullopt;
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    const double budget = aims.accuracy_percent[k];
    const auto over = std::ranges::find_if(
        ladder.rungs, [&](const Rung& rung) { return is_over(rung.bias_percent[k], budget); });
    if (over == ladder.rungs.end()) continue;
    const Estimate log_dt = BiasStretch(ladder, over, k).log_step_where(budget);
    if (log_dt.value < step->log_dt.value) step = {log_dt, average_names[k]};
  }
  Case there = ladder.state;
  there.dt = std::exp(step->log_dt.value);
  const auto above = std::find_if(ladder.rungs.begin(), ladder.rungs.end() - 1,
                                  [&](const Rung& rung) { return rung.dt >= there.dt; });
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    const bool is_kept =
        upper_bound_of(BiasStretch(ladder, above, k).at(there.dt)) < budgets.accuracy_percent[k];
    if (!is_kept && is_at_risk(there, budgets, k)) step->unresolved.push_back(average_names[k]);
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
