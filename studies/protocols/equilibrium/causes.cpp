#include "studies/protocols/equilibrium/causes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd {
namespace {

/// It doubles the neighbours, and halves a particle's own weight.
constexpr double wider_support = 3.15;
constexpr double smallest_K = 5;
constexpr const char* wider_kernel_key = "wider-kernel";

bool tests_causes(const Request& request) {
  return request.tier == Tier::paper && request.settings.empty();
}

Estimate pressure_Pa(const Outcome& outcome) {
  return units_of(outcome.parameters()).pressure_Pa() * average(outcome, "pressure");
}

}  // namespace

void plan_wider_kernels(const Request& request, std::vector<Experiment>& plan) {
  if (!tests_causes(request)) return;
  for (const Experiment& run : std::vector(plan)) {
    Case state = run.parameters;
    if (state.K != smallest_K) continue;
    state.support = wider_support;
    plan.emplace_back(keyed(wider_kernel_key, side_run(request, state))).baselines =
        Baselines::none;
  }
}

void measure_wider_kernels(Outcomes all, std::vector<Measurement>& measurements) {
  for (const std::size_t wide : places_of(all, wider_kernel_key)) {
    const Case& state = all[wide].parameters();
    std::size_t usual = 0;
    while (all[usual].parameters().K != state.K || all[usual].parameters().kernel != state.kernel)
      ++usual;
    const Estimate expected{expected_pressure_Pa(state)};
    measurements.push_back(
        {"wide_kernel_pressure", {wide}, "Pa", pressure_Pa(all[wide]), pressure_theory(state)});
    measurements.push_back(
        made_from("wide_kernel_pressure",
                  {"pressure_bias_ratio_of_supports",
                   {usual, wide},
                   "",
                   (pressure_Pa(all[wide]) - expected) / (pressure_Pa(all[usual]) - expected),
                   Theory{.tolerance = {0.75, "half of what halving the own weight would gain"},
                          .source = "the sums become exact as the neighbours grow",
                          .known_difference = tests_a_cause}}));
  }
}

bool may_order(const Request& request, const Outcome& outcome) {
  const Case& state = outcome.parameters();
  return tests_causes(request) && state.K > largest_fluid_size && state.steps >= Case{}.steps;
}

void measure_ordering(const Request& request, Outcomes outcomes,
                      std::vector<Measurement>& measurements) {
  // A fluid's structure factor peaks under 3, and the largest of many such samples is under 30.
  constexpr double of_a_fluid = 0.03;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (!may_order(request, outcomes[k])) continue;
    std::vector<double> logarithms;
    for (const std::vector<double>& peaks : outcomes[k].series("bragg_peak")) {
      logarithms.push_back(std::log(mean_of(std::span(peaks).last(peaks.size() / 10))));
    }
    measurements.push_back(
        {"order_parameter",
         {k},
         "",
         mean_of_independent(logarithms),
         Theory{.value = {std::log(of_a_fluid)},
                .tolerance = {0, "no fluid of 1000 particles has so high a peak"},
                .source = "the largest Bragg peak, in the last tenth of the runs",
                .relation = Relation::at_least,
                .known_difference = tests_a_cause}});
  }
}

void draw_ordering(const Request& request, Outcomes outcomes, std::string_view fluid,
                   Findings& findings) {
  Plot plot{
      {"steps (thousands)"}, {"order parameter", Scale::logarithmic}, {}, Corner::bottom_right};
  int colour = 0;
  for (const Outcome& outcome : outcomes) {
    if (!may_order(request, outcome)) continue;
    const Case& state = outcome.parameters();
    std::string label = fmt::format("{}, {}", size_label(state), state.kernel);
    int replica = 0;
    for (const std::vector<double>& peaks : outcome.series("bragg_peak")) {
      Curve curve = measured_curve(state, std::exchange(label, ""), colour, Mark::line);
      curve.name = fmt::format("replica {}", replica++);
      // The first sample is of the lattice.
      for (std::size_t n = 1; n < peaks.size(); ++n) {
        curve.x.push_back(1e-3 * static_cast<double>(n) *
                          static_cast<double>(structure_every(state)));
        curve.y.push_back(peaks[n]);
      }
      plot.curves.push_back(curve);
    }
    ++colour;
  }
  if (plot.curves.empty()) return;
  findings.figures.push_back(
      {fmt::format("ordering-{}", fluid),
       fmt::format("Ordering of large particles: {}", fluid),
       "The largest Bragg peak |Σ exp(i k·r)|²/N² of each replica. It is 1 for a perfect crystal.",
       {{plot}}});
}

}  // namespace sdpd
