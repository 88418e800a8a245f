#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "studies/catalogue/ideal_consistency/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/causes.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::ideal_consistency {
namespace {

Curve pair_correlation(const Outcome& outcome, int colour) {
  const Case& state = outcome.parameters();
  Curve curve = measured_curve(state, state.kernel, colour, Mark::line);
  for (std::size_t bin = 0; bin < pair_bins.count; ++bin) {
    const double r = pair_bins.centre(bin), width = pair_bins.width();
    const double shell = 4 * std::numbers::pi * width * (r * r + width * width / 12);
    curve.x.push_back(r);
    curve.y.push_back(2 * outcome.mean("pair_histogram", bin).value /
                      (shell * particle_count(state)));
  }
  return curve;
}

void draw_clumping(Outcomes outcomes, Findings& findings) {
  Plot structure{{"distance r (lattice spacings)"}, {"g(r)"}};
  for (const char* kernel : {"cubic", "lucy"}) {
    if (const auto largest = find_run(outcomes, kernel, largest_size)) {
      structure.curves.push_back(
          pair_correlation(outcomes[*largest], static_cast<int>(structure.curves.size())));
    }
  }
  if (structure.curves.empty()) return;
  findings.figures.push_back({"pair-correlation",
                              "Clumping of large particles",
                              "Pair correlation at K = 25,000 at the end of the "
                              "runs. A peak near r = 0 is a clump.",
                              {{structure}}});
}

void draw_rival_structures(const Request& request, Outcomes outcomes, Plot& pressure_MPa) {
  Curve curve{.label = "lucy, each replica", .mark = Mark::open_points, .colour = 2};
  for (const Outcome& outcome : outcomes) {
    if (!has_rival_structures(request, outcome)) continue;
    curve.parameters = measured_curve(outcome.parameters(), "", 0).parameters;
    for (const double pressure : replica_pressures_Pa(outcome)) {
      curve.x.push_back(outcome.parameters().K);
      curve.y.push_back(1e-6 * pressure);
    }
  }
  if (!curve.x.empty()) pressure_MPa.curves.push_back(curve);
}

Headline headline_of(Outcomes outcomes, std::span<const Measurement> measurements) {
  std::vector<const Measurement*> ratios;
  for (const Measurement& one : measurements) {
    if (one.quantity.ends_with("pressure_ratio")) ratios.push_back(&one);
  }
  const auto distance = [](const Measurement* one) { return std::abs(one->estimate.value - 1); };
  const auto size = [&](const Measurement* one) {
    return outcomes[one->outcomes.front()].parameters().K;
  };
  const auto [smallest, largest] = std::ranges::minmax(ratios, {}, size);
  return {
      "Size consistency",
      fmt::format("The pressure of {} lies within {:.1f}% of the equation of state at K = {}{}.",
                  fluid_name(outcomes.front().parameters()),
                  100 * distance(std::ranges::max(ratios, {}, distance)), size(smallest),
                  size(largest) > size(smallest) ? fmt::format(" to {}", size(largest)) : ""),
      {"I1", "I2", "I3"}};
}

}  // namespace

void draw(const Request& request, Outcomes all, Findings& findings) {
  const Outcomes outcomes = main_runs(all);
  const Case& state = outcomes.front().parameters();
  const Bound bound = outcomes.front().bound();
  const auto panel = [&](const SizePlot& plot) {
    return against_size(plot, findings.measurements, outcomes);
  };
  Panel pressure = panel({"pressure (MPa)",
                          {{"pressure", "SDPD"}},
                          1e-6,
                          expected_pressure_Pa(state),
                          "equation of state",
                          claimed_band(1e-6 * expected_pressure_Pa(state), 0.05, outcomes)});
  draw_rival_structures(request, outcomes, pressure.plot);
  pressure.plot.legend = Corner::top_left;
  findings.figures.push_back(
      {"figure-3-ideal-consistency",
       numbered("Figure 3", "Size consistency of " + fluid_name(state), bound),
       "(a) Pressure and (b) kinetic and internal temperatures against the particle size. "
       "Temperatures are shown where the run is long enough for them to settle.",
       {pressure, panel({"temperature (K)",
                         {{"kinetic_temperature", "kinetic"}, {"internal_temperature", "internal"}},
                         1,
                         state.temperature_K,
                         "start",
                         claimed_band(state.temperature_K, 0.001, outcomes)})}});
  if (bound == Bound::established)
    findings.figures.back().headline = headline_of(outcomes, findings.measurements);
  if (bound == Bound::unknown)
    findings.figures.push_back(exact_ratios_figure("ideal-consistency", outcomes, findings));
  draw_ordering(request, outcomes, "ideal-gas", findings);
  draw_clumping(outcomes, findings);
  if (request.tier == Tier::paper)
    findings.tables.push_back(energy_gain_table("ideal-consistency", outcomes));
}

}  // namespace sdpd::ideal_consistency
