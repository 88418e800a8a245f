#include "studies/theory/linear_waves.hpp"

#include <cmath>

namespace sdpd {

LinearWaves linear_waves(const Model& model) {
  constexpr double step = 1e-4;
  const EquationOfState& equation = *model.equation_of_state;
  const Temperature temperature{model.reference_temperature};
  const Entropy entropy{equation.at({1}, temperature).entropy};
  const auto pressure = [&](double density) {
    return equation.with_entropy({density}, entropy, temperature).pressure;
  };
  return {std::sqrt((pressure(1 + step) - pressure(1 - step)) / (2 * step)), model.shear_viscosity,
          4 * model.shear_viscosity / 3 + model.bulk_viscosity};
}

}  // namespace sdpd
