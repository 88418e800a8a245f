#include <cmath>

#include "engine/configuration.hpp"

namespace sdpd {
namespace {

void draw_velocities(std::vector<Particle>& particles, Temperature temperature, NoiseKey key) {
  const auto count = static_cast<double>(particles.size());
  std::vector<float> gaussians((3 * particles.size() / gaussian_block + 1) * gaussian_block);
  fill_gaussians({key, NoisePurpose::initial_velocity}, 0, gaussians);
  Vec3 momentum;
  for (std::size_t k = 0; k < particles.size(); ++k) {
    particles[k].velocity = {gaussians[3 * k], gaussians[3 * k + 1], gaussians[3 * k + 2]};
    momentum += particles[k].velocity;
  }
  // Without the rescaling every seed would have another total energy, and another temperature.
  double twice_kinetic = 0;
  for (Particle& particle : particles) {
    particle.velocity -= (1 / count) * momentum;
    twice_kinetic += dot(particle.velocity, particle.velocity);
  }
  const double scale = std::sqrt(3 * (count - 1) * temperature.value / twice_kinetic);
  for (Particle& particle : particles) particle.velocity = scale * particle.velocity;
}

}  // namespace

Configuration lattice_start(const Model& model, const Lattice& lattice, NoiseKey key) {
  const auto [nx, ny, nz] = lattice.cells;
  Configuration start{.box = {1.0 * nx, 1.0 * ny, 1.0 * nz}, .walls = lattice.walls};
  for (int z = 0; z < nz; ++z) {
    for (int y = 0; y < ny; ++y) {
      for (int x = 0; x < nx; ++x) start.particles.push_back({{x + 0.5, y + 0.5, z + 0.5}});
    }
  }
  draw_velocities(start.particles, lattice.temperature, key);

  // The walls continue the lattice, so every site has the density of an endless one.
  const int reach = static_cast<int>(model.support);
  double density = 0;
  for (int z = -reach; z <= reach; ++z) {
    for (int y = -reach; y <= reach; ++y) {
      for (int x = -reach; x <= reach; ++x) {
        const double distance = std::sqrt(x * x + y * y + z * z);
        if (distance < model.support) density += model.kernel->weight(distance);
      }
    }
  }
  const double energy = model.equation_of_state->at({density}, lattice.temperature).energy;
  for (Particle& particle : start.particles) particle.energy = energy;
  return start;
}

}  // namespace sdpd
