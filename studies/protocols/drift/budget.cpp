#include "studies/protocols/drift/budget.hpp"

#include <cmath>

#include "studies/protocols/drift/rate.hpp"

namespace sdpd {

double DriftBudget::time_of(const Case& run) const {
  return time.value_or(run.dt * static_cast<double>(run.steps));
}

double DriftBudget::rate_for(const Case& run) const {
  return percent / 100 * energy_scale(run) / time_of(run);
}

std::optional<Estimate> DriftBudget::log_step_for(const PowerLaw& law, Case run) const {
  run.dt = 1;
  // In a fixed number of steps, a longer step also drifts for longer.
  return law.log_x_where(rate_for(run), time ? 0 : 1);
}

}  // namespace sdpd
