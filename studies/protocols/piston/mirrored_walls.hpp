#pragma once

#include <cmath>
#include <vector>

#include "engine/system.hpp"

namespace sdpd {

/// Σ F r over the virtual particles of a wall whose layers follow each other by `outward` in z.
inline Vec3 wall_gradient(const System& system, Vec3 position, double face, double outward) {
  constexpr int reach = static_cast<int>(smoothing_length) + 1;
  const Kernel& kernel = *system.model().kernel;
  const auto offset = [](double coordinate, double side, int sites) {
    const double spacing = side / std::round(side);
    return coordinate - (std::floor(coordinate / spacing) + sites + 0.5) * spacing;
  };
  const Vec3 box = system.box();
  Vec3 sum;
  for (int layer = 0; layer < reach; ++layer) {
    const double z = position.z - face - outward * (layer + 0.5);
    if (std::abs(z) >= smoothing_length) break;
    for (int row = -reach; row <= reach; ++row) {
      for (int column = -reach; column <= reach; ++column) {
        const Vec3 r{offset(position.x, box.x, column), offset(position.y, box.y, row), z};
        sum += kernel.gradient_factor(std::sqrt(dot(r, r))) * r;
      }
    }
  }
  return sum;
}

/// The force that the walls would add if their particles copied their partner's P/ρ², as SPH's
/// ghosts do. They store no energy for it.
inline void kick_by_mirrored_walls(System& system, double duration) {
  const std::optional<double> piston = system.piston_position();
  if (!piston) return;
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles()) {
    const Vec3 gradient = wall_gradient(system, particle.position, *piston, -1) +
                          wall_gradient(system, particle.position, system.box().z, 1);
    gains.push_back(
        {duration * particle.pressure / (particle.density * particle.density) * gradient});
  }
  system.apply(gains);
}

}  // namespace sdpd
