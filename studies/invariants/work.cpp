#include "studies/invariants/work.hpp"

#include <cmath>

#include "studies/invariants/coefficients.hpp"

namespace sdpd {
namespace {

constexpr int directions = 3;

Configuration shaken_lattice(System& lattice) {
  constexpr double largest_shift = 0.2;
  Noise noise = lattice.noise();
  const auto shift = [&] { return largest_shift * (2 * noise.uniform() - 1); };
  const double speed = std::sqrt(lattice.model().reference_temperature);
  Configuration shaken = lattice.configuration();
  // An odd count leaves a remainder in vectors of any width.
  if (shaken.particles.size() % 2 == 0) shaken.particles.pop_back();
  for (Particle& particle : shaken.particles) {
    particle.position += Vec3{shift(), shift(), shift()};
    particle.velocity = speed * noise.gaussian_vector();
  }
  return shaken;
}

/// Summed by particle, since the totals would lose it in round-off.
double energy_gain_of_a_step(Simulation simulation) {
  const std::vector<ParticleState> before = simulation.system.particles();
  const double wall_energy = simulation.system.wall_energy();
  simulation.advance(1);
  const std::vector<ParticleState> after = simulation.system.particles();
  double gain = simulation.system.wall_energy() - wall_energy;
  for (std::size_t k = 0; k < after.size(); ++k) {
    const Vec3 u = before[k].velocity, v = after[k].velocity;
    gain += dot(v - u, v + u) / 2 + (after[k].energy - before[k].energy);
  }
  return gain;
}

/// A wrong force gains energy in proportion to the velocities. A copy with them reversed cancels
/// the Δt² term, which a first-order scheme may have.
double force_error(const Simulation& simulation, const Configuration& start) {
  Model inviscid = simulation.system.model();
  inviscid.shear_viscosity = inviscid.bulk_viscosity = 0;
  const Simulation forth{System(inviscid, start, {}), simulation.scheme, simulation.time_step};
  Simulation back = forth;
  reverse_velocities(back.system);
  double speeds_squared = 0;
  for (const Particle& particle : start.particles) {
    speeds_squared += dot(particle.velocity, particle.velocity);
  }
  return std::abs(energy_gain_of_a_step(forth) - energy_gain_of_a_step(back)) /
         (2 * simulation.time_step * std::sqrt(speeds_squared));
}

void record_force_errors(const Case& /*parameters*/, Simulation& simulation, Samples& samples) {
  if (simulation.step > 0) return;
  for (int direction = 0; direction < directions; ++direction) {
    Configuration start = shaken_lattice(simulation.system);
    samples["force_error"].push_back(force_error(simulation, start));
    start.walls = Walls{};
    samples["wall_force_error"].push_back(force_error(simulation, start));
  }
}

double steps_of_copies(const Case& /*parameters*/) { return 8 * directions; }

}  // namespace

const Protocol work_protocol{
    .name = "work", .observe = record_force_errors, .copy_steps = steps_of_copies};

}  // namespace sdpd
