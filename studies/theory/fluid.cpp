#include "studies/theory/fluid.hpp"

#include <cmath>
#include <numbers>

namespace sdpd {
namespace {

/// From a shape w(s) of unit integral over s = r/h < 1, and its slope over s.
PlainKernel kernel_of_shape(double h, double (*shape)(double), double (*slope_over_s)(double)) {
  return {h, [=](double r) { return r < h ? shape(r / h) / std::pow(h, 3) : 0; },
          [=](double r) { return r < h ? -slope_over_s(r / h) / std::pow(h, 5) : 0; }};
}

}  // namespace

SiUnits si_units(const ReducedUnits& state) {
  constexpr double boltzmann = 1.380649e-23;
  const double mass = state.molecules_per_particle * state.molecule_mass_kg;
  const double temperature = state.molecules_per_particle * state.reference_temperature_K;
  const double length = std::pow(mass / state.density_kg_m3, 1.0 / 3);
  const double time = length * std::sqrt(mass / (boltzmann * temperature));
  return {.length_m = length,
          .time_s = time,
          .speed_m_s = length / time,
          .energy_J = boltzmann * temperature,
          .temperature_K = temperature,
          .pressure_Pa = mass / (length * time * time),
          .viscosity_Pa_s = mass / (length * time),
          .conductivity_W_m_K = mass * length / (time * time * time * temperature),
          .acceleration_m_s2 = length / (time * time)};
}

std::optional<PlainKernel> published_kernel(std::string_view name, double support) {
  using std::numbers::pi;
  if (name == "cubic") {
    return kernel_of_shape(
        support,
        [](double s) {
          return 8 / pi * (s <= 0.5 ? 1 - 6 * s * s + 6 * s * s * s : 2 * std::pow(1 - s, 3));
        },
        [](double s) { return 8 / pi * (s <= 0.5 ? 18 * s - 12 : -6 * (1 - s) * (1 - s) / s); });
  }
  if (name == "lucy") {
    return kernel_of_shape(
        support, [](double s) { return 105 / (16 * pi) * (1 + s * s * (-6 + s * (8 - 3 * s))); },
        [](double s) { return 105 / (16 * pi) * -12 * (1 - s) * (1 - s); });
  }
  if (name == "wendland") {
    return kernel_of_shape(
        support,
        [](double s) { return 21 / (2 * pi) * (1 + s * s * (-10 + s * (20 + s * (4 * s - 15)))); },
        [](double s) { return 21 / (2 * pi) * -20 * std::pow(1 - s, 3); });
  }
  return std::nullopt;
}

}  // namespace sdpd
