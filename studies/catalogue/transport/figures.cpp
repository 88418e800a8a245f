#include <fmt/format.h>

#include <cmath>

#include "studies/catalogue/transport/protocol.hpp"
#include "studies/catalogue/transport/study.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::transport {
namespace {

/// Adds a curve of points in a new colour, and a line in the same for what `theory` says.
std::pair<Curve&, Curve&> add_curves(Plot& plot, const Case& state, const std::string& theory) {
  const int colour = static_cast<int>(plot.curves.size() / 2);
  plot.curves.push_back(measured_curve(state, size_label(state), colour));
  plot.curves.push_back(companion_of(plot.curves.back(), theory, Mark::line));
  return {plot.curves.end()[-2], plot.curves.back()};
}

void add_to_line(Curve& line, double x, double y) {
  line.x.push_back(x);
  line.y.push_back(y);
}

Plot heat_wave(Outcomes outcomes) {
  Plot plot{{"time (reduced)"}, {"amplitude of T/T0"}};
  for (const std::size_t n : places_of(outcomes, key::heat)) {
    const Case& state = outcomes[n].parameters();
    const double rate =
        linear_waves(asked_fluid(state)).thermal_diffusivity * std::pow(wavenumber(state), 2);
    const std::vector<Estimate> amplitudes = outcomes[n].means("temperature");
    auto [points, line] = add_curves(plot, state, "Fourier's law");
    for (const Estimate& amplitude : amplitudes) {
      const double t = static_cast<double>(line.x.size()) * interval_of(state);
      add_point(points, t, amplitude);
      add_to_line(line, t, amplitudes.front().value * std::exp(-rate * t));
    }
  }
  return plot;
}

Plot poiseuille_profile(Outcomes outcomes) {
  constexpr int points_a_slice = 5;
  Plot plot{{"z (spacings)"}, {"velocity along x (reduced)"}};
  for (const std::size_t n : places_of(outcomes, key::poiseuille)) {
    if (!is_steady(outcomes[n].parameters())) continue;
    const Case& state = outcomes[n].parameters();
    auto [points, line] = add_curves(plot, state, "Navier-Stokes");
    for (const Estimate& velocity : outcomes[n].means("profile")) {
      add_point(points, static_cast<double>(points.x.size()) + 0.5, velocity);
    }
    for (int step = 0; step <= points_a_slice * state.cells[2]; ++step) {
      const double z = static_cast<double>(step) / points_a_slice;
      add_to_line(line, z, parabola(state, z));
    }
  }
  return plot;
}

Plot spectrum(Outcomes outcomes, Axis y, std::initializer_list<std::string> names) {
  Plot plot{{"k (reduced)"}, std::move(y), {}, Corner::bottom_right};
  for (const std::size_t n : places_of(outcomes, key::spectrum)) {
    const Case& state = outcomes[n].parameters();
    for (const std::string& name : names) {
      auto [points, line] = add_curves(plot, state, name + ", theory");
      points.name = name;
      points.label.insert(0, name + ", ");
      for (const Estimate& mode : outcomes[n].means(name)) {
        add_point(points, static_cast<double>(points.x.size() + 1) * wavenumber(state), mode);
      }
      for (const double k : {0.0, points.x.back()}) {
        add_to_line(line, k, name == "density" ? long_wave_structure_factor(state) : 1);
      }
    }
  }
  return plot;
}

/// A quantity's measurements, over their references unless those are 0, with a curve for each
/// label.
struct Trace {
  std::string quantity;
  std::function<std::string(const Case&)> label;
  std::function<double(const Case&)> x;
};

void add_trace(Plot& plot, Outcomes outcomes, const Findings& findings, const Trace& trace) {
  for (const Measurement& measured : findings.measurements) {
    if (measured.quantity != trace.quantity) continue;
    const Case& state = outcomes[measured.outcomes.front()].parameters();
    auto curve = std::ranges::find(plot.curves, trace.label(state), &Curve::label);
    if (curve == plot.curves.end()) {
      curve = plot.curves.insert(
          curve, measured_curve(state, trace.label(state), static_cast<int>(plot.curves.size())));
      curve->name = trace.quantity;
    }
    const double reference = measured.theory->value.value;
    add_point(*curve, trace.x(state),
              1 / (reference == 0 ? state.viscosity_Pa_s : reference) * measured.estimate);
  }
}

Plot against_wavenumber(Outcomes outcomes, const Findings& findings, const std::string& kind) {
  Plot plot{{"k² (reduced)"}, {kind + " viscosity, over that asked"}};
  add_trace(plot, outcomes, findings, {kind + "_viscosity", size_label, [](const Case& state) {
                                         return std::pow(wavenumber(state), 2);
                                       }});
  return plot;
}

Plot against_size(Outcomes outcomes, const Findings& findings, const std::string& coefficient) {
  Plot plot{size_axis(), {coefficient + " over the one asked for"}, {}, Corner::bottom_right};
  add_trace(plot, outcomes, findings, {coefficient + "_at_size", &Case::kernel, &Case::K});
  return plot;
}

Plot taits_sound(Outcomes outcomes, const Findings& findings) {
  Plot plot{{"k (reduced)"}, {"bulk viscosity over the shear viscosity"}};
  for (const auto& [quantity, label] : {std::pair{"excess_sound_damping", "from the sound wave"},
                                        {"rearrangement_viscosity", "from a box without a wave"}}) {
    add_trace(plot, outcomes, findings,
              {quantity, [words = label](const Case&) { return words; }, wavenumber});
  }
  return plot;
}

}  // namespace

