#include "studies/protocols/equilibrium/averages.hpp"

#include <fmt/format.h>

#include <cmath>
#include <optional>

#include "studies/harness/statistics/series.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

/// How a series' mean moves with the energy of a particle, where it follows that closely.
std::optional<double> response_to_energy(const Case& parameters, std::string_view series) {
  constexpr double warming = 1e-4, capacity_of_motion = 1.5;
  const double temperature = 1 / parameters.K;
  const auto equation = model_of(parameters).equation_of_state;
  const ThermoState state = equation->at({1}, {temperature});
  const double pressure_slope =
      (equation->at({1}, {(1 + warming) * temperature}).pressure - state.pressure) /
      (warming * temperature);
  const double capacity = state.heat_capacity + capacity_of_motion;
  if (series == "t_kin" || series == "t_int") return 1 / capacity;
  if (series == "energy_mean") return state.heat_capacity / capacity;
  if (series == "local_pressure_mean") return pressure_slope / capacity;
  if (series == "pressure") return (pressure_slope + 1) / capacity;
  return std::nullopt;
}

/// The total energy gained since the start, a particle, times `response`.
Replicas energy_walks(const Outcome& outcome, double response) {
  const double motion = 1.5 * (1 - 1 / particle_count(outcome.parameters()));
  Replicas walks;
  for (const Samples& samples : outcome.replicas) {
    const std::vector<double>& internal = samples.at("energy_mean");
    const std::vector<double>& kinetic = samples.at("t_kin");
    std::vector<double>& walk = walks.emplace_back();
    if (const auto total = samples.find("total_energy"); total != samples.end()) {
      for (const double energy : total->second) {
        walk.push_back(response * (energy - total->second[0]) /
                       particle_count(outcome.parameters()));
      }
      continue;
    }
    for (std::size_t i = 0; i < internal.size(); ++i) {
      walk.push_back(response * (internal[i] - internal[0] + motion * (kinetic[i] - kinetic[0])));
    }
  }
  return walks;
}

}  // namespace

Estimate average(const Outcome& outcome, std::string_view series) {
  const Replicas replicas = outcome.series(series);
  if (replicas.empty()) return equilibrium_mean(replicas);
  // A cut that only the data chose would miss a faint transient on some seeds and not on others.
  const std::size_t melting = replicas.at(0).size() / 4;
  // The density creeps through a short run of large particles. The cut that the data chose would
  // differ between seeds, which no error bar includes, so its window is fixed.
  if (series == "density_mean" && !relaxes(outcome) && outcome.parameters().steps < Case{}.steps &&
      replicas.size() > 1) {
    std::vector<double> means;
    for (const std::vector<double>& one : replicas)
      means.push_back(mean_of(std::span(one).subspan(melting)));
    return mean_of_independent(means);
  }
  const auto response = response_to_energy(outcome.parameters(), series);
  return response ? equilibrium_mean(replicas, melting, energy_walks(outcome, *response))
                  : equilibrium_mean(replicas, melting);
}

double energy_gain(const Outcome& outcome, double skipped_share) {
  if (outcome.replicas.empty()) return std::nan("");
  std::vector<double> gains;
  for (const std::vector<double>& walk : energy_walks(outcome, 1)) {
    gains.push_back(
        walk.back() -
        walk[static_cast<std::size_t>(skipped_share * static_cast<double>(walk.size()))]);
  }
  const double capacity = time_scales(asked_fluid(outcome.parameters())).heat_capacity + 1.5;
  return mean_of(gains) * outcome.parameters().K / capacity;
}

Curve standardised_density(const Outcome& outcome, std::string_view field, Curve density) {
  const std::string name = fmt::format("{}_histogram", field);
  double total = 0;
  for (std::size_t bin = 0; bin < field_bins.count; ++bin) {
    const double count = outcome.mean(name, bin).value;
    if (count == 0) continue;
    density.x.push_back(field_bins.centre(bin));
    density.y.push_back(count);
    total += count;
  }
  for (double& y : density.y) y /= total * field_bins.width();
  return density;
}

Curve unstandardised(Curve density, double mean, double variance) {
  for (double& x : density.x) x = mean + x * std::sqrt(variance);
  for (double& y : density.y) y /= std::sqrt(variance);
  return density;
}

}  // namespace sdpd
