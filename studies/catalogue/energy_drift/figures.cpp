#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/protocols/drift/bias_figure.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/drift/rate_plot.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::energy_drift {
namespace {

using Ladders = std::span<const Ladder>;

std::optional<double> printed(const Request& request, std::string_view quantity,
                              const Case& state) {
  const ParameterTexts selector{{"eos", fluid_cell(state)}, {"K", fmt::format("{}", state.K)}};
  for (const PrintedValue& value : request.printed) {
    if (value.quantity == quantity && value.selector == selector) return value.value;
  }
  return std::nullopt;
}

Curve style_for(const Ladder& ladder, int colour) {
  return {.label = fmt::format("K = {}", ladder.state.K), .colour = colour};
}

Plot rates_plot(const Request& request, Ladders ladders) {
  Plot plot = empty_rate_plot();
  int colour = 0;
  for (const Ladder& ladder : ladders) {
    add_rates(plot, ladder, ladder.law_from(least_fitted_step(request, ladder)),
              style_for(ladder, colour++));
  }
  return plot;
}

void add_printed_laws(const Request& request, Ladders ladders, Plot& plot) {
  int colour = 0;
  for (const Ladder& ladder : ladders) {
    Curve law{.mark = Mark::dashed_line, .colour = colour++};
    const auto exponent = printed(request, "drift_exponent", ladder.state);
    const auto log_prefactor = printed(request, "drift_log_prefactor", ladder.state);
    if (!exponent || !log_prefactor) continue;
    law.label = fmt::format("printed, K = {}", ladder.state.K);
    law.x = {ladder.rungs.front().dt, ladder.rungs.back().dt};
    for (const double dt : law.x)
      law.y.push_back(std::exp(*log_prefactor) * std::pow(dt, *exponent));
    plot.curves.push_back(law);
  }
}

/// Through a rung and the nearest below it that is far enough for their noise, if that is resolved.
std::optional<PowerLaw> local_law(const Ladder& ladder, const Rung& rung) {
  constexpr double least_ratio = 1.3;
  std::optional<PowerLaw> law;
  for (const Rung& lower : ladder.rungs) {
    if (least_ratio * lower.dt < rung.dt) law = {{{lower.dt, lower.rate}, {rung.dt, rung.rate}}};
  }
  return law && law->is_resolved() ? law : std::nullopt;
}

Plot local_exponent_plot(const Request& request, Ladders ladders, const Axis& steps) {
  Plot plot{steps, {"local exponent"}, {}, Corner::bottom_right};
  Range range{INFINITY, 0};
  for (const Ladder& ladder : ladders) {
    Curve curve = style_for(ladder, static_cast<int>(plot.curves.size()));
    for (const Rung& rung : ladder.rungs) {
      const auto law = local_law(ladder, rung);
      if (law) add_point(curve, std::sqrt(law->points[0].x * rung.dt), law->exponent());
    }
    plot.curves.push_back(curve);
    range = {std::min(range.low, ladder.rungs.front().dt),
             std::max(range.high, ladder.rungs.back().dt)};
  }
  if (const auto exponent = printed(request, "drift_exponent", ladders.front().state)) {
    plot.curves.push_back({.label = fmt::format("printed: {}", *exponent),
                           .mark = Mark::dashed_line,
                           .x = {range.low, range.high},
                           .y = {*exponent, *exponent}});
  }
  return plot;
}

/// The mean energy of a scan's runs over the time that the shortest lasts.
Plot history_plot(const StepScan& scan, int colour, Outcomes outcomes) {
  const Case& shortest = outcomes[scan.outcomes.back()].parameters();
  const double end = shortest.dt * static_cast<double>(shortest.steps);
  Plot plot{{"time (reduced)"}, {"energy gain (reduced)"}};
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

std::vector<Ladder> scaled_ladders(std::span<const StepScan> scans) {
  std::vector<Ladder> ladders;
  for (const StepScan& scan : scans) ladders.push_back(scan.ladder.in_papers_box());
  return ladders;
}

/// The exponent depends on the steps, so only those on common steps compare the sizes.
std::optional<Headline> headline_of(const Request& request, Ladders ladders) {
  const std::vector<double> steps = common_steps(ladders);
  std::vector<std::string> sentences, on_common_steps;
  bool are_the_same_fits = true;
  for (const Ladder& ladder : ladders) {
    const PowerLaw own = ladder.law_from(least_fitted_step(request, ladder));
    if (!own.is_resolved()) return std::nullopt;
    sentences.push_back(fmt::format("At K = {}, {}.", ladder.state.K, law_text(own)));
    const PowerLaw common = ladder.law_at(steps);
    if (!common.is_resolved()) continue;
    on_common_steps.push_back(
        fmt::format("{} at K = {}", plus_minus(common.exponent()), ladder.state.K));
    are_the_same_fits = are_the_same_fits && own.points.front().x == steps.front() &&
                        own.points.back().x == steps.back();
  }
  if (ladders.size() > 1 && on_common_steps.size() == ladders.size() && !are_the_same_fits) {
    sentences.push_back(
        fmt::format("On the steps that the sizes share, from {} to {}, the exponent is {}.",
                    steps.front(), steps.back(), joined(on_common_steps, ", ")));
  }
  return Headline{"Drift exponent", joined(sentences, " "), {"D2", "D3"}};
}

Figure drift_figure(const Request& request, Ladders ladders) {
  Plot rates = rates_plot(request, ladders);
  rates.legend = Corner::bottom_right;
  add_printed_laws(request, ladders, rates);
  const bool has_printed = std::ranges::count(rates.curves, Mark::dashed_line, &Curve::mark) > 0;
  return {
      "figure-1-energy-drift",
      request.model().is_the_papers ? "Figure 1. Energy drift" : "Energy drift",
      fmt::format(
          "(a) Drift rate of the melted fluid's total energy against the time step, for "
          "1000 particles. Solid lines are power laws fitted to the large steps{}. (b) The "
          "exponent "
          "between nearby steps.",
          has_printed ? ", and dashed ones the laws that the paper prints for its own scheme" : ""),
      {{rates}, {local_exponent_plot(request, ladders, rates.x)}},
      request.model().is_the_papers ? headline_of(request, ladders) : std::nullopt};
}

Figure lattice_figure(std::span<const StepScan> scans, Outcomes outcomes) {
  Plot rates = empty_rate_plot();
  int colour = 0;
  for (const Ladder& ladder : scaled_ladders(scans)) {
    add_rates(rates, ladder, ladder.law_from(0), style_for(ladder, colour++));
  }
  return {"drift-from-lattice",
          "Energy drift from the lattice start",
          fmt::format("(a) The rate by the paper's protocol: a line fitted over 50 time units from "
                      "the lattice. (b) The mean energy against time at K = {}, one line for each "
                      "step, as in the inset of the paper's Figure 1.",
                      scans.back().ladder.state.K),
          {{rates}, {history_plot(scans.back(), colour - 1, outcomes)}}};
}

ReportTable law_table(const Request& request, Ladders ladders) {
  ReportTable table{"drift-power-laws",
                    "Power laws of the energy drift",
                    "|rate| = prefactor·Δt^exponent, with standard errors, for the total energy of "
                    "1000 particles in reduced units.",
                    {"Fluid", "K", "Δt", "Exponent", "Prefactor", "Direction"}};
  for (const Ladder& ladder : ladders) {
    const PowerLaw law = ladder.law_from(least_fitted_step(request, ladder));
    if (!law.is_resolved()) continue;
    table.rows.push_back({fluid_cell(ladder.state), fmt::format("{}", ladder.state.K),
                          fmt::format("{} to {}", law.points.front().x, law.points.back().x),
                          plus_minus(law.exponent()), plus_minus(law.prefactor()),
                          law.points.back().y.value > 0 ? "heating" : "cooling"});
  }
  return table;
}

ReportTable rate_table(Ladders ladders) {
  ReportTable table{"drift-rates",
                    "Drift rates, measured in two ways",
                    "The energy's slope and β times its diffusion coefficient, with standard "
                    "errors, for 1000 particles in reduced units.",
                    {"Fluid", "K", "Δt", "Slope", "From the diffusion", "Local exponent"}};
  for (const Ladder& ladder : ladders) {
    for (const Rung& rung : ladder.rungs) {
      const auto law = local_law(ladder, rung);
      table.rows.push_back(
          {fluid_cell(ladder.state), fmt::format("{}", ladder.state.K), fmt::format("{}", rung.dt),
           plus_minus(rung.slope), plus_minus(rung.rate_from_diffusion),
           law ? fmt::format("{} from {}", plus_minus(law->exponent()), law->points[0].x) : ""});
    }
  }
  return table;
}

}  // namespace

void draw(const Request& request, Outcomes outcomes, Findings& findings) {
  const StepScans scans = scans_of(request, outcomes);
  if (scans.held.empty()) return;
  std::vector<Ladder> ladders = scaled_ladders(scans.held);
  const bool drifts = std::ranges::any_of(
      ladders, [](const Ladder& ladder) { return ladder.method != DriftMethod::no_drift; });
  if (drifts) findings.figures.push_back(drift_figure(request, ladders));
  if (!scans.from_lattice.empty()) {
    findings.figures.push_back(lattice_figure(scans.from_lattice, outcomes));
  }
  findings.figures.push_back(bias_figure(ladders));
  if (ReportTable laws = law_table(request, ladders); !laws.rows.empty()) findings.tables = {laws};
  std::ranges::copy(scaled_ladders(scans.other_fluids), std::back_inserter(ladders));
  if (drifts) findings.tables.push_back(rate_table(ladders));
}

}  // namespace sdpd::energy_drift
