#include "studies/protocols/drift/bias_figure.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/protocols/labels.hpp"

namespace sdpd {
namespace {

constexpr std::string_view figure_id = "step-biases";

}  // namespace

Figure bias_figure(std::span<const Ladder> ladders) {
  Figure figure{std::string(figure_id), "Averages against the time step",
                "How far the kinetic temperature, the pressure, the density, the variance of "
                "the internal energies and the shear viscosity lie from their limits at Δt → 0, "
                "with standard errors."};
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    Plot plot{
        step_axis(), {fmt::format("bias of the {} (%)", average_names[k])}, {}, Corner::top_left};
    for (const Ladder& ladder : ladders) {
      Curve curve = measured_curve(ladder.state, size_label(ladder.state),
                                   static_cast<int>(plot.curves.size()));
      for (const Rung& rung : ladder.rungs) {
        const Estimate& bias = rung.bias_percent[k];
        if (std::isfinite(bias.value + bias.std_error)) add_point(curve, rung.dt, bias);
      }
      plot.curves.push_back(curve);
    }
    figure.panels.push_back({plot});
  }
  return figure;
}

void read_biases(std::span<const Figure> figures, Ladder& ladder) {
  const auto figure = std::ranges::find(figures, figure_id, &Figure::id);
  if (figure == figures.end()) return;
  // Older results lack the last panel, the viscosity's.
  for (std::size_t k = 0; k < std::min(figure->panels.size(), average_names.size()); ++k) {
    const std::vector<Curve>& curves = figure->panels[k].plot.curves;
    const auto curve = std::ranges::find(curves, size_label(ladder.state), &Curve::label);
    if (curve == curves.end()) continue;
    const std::size_t count = std::min({curve->x.size(), curve->y.size(), curve->y_error.size()});
    for (std::size_t i = 0; i < count; ++i) {
      const auto rung = std::ranges::find(ladder.rungs, curve->x[i], &Rung::dt);
      if (rung != ladder.rungs.end()) rung->bias_percent[k] = {curve->y[i], curve->y_error[i]};
    }
  }
}

}  // namespace sdpd
