// The bias of two averages against the time step.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "studies/harness/equilibrium/averages.hpp"
#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/for_the_paper.hpp"
#include "studies/harness/input_error.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/statistics/step_power_law.hpp"
#include "studies/weak_order/protocol.hpp"

namespace sdpd {
namespace {

constexpr std::string_view name = "weak-order";
constexpr std::string_view scanned[] = {"dt"};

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

/// One average's bias in percent, against the step.
struct Bias {
  std::vector<double> steps;
  std::vector<Estimate> percent;

  Bias(std::span<const Outcome> outcomes, std::string_view series) {
    for (const Outcome& outcome : outcomes) {
      steps.push_back(outcome.experiment.parameters.dt);
      percent.push_back(100 * equilibrium_mean(outcome.series(series)));
    }
  }

  Estimate at_zero_step() const {
    return propagate(percent, [&](auto values) { return fit_line(steps, values).intercept; });
  }

  StepPowerLaw power_law() const {
    StepPowerLaw law;
    for (std::size_t k = 0; k < steps.size(); ++k) law.points.push_back({steps[k], percent[k]});
    return law;
  }

  void draw(Plot& plot, const char* title, int colour) const {
    Curve points{.label = title, .colour = colour};
    for (std::size_t k = 0; k < steps.size(); ++k) add_point(points, steps[k], percent[k]);
    const Line line = fit_line(steps, points.y);
    plot.curves.push_back(points);
    plot.curves.push_back({.mark = Mark::dashed_line,
                           .colour = colour,
                           .x = {0, steps.back()},
                           .y = {line.intercept, line.intercept + line.slope * steps.back()}});
  }
};

Findings analyse(const Request& request, std::span<const Outcome> outcomes) {
  if (!has_thermal_noise(request)) return without_thermal_noise(name, request);
  std::vector<std::size_t> every(outcomes.size());
  std::iota(every.begin(), every.end(), 0);
  const Bias kinetic(outcomes, "kinetic_share"), spread(outcomes, "energy_spread");
  const auto vanishes = [](Tolerance tolerance) {
    return Theory{
        {0}, std::move(tolerance), "a consistent scheme has no bias as dt vanishes", "S3"};
  };
  Findings findings;
  findings.measurements = {{"kinetic_bias_at_zero_step", every, "%", kinetic.at_zero_step(),
                            vanishes({0.3, "a third of the bias at the largest step", 0.6})},
                           {"variance_bias_at_zero_step", every, "%", spread.at_zero_step(),
                            vanishes({1.5, "half the tolerance of the Gamma law's variance", 3})},
                           {.quantity = "kinetic_bias",
                            .outcomes = {every.back()},
                            .unit = "%",
                            .estimate = kinetic.percent.back(),
                            .baseline = Tolerance{0.25, "a third of the bias itself", 0.6}}};
  const StepPowerLaw law = kinetic.power_law();
  if (request.tier != Tier::quick && law.is_resolved()) {
    findings.measurements.push_back(for_the_paper("weak_order", every, law.exponent()));
  } else {
    findings.notes.emplace_back("weak-order: the bias is too small to give an order at this tier");
  }

  Plot plot{{"time step Δt (reduced)"}, {"bias (%)"}, {}, Corner::top_left};
  spread.draw(plot, "variance of ε", 0);
  kinetic.draw(plot, "kinetic energy", 1);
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
