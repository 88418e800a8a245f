#include "studies/catalogue/weak_order/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::weak_order {
namespace {

void add_bias(Plot& plot, Outcomes outcomes, const char* series, const std::string& title) {
  const std::vector<FitPoint> bias = bias_of(outcomes, series);
  Curve points = measured_curve(outcomes.front().parameters(), title,
                                static_cast<int>(plot.curves.size() / 2));
  points.name = title;
  for (const auto& [dt, percent] : bias) add_point(points, dt, percent);
  const Line line = fit_line(points.x, points.y);
  const double largest = bias.back().x;
  plot.curves.push_back(points);
  Curve& fit = plot.curves.emplace_back(companion_of(points, title + ", fit", Mark::dashed_line));
  fit.x = {0, largest};
  fit.y = {line.intercept, line.intercept + line.slope * largest};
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
  add_bias(plot, outcomes, "temperature", "kinetic temperature");
  findings.figures.push_back(
      {"weak-order",
       title,
       "Departures from the bath's temperature, with a straight line extended to a vanishing step.",
       {{plot}}});
}

}  // namespace

void draw(const Request& request, Outcomes all, Findings& findings) {
  const Outcomes outcomes = main_runs(all);
  Plot plot{step_axis(), {"bias (%)"}, {}, Corner::top_left};
  if (!request.can(Ability::constant_energy)) return draw_in_a_bath(plot, outcomes, findings);
  add_bias(plot, outcomes, "energy_spread", "variance of ε");
  add_bias(plot, outcomes, "kinetic_share", "kinetic energy");
  findings.figures.push_back({"weak-order",
                              "Bias of averages against the time step",
                              "Departures from the exact equilibrium values, with "
                              "straight lines extended to a vanishing step.",
                              {{plot}}});
}

}  // namespace sdpd::weak_order
