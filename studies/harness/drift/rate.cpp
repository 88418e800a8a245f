#include "studies/harness/drift/rate.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/observables.hpp"
#include "studies/harness/equilibrium/averages.hpp"
#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/settings/validation.hpp"
#include "studies/harness/statistics/fit.hpp"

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

}  // namespace

const Protocol melted_drift_protocol{
    .name = "melted_drift", .observe = melt_and_record, .copy_steps = melting_steps};
const Protocol lattice_drift_protocol{.name = "lattice_drift", .observe = record_energy};

Estimate drift_rate(const Outcome& outcome, Window window) {
  const Case& parameters = outcome.experiment.parameters;
  const auto settling = static_cast<std::size_t>((settling_steps + parameters.thermo_every - 1) /
                                                 parameters.thermo_every);
  // Blocks add degrees of freedom. Many short ones would add the energy's fast fluctuation too.
  const std::size_t of_whole = std::clamp<std::size_t>(16 / outcome.replicas.size(), 2, 16);
  const std::size_t most_blocks = window == Window::all ? of_whole : of_whole / 2;
  std::vector<double> rates;
  for (const std::vector<double>& energy : outcome.series("energy")) {
    if (energy.size() <= settling + 1) return {0, std::numeric_limits<double>::infinity()};
    std::size_t first = settling, intervals = energy.size() - 1 - settling;
    if (window == Window::second_half) first += intervals - intervals / 2;
    if (window != Window::all) intervals /= 2;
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

double energy_scale(const Case& parameters) {
  const double temperature = 1 / parameters.K;
  const double internal = model_of(parameters).equation_of_state->at({1}, {temperature}).energy;
  return particle_count(parameters) * std::max(std::abs(internal + 1.5 * temperature), 1.0);
}

}  // namespace sdpd