void draw(const Request& /*request*/, Outcomes outcomes, Findings& findings) {
  const auto add = [&](const char* id, const char* title, const char* caption,
                       const std::vector<Plot>& plots) {
    Figure figure{id, title, caption};
    for (const Plot& plot : plots) {
      if (!plot.curves.empty()) figure.panels.push_back({plot});
    }
    if (!figure.panels.empty()) findings.figures.push_back(figure);
  };
  add("heat-wave", "Decay of a wave of temperature",
      "The wave's amplitude (points), against Fourier's law with the conductivity that was asked "
      "for (line). The ripple is a weak sound wave.",
      {heat_wave(outcomes)});
  add("poiseuille-flow", "Reverse Poiseuille flow",
      "The velocity under opposite body forces in the two halves of the box (points), against the "
      "parabolas of Navier-Stokes (line).",
      {poiseuille_profile(outcomes)});
  add("structure-factors", "Static structure factors",
      "(a) Of the density, against the limit k → 0 that the compressibility gives. (b) Of the "
      "currents, against equipartition, which is exact at every k.",
      {spectrum(outcomes, {"S(k)", Scale::logarithmic}, {"density"}),
       spectrum(outcomes, {"variance of a current over kB·T/m"}, {"transverse", "longitudinal"})});
  add("damping-against-wave-number", "Damping against the wave number",
      "The viscosities that the damping of (a) shear and (b) sound stand for, the latter less the "
      "share of conduction.",
      {against_wavenumber(outcomes, findings, "shear"),
       against_wavenumber(outcomes, findings, "longitudinal")});
  add("transport-against-size", "Transport coefficients against the particles' size",
      "(a) The shear viscosity and (b) the thermal conductivity of one ideal gas, from waves 20 "
      "spacings long.",
      {against_size(outcomes, findings, "viscosity"),
       against_size(outcomes, findings, "conductivity")});
  add("taits-sound", "Why Tait's liquid damps sound faster",
      "The damping of sound in excess of the friction's, against the bulk viscosity of a small "
      "cube whose volume oscillates at the same frequency.",
      {taits_sound(outcomes, findings)});
  findings.tables.push_back(viscosity_table(outcomes));
}

}  // namespace sdpd::transport
