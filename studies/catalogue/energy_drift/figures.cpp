#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/protocols/drift/bias_figure.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/drift/rate_plot.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::energy_drift {
namespace {

using Ladders = std::span<const Ladder>;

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
    const auto exponent = printed_exponent(request, ladder.state);
    const auto log_prefactor = printed_log_prefactor(request, ladder.state);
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
  if (const auto exponent = printed_exponent(request, ladders.front().state)) {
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

/// Such as "4.8 ± 0.1 at K = 10 (Δt = 0.3 to 0.5), ..."; empty unless every law is resolved.
std::string exponents_text(std::span<const StepScan> scans, auto steps_of) {
  std::vector<std::string> values, ranges;
  for (const StepScan& scan : scans) {
    const PowerLaw law = scan.within(steps_of(scan.ladder)).ladder.law_from(0);
    if (!law.is_resolved()) return "";
    values.push_back(fmt::format("{} at K = {}", plus_minus(law.exponent()), scan.ladder.state.K));
    ranges.push_back(fmt::format(" (Δt = {} to {})", law.points.front().x, law.points.back().x));
  }
  const bool share_them = std::ranges::adjacent_find(ranges, std::not_equal_to{}) == ranges.end();
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (!share_them || k + 1 == values.size()) values[k] += ranges[k];
  }
  return joined(values, ", ");
}

std::optional<Headline> headline_of(const Request& request, const StepScans& scans) {
  const auto shared = [](const Ladder&) { return shared_steps; };
  const auto largest = [&](const Ladder& ladder) {
    return Range{least_fitted_step(request, ladder), INFINITY};
  };
  std::vector<std::string> sentences;
  const auto say = [&](const char* words, const std::string& exponents) {
    if (!exponents.empty()) sentences.push_back(fmt::format("{} {}.", words, exponents));
  };
  if (request.is_set("dt")) {
    say("The drift rate grows as the time step to the power", exponents_text(scans.held, largest));
  } else {
    say("On the steps that the paper's sizes share, the drift rate grows as the time step to the "
        "power",
        exponents_text(scans.held, shared));
    say("The power depends on the steps: the largest that were run give",
        exponents_text(scans.held, largest));
    say("The paper's own procedure, from the lattice, gives",
        exponents_text(scans.from_lattice, shared));
    say("On the largest steps it gives", exponents_text(scans.from_lattice, largest));
  }
  if (sentences.empty()) return std::nullopt;
  return Headline{"Drift exponent", joined(sentences, " "), {"D2", "D3"}};
}

Figure drift_figure(const Request& request, const StepScans& scans, Ladders ladders) {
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
      request.model().is_the_papers ? headline_of(request, scans) : std::nullopt};
}

Figure lattice_figure(std::span<const StepScan> scans, Outcomes outcomes) {
  Plot rates = empty_rate_plot();
  int colour = 0;
  for (const Ladder& ladder : scaled_ladders(scans)) {
    add_rates(rates, ladder, ladder.law_from(ladder.least_large_step()),
              style_for(ladder, colour++));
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
                    "|rate| = prefactor·Δt^exponent, for the total energy of "
                    "1000 particles in reduced units. The standard errors include the misfit.",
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

ReportTable recipe_table(const Request& request, Ladders ladders) {
  ReportTable table{"drift-recipe",
                    "The paper's recipe for a time step",
                    "The step at which one trial run and a power law predict a drift of 0.5% in "
                    "500,000 steps, and the drift that the measured rates give there, with its "
                    "standard error.",
                    {"K", "Trial step", "Exponent", "Step", "Drift (%)"}};
  for (const Ladder& ladder : ladders) {
    const auto printed = printed_exponent(request, ladder.state);
    if (request.tier == Tier::quick || !has_known_law(request, ladder) || !printed) continue;
    for (const double exponent : {*printed, cautious_exponent}) {
      const Recipe recipe = follow_recipe(ladder, exponent);
      table.rows.push_back({fmt::format("{}", ladder.state.K), fmt::format("{}", recipe.trial_dt),
                            fmt::format("{}", exponent), fmt::format("{:.3f}", recipe.dt),
                            plus_minus(DriftBudget{}.percent * exponential(recipe.log_share))});
    }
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
  if (drifts) findings.figures.push_back(drift_figure(request, scans, ladders));
  if (!scans.from_lattice.empty()) {
    findings.figures.push_back(lattice_figure(scans.from_lattice, outcomes));
  }
  findings.figures.push_back(bias_figure(ladders));
  if (ReportTable laws = law_table(request, ladders); !laws.rows.empty()) findings.tables = {laws};
  if (ReportTable recipe = recipe_table(request, ladders); !recipe.rows.empty())
    findings.tables.push_back(recipe);
  std::ranges::copy(scaled_ladders(scans.other_fluids), std::back_inserter(ladders));
  if (drifts) findings.tables.push_back(rate_table(ladders));
}

}  // namespace sdpd::energy_drift
