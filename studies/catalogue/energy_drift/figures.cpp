#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/protocols/drift/bias_figure.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/drift/rate_plot.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::energy_drift {
namespace {

using Ladders = std::span<const Ladder>;

Curve style_for(const Ladder& ladder, int colour) {
  return measured_curve(ladder.state, size_label(ladder.state), colour);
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
    Curve law = companion_of(style_for(ladder, colour++), "printed power law", Mark::dashed_line);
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
                           .y = {*exponent, *exponent},
                           .name = "printed exponent"});
  }
  return plot;
}

/// The mean energy of a scan's runs over the time that the shortest lasts.
Plot history_plot(const StepScan& scan, Outcomes outcomes) {
  const Case& shortest = outcomes[scan.outcomes.back()].parameters();
  const double end = shortest.dt * static_cast<double>(shortest.steps);
  Plot plot{{"time (reduced)"}, {"energy gain (reduced)"}, {}, Corner::top_left};
  for (const std::size_t index : scan.outcomes) {
    const Outcome& outcome = outcomes[index];
    const Case& state = outcome.parameters();
    Curve curve = measured_curve(state, fmt::format("Δt = {}", state.dt),
                                 static_cast<int>(plot.curves.size()), Mark::line);
    curve.parameters["dt"] = number_text(state.dt);
    for (const double time : sampling_times(state)) {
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

/// On the steps that the paper's sizes share, if the scan has those.
PowerLaw headline_law(const Request& request, const StepScan& scan) {
  return has_known_law(request, scan.ladder)
             ? scan.within(shared_steps).ladder.law_from(0)
             : scan.ladder.law_from(least_fitted_step(request, scan.ladder));
}

std::optional<Headline> headline_of(const Request& request, std::span<const StepScan> scans) {
  std::vector<double> exponents;
  std::set<std::string> windows;
  for (const StepScan& scan : scans) {
    const PowerLaw law = headline_law(request, scan);
    if (!law.is_resolved()) return std::nullopt;
    exponents.push_back(law.exponent().value);
    windows.insert(fmt::format("From Δt = {} to {}", law.points.front().x, law.points.back().x));
  }
  const auto [least, most] = std::ranges::minmax(exponents);
  return Headline{
      "Drift exponent",
      fmt::format("{}, the energy's drift rate grows as the time step to the power {}.",
                  windows.size() == 1 ? *windows.begin() : "On each size's own steps",
                  scans.size() == 1
                      ? plus_minus(headline_law(request, scans.front()).exponent())
                      : fmt::format("{:.2f} to {:.2f} at the {} sizes", least, most, scans.size())),
      {"D2", "D3"}};
}

std::string printed_laws_caption(const Request& request, Ladders ladders) {
  const double far = std::log(10);
  std::string caption;
  std::vector<std::string> sizes_far_above;
  for (const Ladder& ladder : ladders) {
    const auto exponent = printed_exponent(request, ladder.state);
    const auto log_prefactor = printed_log_prefactor(request, ladder.state);
    if (!exponent || !log_prefactor) continue;
    caption = " Dashed lines are the laws that the paper prints for its own scheme.";
    const Rung& top = ladder.rungs.back();
    if (*log_prefactor + *exponent * std::log(top.dt) > far + std::log(std::abs(top.rate.value)))
      sizes_far_above.push_back(number_text(ladder.state.K));
  }
  if (sizes_far_above.empty() || !request.is_judged_as_the_papers()) return caption;
  return fmt::format(
      "{} At K = {} they lie far above the data: the printed prefactors grow with K, although "
      "the paper's text finds that larger particles drift less (claim D4).",
      caption, joined(sizes_far_above, " and "));
}

Figure drift_figure(const Request& request, const StepScans& scans, Ladders ladders) {
  Plot rates = rates_plot(request, ladders);
  rates.legend = Corner::bottom_right;
  add_printed_laws(request, ladders, rates);
  return {
      "figure-1-energy-drift",
      request.model().is_the_papers ? "Figure 1. Energy drift" : "Energy drift",
      fmt::format("(a) Drift rate of the melted fluid's total energy against the time step, for "
                  "1000 particles. Solid lines are power laws fitted to the large steps.{} (b) The "
                  "exponent between nearby steps.",
                  printed_laws_caption(request, ladders)),
      {{rates}, {local_exponent_plot(request, ladders, rates.x)}},
      request.model().is_the_papers ? headline_of(request, scans.held) : std::nullopt};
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
          {{rates}, {history_plot(scans.back(), outcomes)}}};
}

ReportTable law_table(const Request& request, const StepScans& scans) {
  ReportTable table{"drift-power-laws",
                    "Power laws of the energy drift",
                    "|rate| = prefactor·Δt^exponent, for the total energy of "
                    "1000 particles in reduced units. The standard errors include the misfit.",
                    {"Fluid", "K", "Δt", "Exponent", "Prefactor", "Direction", "Start"}};
  const auto add = [&](const StepScan& scan, Range steps, const char* start) {
    const Ladder ladder = scan.within(steps).ladder.in_papers_box();
    const PowerLaw law = ladder.law_from(0);
    if (!law.is_resolved()) return;
    const std::vector<std::string> row = {
        fluid_cell(ladder.state),
        fmt::format("{}", ladder.state.K),
        fmt::format("{} to {}", law.points.front().x, law.points.back().x),
        plus_minus(law.exponent()),
        plus_minus(law.prefactor()),
        law.points.back().y.value > 0 ? "heating" : "cooling",
        start};
    if (std::ranges::count(table.rows, row) == 0) table.rows.push_back(row);
  };
  for (const auto& [its_scans, start] :
       {std::pair{&scans.held, "melted"}, {&scans.from_lattice, "lattice"}}) {
    for (const StepScan& scan : *its_scans)
      add(scan, {least_fitted_step(request, scan.ladder), INFINITY}, start);
    for (const StepScan& scan : *its_scans) {
      if (has_known_law(request, scan.ladder)) add(scan, shared_steps, start);
    }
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
  if (ReportTable laws = law_table(request, scans); !laws.rows.empty()) findings.tables = {laws};
  if (ReportTable recipe = recipe_table(request, ladders); !recipe.rows.empty())
    findings.tables.push_back(recipe);
  std::ranges::copy(scaled_ladders(scans.other_fluids), std::back_inserter(ladders));
  if (drifts) findings.tables.push_back(rate_table(ladders));
}

}  // namespace sdpd::energy_drift
