#pragma once

#include "studies/harness/study/protocol.hpp"

namespace sdpd {

// Lengths are reduced: in spacings of the starting lattice.

/// The paper leaves out the particles this close to a wall.
inline constexpr double wall_margin = 10;
/// The fluid counts as uniform from this share of the box's length away from the front.
inline constexpr double front_margin_share = 1.0 / 8;
inline double front_margin(const Case& parameters) {
  return front_margin_share * parameters.cells[2];
}

/// The profile's slices run from two front margins behind the front to one ahead of it.
inline constexpr double slice_width = 0.25;
inline double profile_start(const Case& parameters) { return -2 * front_margin(parameters); }

/// Follows the front that a piston drives, once shocked fluid lies clear of both. Its samples:
///   time, front       one entry an observation
///   behind, ahead     sums over the particles of either uniform state, indexed by `UniformSum`
///   slice_particles,
///   slice_density     sums over the particles of each slice, in the frame of the front
///   papers_time,
///   papers_front,
///   papers_behind     the same by `papers_front_position`, while the front is clear of the walls
///   energy, balance   the total energy, and that less the piston's velocity times the momentum
///   far_work          the power of the far wall, which alone changes the balance
extern const Protocol piston_protocol;

/// Without the series of the balance.
void observe_front(const Case& parameters, Run& run, Samples& samples);

struct UniformSum {
  enum Index {
    particles,
    volume,
    pressure_volume,
    temperature,
    energy,
    velocity,
    speed_squared,
    size
  };
};

/// The z at which the fluid, smoothed over a spacing, has half the piston's velocity.
double front_position(const std::vector<ParticleState>& particles, double piston_velocity);

/// As the paper prints it: the box is cut into 100 slices, and the front is the middle of the one
/// whose mean velocity is nearest to half the piston's. Only particles from `low` to `high` count.
double papers_front_position(const std::vector<ParticleState>& particles, double piston_velocity,
                             double box_length, double low, double high);

}  // namespace sdpd
