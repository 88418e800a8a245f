#include "studies/harness/drift/rate.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/observables.hpp"
#include "studies/harness/equilibrium/averages.hpp"
#include "studies/harness/equilibrium/state_points.hpp"

namespace sdpd {
namespace {

void record_energy(const Case& /*parameters*/, Simulation& simulation, Samples& samples) {
  samples["energy"].push_back(observe(simulation.system).total_energy);
}

void melt_and_record(const Case& parameters, Simulation& simulation, Samples& samples) {
  if (simulation.step == 0) melt(parameters, simulation);
  record_energy(parameters, simulation, samples);
}

double sampling_interval(const Case& parameters) {
  return parameters.dt * static_cast<double>(parameters.thermo_every);
}

template <class Function>
Estimate of_logarithms(std::span<const FitPoint> rates, Function function) {
  std::vector<double> log_steps;
  std::vector<Estimate> log_rates;
  for (const auto& [dt, rate] : rates) {
    log_steps.push_back(std::log(dt));
    log_rates.push_back({std::log(std::abs(rate.value)), rate.std_error / std::abs(rate.value),
                         rate.degrees_of_freedom});
  }
  return propagate(log_rates, [&](std::span<const double> y) { return function(log_steps, y); });
}

}  // namespace

const Protocol melted_drift_protocol{
    .name = "melted_drift", .observe = melt_and_record, .copy_steps = melting_steps};
const Protocol lattice_drift_protocol{.name = "lattice_drift", .observe = record_energy};

Estimate drift_rate(const Outcome& outcome, Window window) {
  const Case& parameters = outcome.experiment.parameters;
  const auto settling = static_cast<std::size_t>((settling_steps + parameters.thermo_every - 1) /
                                                 parameters.thermo_every);
  // Blocks add degrees of freedom. Many short ones would add the energy's fast fluctuation too.
  const std::size_t most_blocks = std::clamp<std::size_t>(64 / outcome.replicas.size(), 2, 16);
  std::vector<double> rates;
  for (const std::vector<double>& energy : outcome.series("energy")) {
    if (energy.size() <= settling + 1) return {0, std::numeric_limits<double>::infinity()};
    std::size_t first = settling, intervals = energy.size() - 1 - settling;
    if (window == Window::second_half) first += intervals - intervals / 2;
    if (window != Window::whole) intervals /= 2;
    const std::size_t blocks = std::clamp<std::size_t>(intervals / 4, 1, most_blocks);
    const double block_time = sampling_interval(parameters) * static_cast<double>(intervals) /
                              static_cast<double>(blocks);
    const auto edge = [&](std::size_t block) { return energy[first + block * intervals / blocks]; };
    for (std::size_t block = 0; block < blocks; ++block) {
      rates.push_back((edge(block + 1) - edge(block)) / block_time);
    }
  }
  return mean_of_independent(rates);
}

Estimate fitted_slope(const Outcome& outcome) {
  std::vector<double> slopes, times;
  for (const std::vector<double>& energy : outcome.series("energy")) {
    while (times.size() < energy.size()) {
      times.push_back(static_cast<double>(times.size()) *
                      sampling_interval(outcome.experiment.parameters));
    }
    slopes.push_back(fit_line(times, energy).slope);
  }
  return mean_of_independent(slopes);
}

double starting_energy(const Outcome& outcome) {
  return mean_over_replicas(outcome, "energy").value;
}

bool DriftLaw::is_resolved() const {
  return rates.size() >= 2 && std::ranges::all_of(rates, [&](const FitPoint& point) {
           return point.y.value * std::copysign(1, rates.back().y.value) > 2 * point.y.std_error;
         });
}

Estimate DriftLaw::exponent() const {
  return of_logarithms(rates, [](const auto& x, auto y) { return fit_line(x, y).slope; });
}

Estimate DriftLaw::log_rate_at(double dt) const {
  return of_logarithms(rates, [&](const auto& x, auto y) {
    const Line line = fit_line(x, y);
    return line.intercept + line.slope * std::log(dt);
  });
}

Estimate DriftLaw::curvature() const {
  return of_logarithms(rates, [](const auto& x, auto y) {
    const double slope = (y.back() - y.front()) / (x.back() - x.front());
    double excess = 0;
    for (std::size_t k = 1; k + 1 < x.size(); ++k) excess += y[k] - y[0] - slope * (x[k] - x[0]);
    return excess / static_cast<double>(x.size() - 2);
  });
}

}  // namespace sdpd
