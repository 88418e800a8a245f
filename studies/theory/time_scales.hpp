#pragma once

#include "studies/theory/fluid.hpp"

namespace sdpd {

/// Estimates, from the model alone, of how fast a fluid of unit density moves and settles. They are
/// good to a factor of about 2, which is enough to choose a run's step and length. Reduced units.
struct TimeScales {
  double frequency;          ///< Ω, of a particle that vibrates among its neighbours
  double fastest_frequency;  ///< of the shortest sound waves, which carry most of the forces
  double friction;           ///< γ, the rate at which a particle's velocity is forgotten
  double heat_capacity;      ///< C, of a particle
  double conduction = 0;     ///< the rate at which conduction evens out a particle's temperature

  /// A pair's update can do no more than forget its velocity, so a long step weakens the friction.
  double friction_at(double dt) const { return 1 / (1 / friction + dt / 4); }
  /// The time in which the forces on a particle are forgotten.
  double time_of_positions(double dt) const {
    return friction_at(dt) / (frequency * frequency) + 1 / friction_at(dt);
  }
  /// The time in which the spread of the internal energies relaxes.
  double time_of_energies(double dt) const {
    return 1 / (3 * friction_at(dt) / heat_capacity + conduction / (1 + conduction * dt));
  }
};

TimeScales time_scales(const Fluid& fluid);

}  // namespace sdpd
