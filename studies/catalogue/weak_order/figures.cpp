#include "studies/catalogue/weak_order/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd::weak_order {
namespace {

void add_bias(Plot& plot, const std::vector<FitPoint>& bias, const char* title, int colour) {
  Curve points{.label = title, .colour = colour};
  for (const auto& [dt, percent] : bias) add_point(points, dt, percent);
  const Line line = fit_line(points.x, points.y);
  const double largest = bias.back().x;
  plot.curves.push_back(points);
  plot.curves.push_back({.mark = Mark::dashed_line,
                         .colour = colour,
                         .x = {0, largest},
                         .y = {line.intercept, line.intercept + line.slope * largest}});
}

void add_dpd_columns(Outcomes outcomes, ReportTable& table) {
  table.header.insert(table.header.end(), {"Δt (DPD's units)", "Pressure (DPD's units)"});
  auto row = table.rows.begin();
  for (const auto& [dt, pressure] : dpd_pressures(outcomes)) {
    row->push_back(number_text(dt / dpd_time_unit(outcomes.front().parameters()), 3));
    (row++)->push_back(plus_minus(pressure));
  }
}

void draw_in_a_bath(Plot plot, Outcomes outcomes, Findings& findings) {
  const std::vector<FitPoint> bias = bias_of(outcomes, "temperature");
  const char* const title = "Bias of the temperature against the time step";
  ReportTable table{"temperature-bias",
                    title,
                    "The kinetic temperature over the bath's, with standard errors.",
                    {"Δt (reduced)", "Bias (%)"}};
  for (const auto& [dt, percent] : bias) {
    table.rows.push_back({number_text(dt), plus_minus(percent.value, percent.std_error)});
  }
  if (has_soft_particles(outcomes.front().parameters())) add_dpd_columns(outcomes, table);
  findings.tables.push_back(std::move(table));
  add_bias(plot, bias, "kinetic temperature", 0);
  findings.figures.push_back(
      {"weak-order",
       title,
       "Departures from the bath's temperature, with a straight line extended to a vanishing step.",
       {{plot}}});
}

}  // namespace

void draw(const Request& request, Outcomes all, Findings& findings) {
  const Outcomes outcomes = main_runs(all);
  Plot plot{{"time step Δt (reduced)"}, {"bias (%)"}, {}, Corner::top_left};
  if (!request.can(Ability::constant_energy)) return draw_in_a_bath(plot, outcomes, findings);
  add_bias(plot, bias_of(outcomes, "energy_spread"), "variance of ε", 0);
  add_bias(plot, bias_of(outcomes, "kinetic_share"), "kinetic energy", 1);
  findings.figures.push_back({"weak-order",
                              "Bias of averages against the time step",
                              "Departures from the exact equilibrium values, with "
                              "straight lines extended to a vanishing step.",
                              {{plot}}});
}

}  // namespace sdpd::weak_order
