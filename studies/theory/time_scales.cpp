#include "studies/theory/time_scales.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/theory/linear_waves.hpp"

namespace sdpd {
namespace {

/// Soft particles have no cage, so Ω is that of their collisions: about 7 in DPD's usual fluid.
TimeScales dpd_time_scales(const Fluid& fluid) {
  const ThermoState state = fluid.equation_of_state->at({1}, {fluid.temperature});
  const double h = fluid.kernel.support;
  const double frequency = std::sqrt(10 * fluid.temperature + 5 * state.pressure) / h;
  return {.frequency = frequency,
          .fastest_frequency = 2 * frequency,
          .friction = 35 * fluid.shear_viscosity / (h * h),  // γ/3 ∫w² d³r
          .heat_capacity = state.heat_capacity};
}

}  // namespace

TimeScales time_scales(const Fluid& fluid) {
  if (fluid.dpd) return dpd_time_scales(fluid);
  // Neighbours are spread evenly outside the sphere of a particle's own volume.
  constexpr double nearest = 0.62, sphere = 4 * std::numbers::pi;
  constexpr int shells = 64;
  const PlainKernel& kernel = fluid.kernel;
  const double width = (kernel.support - nearest) / shells;
  double factors = 0, gradients_squared = 0;
  for (int shell = 0; shell < shells; ++shell) {
    const double r = nearest + (shell + 0.5) * width, factor = kernel.gradient_factor(r);
    factors += sphere * r * r * width * factor;
    gradients_squared += sphere * r * r * width * std::pow(factor * r, 2);
  }
  double variance = 0;  // of the kernel along one axis
  for (int shell = 0; shell < shells; ++shell) {
    const double r = (shell + 0.5) * kernel.support / shells;
    variance += sphere * std::pow(r, 4) * kernel.weight(r) * kernel.support / shells / 3;
  }
  const double laplacians = sphere * std::pow(nearest, 3) * kernel.gradient_factor(nearest);

  const ThermoState state = fluid.equation_of_state->at({1}, {fluid.temperature});
  // A soft or unstable fluid still moves at the thermal speed of its molecules.
  const double stiffness = std::fmax(0.5, std::pow(linear_waves(fluid).sound_speed, 2));
  const double of_sound = stiffness * gradients_squared,
               of_pressure = 2 * std::abs(state.pressure * laplacians);
  // The kernel smooths a wave by about exp(−k²·variance/2), so ω² peaks at 0.37 c²/variance.
  return {.frequency = std::sqrt((of_sound + of_pressure) / 3),
          .fastest_frequency = std::sqrt(0.25 * stiffness / variance + of_pressure / 2),
          .friction = (20 * fluid.shear_viscosity / 9 + 2 * fluid.bulk_viscosity / 3) * factors,
          .heat_capacity = state.heat_capacity,
          .conduction = 2 * fluid.conductivity * factors / state.heat_capacity};
}

}  // namespace sdpd
