// The paper's walls: layers of virtual particles that count in the fluid's density and repel it by
// a truncated Lennard-Jones potential with ε = σ = 1.

#include <cmath>

#include "engine/passes/passes.hpp"

namespace sdpd {

int wall_layers(const Model& model) { return static_cast<int>(std::ceil(model.support)); }

std::vector<Particle> wall_particles(const Model& model, Vec3 box, const Walls& walls) {
  const double across_x = std::round(box.x), across_y = std::round(box.y);
  std::vector<Particle> particles;
  for (int layer = 0; layer < wall_layers(model); ++layer) {
    for (int row = 0; row < across_y; ++row) {
      for (int column = 0; column < across_x; ++column) {
        const double x = (column + 0.5) * box.x / across_x, y = (row + 0.5) * box.y / across_y;
        particles.push_back(
            {{x, y, walls.piston_position - 0.5 - layer}, {0, 0, walls.piston_velocity}});
        particles.push_back({{x, y, box.z + 0.5 + layer}, {}});
      }
    }
  }
  return particles;
}

void add_wall_repulsion(State& state) {
  const double range_squared = std::cbrt(2.0);
  const double range = std::sqrt(range_squared);
  Particles& particles = state.particles;
  const Neighbours& list = state.neighbours;
  state.wall_energy = 0;
  for (std::size_t i = 0; i < particles.count; ++i) {
    const double z = particles.site[i].z;
    if (z > state.piston_position + range && z < state.box.z - range) continue;
    for (Index k = list.row_start[i]; k < list.row_start[i] + list.row_length[i]; ++k) {
      const Index j = list.partner[k].index();
      if (particles.is_fluid[i] == particles.is_fluid[j]) continue;
      const Vec3 r = separation(state, i, j);
      const double r2 = dot(r, r);
      if (r2 >= range_squared) continue;
      const double inverse_r6 = 1 / (r2 * r2 * r2);
      const Vec3 force = (24 * inverse_r6 * (2 * inverse_r6 - 1) / r2) * r;
      particles.force[i].set_xyz(particles.force[i].xyz() + force);
      particles.force[j].set_xyz(particles.force[j].xyz() - force);
      state.wall_energy += 4 * inverse_r6 * (inverse_r6 - 1) + 1;
    }
  }
}

}  // namespace sdpd
