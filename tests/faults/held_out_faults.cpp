// Faults in the drift, the kick and the sweep, written without sight of the checks
// (docs/verdicts.md).

#include <cmath>

#include "studies/protocols/piston/mirrored_walls.hpp"
#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

using States = std::vector<ParticleState>;

/// The stored energy is carried through the drift, as in DPDE, so compression does not heat.
void drift_at_fixed_energy(System& system, double dt) {
  const States before = system.particles();
  system.drift(dt);
  const States after = system.particles();
  std::vector<Gain> gains(after.size());
  for (std::size_t k = 0; k < after.size(); ++k) gains[k].heat = before[k].energy - after[k].energy;
  system.apply(gains);
}

/// A loop over vectors of eight lacks its remainder loop, so the last particles feel no force.
void half_kick_without_remainder(System& system, double dt) {
  const States before = system.particles();
  system.kick(dt / 2);
  const std::size_t count = before.size(), remainder = count % 8;
  if (remainder == 0) return;
  const States after = system.particles();
  std::vector<Gain> gains(count);
  for (std::size_t k = count - remainder; k < count; ++k) {
    gains[k].impulse = before[k].velocity - after[k].velocity;
  }
  system.apply(gains);
}

double stress(double pressure, double density) { return pressure / (density * density); }

/// SPH's other common force, (P_i + P_j)/(ρ_i ρ_j), which is not the gradient of this energy.
void half_kick_with_other_force(System& system, double dt) {
  system.kick(dt / 2);
  const Kernel& kernel = *system.model().kernel;
  std::vector<Gain> gains(system.particles().size());
  system.for_each_pair([&](const Pair& pair) {
    const PairMember &i = pair.i, &j = pair.j;
    const double excess = (i.thermo.pressure + j.thermo.pressure) / (i.density * j.density) -
                          stress(i.thermo.pressure, i.density) -
                          stress(j.thermo.pressure, j.density);
    const Vec3 impulse =
        (dt / 2 * excess * kernel.gradient_factor(pair.distance) * pair.distance) * pair.direction;
    gains[i.index].impulse += impulse;
    gains[j.index].impulse -= impulse;
  });
  system.apply(gains);
}

/// A wall at rest then does work.
void half_kick_with_mirrored_walls(System& system, double dt) {
  system.kick(dt / 2);
  kick_by_mirrored_walls(system, dt / 2);
}

/// The sweep takes plain differences of positions, so it misses the pairs across a periodic face.
void sweep_without_minimum_image(System& system, double dt) {
  const States particles = system.particles();
  system.sweep(dt, [&](const Pair& pair, double duration) {
    const Vec3 r = particles[pair.i.index].position - particles[pair.j.index].position;
    return dot(r, r) < smoothing_length * smoothing_length ? shardlow_update(pair, duration)
                                                           : Exchange{};
  });
}

/// Two processes share the box along x, and get each other's velocities only before the sweep.
void sweep_with_stale_ghosts(System& system, double dt) {
  const States start = system.particles();
  const double middle = system.box().x / 2;
  system.sweep(dt, [&](Pair pair, double duration) {
    const ParticleState &own = start[pair.i.index], &other = start[pair.j.index];
    if ((own.position.x < middle) != (other.position.x < middle)) pair.j.velocity = other.velocity;
    return shardlow_update(pair, duration);
  });
}

/// The noise of isothermal SDPD: its amplitude has T0 in place of the pair's temperatures.
void sweep_with_isothermal_noise(System& system, double dt) {
  const double sigma_squared = 2 * system.model().reference_temperature;
  system.sweep(dt, [=](const Pair& pair, double duration) {
    const FluctuationDissipation per_friction{paper_coefficients(pair).gamma, sigma_squared};
    return conserving_exchange(pair, relaxation(pair, per_friction, duration).impulse(pair));
  });
}

}  // namespace

void add_held_out_faults() {
  add_scheme(
      {"fault-no-compression-work", {kick(half), drift_at_fixed_energy, kick(half), sweep(whole)}});
  add_half_kick("fault-remainder-not-kicked", half_kick_without_remainder);
  add_half_kick("fault-other-pressure-force", half_kick_with_other_force);
  add_half_kick("fault-wall-pressure-mirrored", half_kick_with_mirrored_walls);
  add_scheme(after_verlet("fault-no-minimum-image", {sweep_without_minimum_image}));
  add_scheme(after_verlet("fault-stale-ghosts", {sweep_with_stale_ghosts}));
  add_scheme(after_verlet("fault-isothermal-noise", {sweep_with_isothermal_noise}));
}

}  // namespace sdpd::faults
