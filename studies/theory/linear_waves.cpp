#include "studies/theory/linear_waves.hpp"

#include <boost/math/tools/roots.hpp>
#include <cmath>

namespace sdpd {

LongitudinalModes LinearWaves::modes(double wavenumber) const {
  const double k2 = wavenumber * wavenumber, stiffness = sound_speed * sound_speed * k2;
  const double viscous = longitudinal_viscosity * k2, thermal = thermal_diffusivity * k2;
  // The three rates x of decay solve x³ − a x² + b x − c = 0.
  const double a = viscous + heat_capacity_ratio * thermal;
  const double b = stiffness + viscous * heat_capacity_ratio * thermal, c = stiffness * thermal;
  const auto cubic = [&](double x) { return ((x - a) * x + b) * x - c; };
  const double heat =
      c > 0 ? boost::math::tools::bisect(cubic, 0.0, a, boost::math::tools::eps_tolerance<double>())
                  .first
            : 0;
  const double damping = (a - heat) / 2;
  return {heat, damping, std::sqrt(b - 2 * damping * heat - damping * damping)};
}

LinearWaves linear_waves(const Fluid& fluid) {
  constexpr double step = 1e-4;
  const EquationOfState& equation = *fluid.equation_of_state;
  const Temperature temperature{fluid.temperature};
  const ThermoState rest = equation.at({1}, temperature);
  const auto slope = [](auto pressure) {
    return (pressure(1 + step) - pressure(1 - step)) / (2 * step);
  };
  const double adiabatic = slope([&](double density) {
    return equation.with_entropy({density}, {rest.entropy}, temperature).pressure;
  });
  const double isothermal =
      slope([&](double density) { return equation.at({density}, temperature).pressure; });
  const double by_heating =
      slope([&](double factor) { return equation.at({1}, {factor * temperature.value}).pressure; });
  const double ratio = adiabatic / isothermal;
  return {.sound_speed = std::sqrt(adiabatic),
          .shear_viscosity = fluid.shear_viscosity,
          .longitudinal_viscosity = 4 * fluid.shear_viscosity / 3 + fluid.bulk_viscosity,
          .heat_capacity = ratio * rest.heat_capacity,
          .heat_capacity_ratio = ratio,
          .thermal_diffusivity = fluid.conductivity / (ratio * rest.heat_capacity),
          .thermal_expansion = by_heating / isothermal};
}

}  // namespace sdpd
