#pragma once

#include <cstddef>

#include "engine/system.hpp"

namespace sdpd {

/// The paper's estimators at one instant, in reduced units.
struct Observables {
  double total_energy;
  double kinetic_temperature;  ///< about the centre of mass, on 3N − 3 degrees of freedom
  double internal_temperature;
  double pressure;  ///< kinetic plus virial
  double mean_density;
  Vec3 momentum;
};

Observables observe(System& system);

}  // namespace sdpd
