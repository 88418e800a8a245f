#include <fmt/core.h>

#include <cmath>

#include "studies/energy_drift/ladders.hpp"
#include "studies/harness/drift/rate_plot.hpp"
#include "studies/harness/equilibrium/averages.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

Plot rates_plot(std::span<const Ladder> ladders) {
  Plot plot = empty_rate_plot();
  int colour = 0;
  for (const Ladder& ladder : ladders) {
    add_rates(plot, ladder.law,
              {.label = fmt::format("K = {}", ladder.state.K), .colour = colour++});
  }
  return plot;
}

/// The mean energy of a ladder's runs over the time that the shortest lasts.
Plot history_plot(const Ladder& ladder, int colour, std::span<const Outcome> outcomes) {
  const Case& shortest = outcomes[ladder.outcomes.back()].experiment.parameters;
  const double end = shortest.dt * static_cast<double>(shortest.steps);
  Plot plot{{"time"}, {"energy gain"}};
  for (const std::size_t index : ladder.outcomes) {
    const Outcome& outcome = outcomes[index];
    const Case& state = outcome.experiment.parameters;
    const double interval = state.dt * static_cast<double>(state.thermo_every);
    Curve curve{.mark = Mark::line, .colour = colour};
    const std::size_t samples = outcome.replicas.front().at("energy").size();
    for (std::size_t k = 0; k < samples && static_cast<double>(k) * interval <= end; ++k) {
      curve.x.push_back(static_cast<double>(k) * interval);
      curve.y.push_back(mean_over_replicas(outcome, "energy", k).value - starting_energy(outcome));
    }
    plot.curves.push_back(curve);
  }
  return plot;
}

Panel drift_panel(std::span<const Ladder> ladders, std::span<const Outcome> outcomes) {
  const int last = static_cast<int>(ladders.size()) - 1;
  return {rates_plot(ladders), history_plot(ladders.back(), last, outcomes), Corner::bottom_right};
}

}  // namespace

Figure drift_figure(std::span<const Ladder> melted, std::span<const Ladder> from_lattice,
                    std::span<const Outcome> outcomes) {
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

ReportTable drift_table(std::span<const Ladder> melted) {
  ReportTable table{"drift-power-laws",
                    "Power laws of the energy drift",
                    "|rate| = prefactor·Δt^exponent, with standard errors, for the total energy in "
                    "reduced units.",
                    {"Fluid", "K", "Δt", "Exponent", "Prefactor", "Direction"}};
  for (const Ladder& ladder : melted) {
    const StepPowerLaw& law = ladder.law;
    if (!law.is_resolved()) continue;
    const Estimate logarithm = law.logarithm_at(1);
    const double prefactor = std::exp(logarithm.value);
    table.rows.push_back({ladder.state.eos, fmt::format("{}", ladder.state.K),
                          fmt::format("{} to {}", law.points.front().x, law.points.back().x),
                          plus_minus(law.exponent()),
                          plus_minus(prefactor, prefactor * logarithm.std_error),
                          law.points.back().y.value > 0 ? "heating" : "cooling"});
  }
  return table;
}

}  // namespace sdpd
