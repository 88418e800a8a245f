// The bias of two averages against the time step. Both have exact values for the ideal gas at any
// N and total energy, so neither the finite box nor the drift adds a bias of its own.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/observables.hpp"
#include "studies/harness/equilibrium/averages.hpp"
#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/input_error.hpp"
#include "studies/harness/statistics/fit.hpp"
#include "studies/theory/gamma_law.hpp"

namespace sdpd {
namespace {

constexpr std::string_view name = "weak-order";
constexpr std::string_view scanned[] = {"dt"};

void record_biases(const Case& parameters, Simulation& simulation, Samples& samples) {
  if (simulation.step == 0) melt(parameters, simulation);
  std::vector<double> energies;
  double kinetic = 0;
  for (const ParticleState& particle : simulation.system.particles()) {
    energies.push_back(particle.energy);
    kinetic += dot(particle.velocity, particle.velocity) / 2;
  }
  const auto count = static_cast<double>(energies.size());
  const GammaLaw law{1.5 * (parameters.K - 1)};
  const double mean = mean_of(energies);
  // The shares of the total energy follow a Dirichlet law.
  const double kinetic_share = 1.5 * (count - 1) / (1.5 * (count - 1) + count * law.shape);
  samples["kinetic_share"].push_back(kinetic / (kinetic + count * mean) / kinetic_share - 1);
  samples["energy_spread"].push_back(
      variance_of(energies) / (mean * mean) / law.relative_variance(count) - 1);
}

const Protocol bias_protocol{.name = "bias", .observe = record_biases, .copy_steps = melting_steps};

std::vector<Experiment> plan(const Request& request) {
  if (!has_thermal_noise(request)) return {};
  // Small particles have the largest bias.
  Case state = periodic_case(request, {.K = 3, .thermo_every = 1}, scanned);
  if (!is_ideal_gas(state)) throw InputError("eos: the exact averages are the ideal gas's");
  std::vector<double> ladder = request.numbers("dt", {0.02, 0.04, 0.08});
  if (ladder.size() < 2) throw InputError("dt: list at least two steps, such as 0.02,0.04");
  std::ranges::sort(ladder);
  std::vector<Experiment> experiments;
  for (const double dt : ladder) {
    state.dt = dt;
    if (!request.settings.contains("steps")) {
      state.steps = std::llround(std::min(1500 * ladder.back() / dt, 12000.0));
    }
    experiments.push_back({&bias_protocol, state, ByTier<int>{1, 7, 64}[request.tier]});
  }
  return experiments;
}

Findings analyse(const Request& request, std::span<const Outcome> outcomes) {
  if (!has_thermal_noise(request)) return without_thermal_noise(name, request);
  std::vector<std::size_t> every(outcomes.size());
  std::iota(every.begin(), every.end(), 0);
  Findings findings;
  Plot plot{{"time step Δt (reduced)"}, {"bias (%)"}, {}, Corner::top_left};
  for (const auto& [series, title] : {std::pair{"energy_spread", "variance of ε"},
                                      {"kinetic_share", "kinetic energy"}}) {
    const std::string quantity = series;
    std::vector<Estimate> biases;
    std::vector<double> steps;
    Curve points{.label = title, .colour = static_cast<int>(plot.curves.size() / 2)};
    for (const Outcome& outcome : outcomes) {
      add_point(points, steps.emplace_back(outcome.experiment.parameters.dt),
                biases.emplace_back(100 * average(outcome, series)));
    }
    const Estimate at_zero = propagate(
        biases, [&](std::span<const double> values) { return fit_line(steps, values).intercept; });
    findings.measurements.push_back(
        {quantity + "_bias_at_zero_step", every, "%", at_zero,
         Theory{{0}, {1.5, "", 3}, "a consistent scheme has no bias as the step vanishes", "S3"}});
    findings.measurements.push_back({.quantity = quantity + "_bias",
                                     .outcomes = {every.back()},
                                     .unit = "%",
                                     .estimate = biases.back(),
                                     .baseline = Tolerance{1, "", 2}});
    const Line line = fit_line(steps, points.y);
    plot.curves.push_back(points);
    plot.curves.push_back({.mark = Mark::dashed_line,
                           .colour = points.colour,
                           .x = {0, steps.back()},
                           .y = {line.intercept, line.intercept + line.slope * steps.back()}});
  }
  findings.figures.push_back({"weak-order",
                              "Bias of averages against the time step",
                              "Departures from the exact equilibrium values in the ideal gas, with "
                              "straight lines extended to a vanishing step.",
                              {{plot}}});
  return findings;
}

}  // namespace

const Study& weak_order_study() {
  static const Study study{name, "the bias of equilibrium averages against the time step", scanned,
                           plan, analyse};
  return study;
}

}  // namespace sdpd
