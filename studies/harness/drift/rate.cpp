#include "studies/harness/drift/rate.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/harness/equilibrium/averages.hpp"
#include "studies/harness/settings/validation.hpp"
#include "studies/harness/statistics/fit.hpp"
#include "studies/harness/statistics/trend.hpp"

namespace sdpd {
namespace {

double sampling_interval(const Case& parameters) {
  return parameters.dt * static_cast<double>(parameters.thermo_every);
}

}  // namespace

Estimate drift_rate(const Outcome& outcome, Window window) {
  const Case& parameters = outcome.experiment.parameters;
  const auto settling = static_cast<std::size_t>((settling_steps + parameters.thermo_every - 1) /
                                                 parameters.thermo_every);
  // Blocks add degrees of freedom. Many short ones would add the energy's fast fluctuation too.
  const std::size_t of_whole = std::clamp<std::size_t>(16 / outcome.replicas.size(), 2, 16);
  const std::size_t most_blocks = window == Window::all ? of_whole : of_whole / 2;
  const std::size_t shortest_block = window == Window::all ? 8 : 6;
  std::vector<Rise> rises;
  for (const std::vector<double>& energy : outcome.series("energy")) {
    if (energy.size() <= settling + 1) return {0, std::numeric_limits<double>::infinity()};
    std::size_t first = settling, intervals = energy.size() - 1 - settling;
    if (window == Window::second_half) first += intervals - intervals / 2;
    if (window != Window::all) intervals /= 2;
    const std::size_t blocks = std::clamp<std::size_t>(intervals / shortest_block, 1, most_blocks);
    for (std::size_t block = 0; block < blocks; ++block) {
      const std::size_t begin = first + block * intervals / blocks;
      const std::size_t end = first + (block + 1) * intervals / blocks;
      rises.push_back({energy[end] - energy[begin],
                       sampling_interval(parameters) * static_cast<double>(end - begin)});
    }
  }
  return random_walk_rate(rises);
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
