#include "engine/observables.hpp"

namespace sdpd {

Observables observe(System& system) {
  const std::vector<ParticleState> particles = system.particles();
  const auto count = static_cast<double>(particles.size());
  Vec3 momentum;
  double twice_kinetic = 0, internal_energy = 0, temperature = 0, density = 0;
  for (const ParticleState& particle : particles) {
    momentum += particle.velocity;
    twice_kinetic += dot(particle.velocity, particle.velocity);
    internal_energy += particle.energy;
    temperature += particle.temperature;
    density += particle.density;
  }
  const double kinetic_temperature =
      (twice_kinetic - dot(momentum, momentum) / count) / (3 * count - 3);
  const Vec3 box = system.box();
  const double volume = box.x * box.y * (box.z - system.piston_position().value_or(0));
  return {.total_energy = twice_kinetic / 2 + internal_energy + system.wall_energy(),
          .kinetic_temperature = kinetic_temperature,
          .internal_temperature = temperature / count,
          .pressure = (count * kinetic_temperature + system.virial() / 3) / volume,
          .mean_density = density / count,
          .momentum = momentum};
}

}  // namespace sdpd
