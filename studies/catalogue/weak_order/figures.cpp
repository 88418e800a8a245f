#include "studies/catalogue/weak_order/study.hpp"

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

}  // namespace

void draw(const Request& /*request*/, Outcomes outcomes, Findings& findings) {
  Plot plot{{"time step Δt (reduced)"}, {"bias (%)"}, {}, Corner::top_left};
  add_bias(plot, bias_of(outcomes, "energy_spread"), "variance of ε", 0);
  add_bias(plot, bias_of(outcomes, "kinetic_share"), "kinetic energy", 1);
  findings.figures.push_back({"weak-order",
                              "Bias of averages against the time step",
                              "Departures from the exact equilibrium values in the ideal gas, with "
                              "straight lines extended to a vanishing step.",
                              {{plot}}});
}

}  // namespace sdpd::weak_order
