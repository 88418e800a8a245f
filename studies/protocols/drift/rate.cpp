#include "studies/protocols/drift/rate.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/harness/statistics/trend.hpp"

namespace sdpd {

std::vector<double> sampling_times(const Case& parameters) {
  std::vector<double> times;
  for (std::int64_t step = 0; step <= parameters.steps; step += parameters.thermo_every) {
    times.push_back(static_cast<double>(times.size()) *
                    (parameters.dt * static_cast<double>(parameters.thermo_every)));
  }
  return times;
}

Estimate drift_rate(const Outcome& outcome, Window window) {
  const std::vector<double> times = sampling_times(outcome.parameters());
  const std::int64_t every = outcome.parameters().thermo_every;
  auto first = static_cast<std::size_t>((settling_steps + every - 1) / every);
  if (times.size() <= first + 1) return {0, std::numeric_limits<double>::infinity()};
  std::size_t intervals = times.size() - 1 - first;
  if (window == Window::second_half) first += intervals - intervals / 2;
  if (window != Window::all) intervals = std::max<std::size_t>(1, intervals / 2);
  first = std::min(first, times.size() - 1 - intervals);

  Runs walks;
  for (const Samples& samples : outcome.replicas) {
    walks.push_back(std::span(samples.at("energy")).subspan(first, intervals + 1));
  }
  return random_walk_slope(std::span(times).subspan(first, intervals + 1), walks);
}

double energy_scale(const Case& parameters) {
  const double temperature = 1 / parameters.K;
  const double internal = model_of(parameters).equation_of_state->at({1}, {temperature}).energy;
  return particle_count(parameters) * std::max(std::abs(internal + 1.5 * temperature), 1.0);
}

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
