#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/viscosity/protocol.hpp"
#include "studies/catalogue/viscosity/study.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/reference_runs.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd::viscosity {
namespace {

Panel panel(Outcomes outcomes, const std::string& wave) {
  constexpr std::size_t samples_a_point = 2;
  Plot plot{{"time (reduced)"}, {wave + " wave: relative amplitude"}};
  int colour = 0;
  for (const std::size_t place : places_of(outcomes, "")) {
    const Outcome& outcome = outcomes[place];
    const Case& state = outcome.parameters();
    if (wave == "sound" && !sound_rings(state)) continue;
    const LinearWaves exact = linear_waves(asked_fluid(state));
    const double k = wavenumber(state);
    const auto [heat_decay, damping, frequency] = exact.modes(k);
    Curve points = measured_curve(
        state, fmt::format("K = {}, ζ = {} Pa·s", state.K, state.bulk_viscosity_Pa_s), colour++);
    // Navier-Stokes cannot tell the viscosity of soft particles.
    const auto reference = has_soft_particles(state) ? reference_of(outcomes, place) : std::nullopt;
    if (reference) points.label = size_label(state);
    Curve line = companion_of(points, reference ? "reference run" : "Navier-Stokes", Mark::line);
    for (std::size_t n = 0; n < outcome.replicas.front().at(wave).size(); ++n) {
      const double t = line.x.emplace_back(static_cast<double>(n) * interval_of(state));
      line.y.push_back(wave == "shear" ? std::exp(-exact.shear_viscosity * k * k * t)
                                       : std::exp(-damping * t) *
                                             (std::cos(frequency * t) -
                                              damping / frequency * std::sin(frequency * t)));
      if (reference) line.y.back() = outcomes[*reference].mean(wave, n).value;
      if (n % samples_a_point == 0) add_point(points, t, outcome.mean(wave, n));
    }
    plot.curves.push_back(points);
    plot.curves.push_back(line);
  }
  return {plot};
}

}  // namespace

void draw(const Request& request, Outcomes outcomes, Findings& findings) {
  const Outcomes runs = main_runs(outcomes);
  const bool has_sound = std::ranges::any_of(runs, sound_rings, &Outcome::parameters);
  findings.figures = {
      {"viscous-waves",
       "Viscous decay of waves",
       fmt::format("{} (points) against {} (lines).",
                   has_sound ? "(a) A shear wave and (b) a sound wave" : "A shear wave",
                   request.model().has_key("viscosity")
                       ? "Navier-Stokes with the viscosities that were asked for"
                       : "the reference run"),
       {panel(outcomes, "shear")}}};
  if (has_sound) findings.figures.front().panels.push_back(panel(outcomes, "sound"));
}

}  // namespace sdpd::viscosity
