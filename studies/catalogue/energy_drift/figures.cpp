#include <fmt/format.h>

#include <cmath>

#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/drift/rate_plot.hpp"

namespace sdpd::energy_drift {
namespace {

Plot rates_plot(std::span<const StepScan> scans) {
  Plot plot = empty_rate_plot();
  int colour = 0;
  for (const StepScan& scan : scans) {
    add_rates(plot, scan.law, {.label = fmt::format("K = {}", scan.state.K), .colour = colour++});
  }
  return plot;
}

/// The mean energy of a scan's runs over the time that the shortest lasts.
Plot history_plot(const StepScan& scan, int colour, Outcomes outcomes) {
  const Case& shortest = outcomes[scan.outcomes.back()].parameters();
  const double end = shortest.dt * static_cast<double>(shortest.steps);
  Plot plot{{"time"}, {"energy gain"}};
  for (const std::size_t index : scan.outcomes) {
    const Outcome& outcome = outcomes[index];
    Curve curve{.mark = Mark::line, .colour = colour};
    for (const double time : sampling_times(outcome.parameters())) {
      if (time > end) break;
      curve.y.push_back(outcome.mean("energy", curve.x.size()).value -
                        outcome.mean("energy").value);
      curve.x.push_back(time);
    }
    plot.curves.push_back(curve);
  }
  return plot;
}

Panel drift_panel(std::span<const StepScan> scans, Outcomes outcomes) {
  const int last = static_cast<int>(scans.size()) - 1;
  return {rates_plot(scans), history_plot(scans.back(), last, outcomes), Corner::bottom_right};
}

Figure drift_figure(std::span<const StepScan> melted, std::span<const StepScan> from_lattice,
                    Outcomes outcomes) {
  Figure figure{
      "figure-1-energy-drift",
      "Figure 1. Energy drift",
      fmt::format(
          "Drift rate of the melted fluid's total energy against the time step, with fitted "
          "power laws. Inset: the mean energy against time at K = {}, one line for each "
          "of its steps.",
          melted.back().state.K),
      {drift_panel(melted, outcomes)}};
  if (from_lattice.empty()) return figure;
  figure.caption =
      "(a) " + figure.caption +
      " (b) The same by the paper's protocol, a line fitted from the lattice start: the melting "
      "shifts the energy once, which lowers the exponent.";
  figure.panels.push_back(drift_panel(from_lattice, outcomes));
  return figure;
}

ReportTable drift_table(std::span<const StepScan> melted) {
  ReportTable table{"drift-power-laws",
                    "Power laws of the energy drift",
                    "|rate| = prefactor·Δt^exponent, with standard errors, for the total energy in "
                    "reduced units.",
                    {"Fluid", "K", "Δt", "Exponent", "Prefactor", "Direction"}};
  for (const StepScan& scan : melted) {
    const PowerLaw& law = scan.law;
    if (!law.is_resolved()) continue;
    table.rows.push_back({scan.state.eos, fmt::format("{}", scan.state.K),
                          fmt::format("{} to {}", law.points.front().x, law.points.back().x),
                          plus_minus(law.exponent()), plus_minus(law.prefactor()),
                          law.points.back().y.value > 0 ? "heating" : "cooling"});
  }
  return table;
}

}  // namespace

void draw(const Request& /*request*/, Outcomes outcomes, Findings& findings) {
  auto [melted, other_fluids, from_lattice] = scans_of(outcomes);
  findings.figures = {drift_figure(melted, from_lattice, outcomes)};
  melted.insert(melted.end(), other_fluids.begin(), other_fluids.end());
  if (ReportTable table = drift_table(melted); !table.rows.empty()) findings.tables = {table};
}

}  // namespace sdpd::energy_drift
