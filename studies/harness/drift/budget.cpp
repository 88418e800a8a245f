#include "studies/harness/drift/budget.hpp"

#include <cmath>

#include "studies/harness/drift/rate.hpp"

namespace sdpd {

double DriftBudget::time_of(const Case& run) const {
  return time.value_or(run.dt * static_cast<double>(run.steps));
}

double DriftBudget::rate_for(const Case& run) const {
  return percent / 100 * energy_scale(run) / time_of(run);
}

std::optional<Estimate> DriftBudget::log_step_for(const StepPowerLaw& law, Case run) const {
  if (!law.is_resolved()) return std::nullopt;
  const Estimate exponent = law.exponent();
  if (!(exponent.value > 2 * exponent.std_error)) return std::nullopt;
  // In a fixed number of steps, a longer step also drifts for longer.
  const double slope = exponent.value + (time ? 0 : 1);
  run.dt = 1;
  const double log_step = (std::log(rate_for(run)) - law.logarithm_at(1).value) / slope;
  const Estimate there = law.logarithm_at(std::exp(log_step));
  return Estimate{log_step, there.std_error / slope, there.degrees_of_freedom};
}

}  // namespace sdpd
