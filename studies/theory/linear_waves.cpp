#include "studies/theory/linear_waves.hpp"

#include <cmath>

namespace sdpd {

LinearWaves linear_waves(const Fluid& fluid) {
  constexpr double step = 1e-4;
  const EquationOfState& equation = *fluid.equation_of_state;
  const Temperature temperature{fluid.temperature};
  const Entropy entropy{equation.at({1}, temperature).entropy};
  const auto pressure = [&](double density) {
    return equation.with_entropy({density}, entropy, temperature).pressure;
  };
  return {std::sqrt((pressure(1 + step) - pressure(1 - step)) / (2 * step)), fluid.shear_viscosity,
          4 * fluid.shear_viscosity / 3 + fluid.bulk_viscosity};
}

}  // namespace sdpd
