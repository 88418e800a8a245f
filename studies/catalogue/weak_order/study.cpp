// Claim S3: the bias of averages vanishes with the time step, at first order.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "studies/catalogue/weak_order/protocol.hpp"
#include "studies/catalogue/weak_order/study.hpp"
#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::weak_order {
namespace {

constexpr std::string_view scanned[] = {"dt"};

std::vector<Experiment> plan(const Request& request) {
  // Small particles have the largest bias.
  Case state = periodic_case(request, {.K = 3, .thermo_every = 1}, scanned);
  if (!is_ideal_gas(state)) throw NotApplicable("eos: the exact averages are the ideal gas's");
  std::vector<double> time_steps = request.numbers("dt", {0.02, 0.04, 0.08});
  if (time_steps.size() < 2) throw NotApplicable("dt: list at least two steps, such as 0.02,0.04");
  std::ranges::sort(time_steps);
  std::vector<Experiment> experiments;
  for (const double dt : time_steps) {
    state.dt = dt;
    if (!request.is_set("steps")) {
      state.steps = std::llround(std::min(1500 * time_steps.back() / dt, 12000.0));
    }
    experiments.push_back({&bias_protocol, state, ByTier<int>{1, 7, 64}[request.tier],
                           dt == time_steps.back() ? Baselines::rest_on_it : Baselines::none});
  }
  return experiments;
}

Estimate at_zero_step(const std::vector<FitPoint>& bias) {
  std::vector<double> steps;
  std::vector<Estimate> percent;
  for (const auto& [dt, y] : bias) {
    steps.push_back(dt);
    percent.push_back(y);
  }
  return propagate(percent, [&](auto values) { return fit_line(steps, values).intercept; });
}

Findings measure(const Request& request, Outcomes outcomes) {
  std::vector<std::size_t> every(outcomes.size());
  std::iota(every.begin(), every.end(), 0);
  const auto kinetic = bias_of(outcomes, "kinetic_share"),
             spread = bias_of(outcomes, "energy_spread");
  const auto vanishes = [](Tolerance tolerance) {
    return Theory{
        {0}, std::move(tolerance), "a consistent scheme has no bias as dt vanishes", "S3"};
  };
  Findings findings;
  findings.measurements = {{"kinetic_bias_at_zero_step", every, "%", at_zero_step(kinetic),
                            vanishes({0.3, "a third of the bias at the largest step", 0.6})},
                           {"variance_bias_at_zero_step", every, "%", at_zero_step(spread),
                            vanishes({1.5, "half the tolerance of the Gamma law's variance", 3})},
                           {.quantity = "kinetic_bias",
                            .outcomes = {every.back()},
                            .unit = "%",
                            .estimate = kinetic.back().y,
                            .baseline = Tolerance{0.25, "a third of the bias itself", 0.6}}};
  const PowerLaw law{kinetic};
  if (request.tier != Tier::quick && law.is_resolved()) {
    findings.measurements.push_back(for_the_paper("weak_order", every, law.exponent()));
  } else {
    findings.notes.emplace_back("weak-order: the bias is too small to give an order at this tier");
  }

  return findings;
}

}  // namespace

std::vector<FitPoint> bias_of(Outcomes outcomes, std::string_view series) {
  std::vector<FitPoint> bias;
  for (const Outcome& outcome : outcomes) {
    bias.push_back({outcome.parameters().dt, 100 * equilibrium_mean(outcome.series(series))});
  }
  return bias;
}

extern const Study study{.name = "weak-order",
                         .summary = "the bias of equilibrium averages against the time step",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .needs = Needs::thermal_noise};

}  // namespace sdpd::weak_order
