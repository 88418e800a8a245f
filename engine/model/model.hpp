#pragma once

#include <memory>

#include "engine/model/equation_of_state.hpp"
#include "engine/model/kernel.hpp"

namespace sdpd {

/// The fluid, in reduced units.
struct Model {
  std::shared_ptr<const EquationOfState> equation_of_state;
  std::shared_ptr<const Kernel> kernel;
  double shear_viscosity = 0;
  double bulk_viscosity = 0;
  double reference_temperature = 1;   ///< T0, which is 1/K
  double support = smoothing_length;  ///< how far pairs are searched: where `kernel` ends
  double conductivity = 0;
  /// The acceleration along x in the lower half of the box along z. The upper half has its
  /// opposite.
  double body_force = 0;
};

}  // namespace sdpd
