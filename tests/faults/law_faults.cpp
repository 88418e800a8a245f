// Faults that each break one law, in schemes that are not the paper's in other ways too.

#include <algorithm>

#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

void add_position_verlet(std::string name, double of_drift, double of_kick, double of_sweep) {
  add_scheme({std::move(name),
              {drift({of_drift / 2}), kick({of_kick}), drift({of_drift / 2}), sweep({of_sweep})}});
}

/// ρ_i² in place of ρ_i ρ_j, which averages out of a sum over the box.
Exchange one_density_update(Pair pair, double duration) {
  const double factor = pair.j.density / pair.i.density;
  pair.friction = {factor * pair.friction.parallel, factor * pair.friction.perpendicular};
  return shardlow_update(pair, duration);
}

/// The mean of the two temperatures in place of their harmonic mean.
Exchange mean_temperature_update(const Pair& pair, double duration) {
  const FluctuationDissipation per_friction{paper_coefficients(pair).gamma,
                                            pair.i.thermo.temperature + pair.j.thermo.temperature};
  return conserving_exchange(pair, relaxation(pair, per_friction, duration).impulse(pair));
}

/// The heat leaves out the square of the impulse, as if by the chain rule of ordinary calculus.
Exchange linear_heat_update(const Pair& pair, double duration) {
  const Vec3 impulse = shardlow_update(pair, duration).impulse;
  const double heat = -0.5 * dot(impulse, pair.relative_velocity());
  return {impulse, heat, heat};
}

/// The temperatures of the first step serve for the whole run.
void sweep_with_cached_temperatures(System& system, double dt) {
  const std::span<double> cached = system.memory<double>("temperatures");
  if (system.step() == 0) {
    std::ranges::transform(system.particles(), cached.begin(), &ParticleState::temperature);
  }
  system.sweep(dt, [&](Pair pair, double duration) {
    pair.i.thermo.temperature = cached[pair.i.index];
    pair.j.thermo.temperature = cached[pair.j.index];
    return shardlow_update(pair, duration);
  });
}

/// A thermostat that was left on takes a thousandth of kB·T in every hundredth step.
void rare_cooling(System& system, double /*dt*/) {
  if (system.step() % 100 != 99) return;
  const double heat = -1e-3 * system.model().reference_temperature;
  system.apply(std::vector(system.particles().size(), Gain{.heat = heat}));
}

/// A weak drag against the box.
void drag(System& system, double dt) {
  const std::vector<ParticleState> particles = system.particles();
  Vec3 flow;
  for (const ParticleState& particle : particles) flow += particle.velocity;
  const Vec3 impulse = -1e-3 * dt / static_cast<double>(particles.size()) * flow;
  system.apply(std::vector(particles.size(), Gain{impulse}));
}

}  // namespace

void add_law_faults() {
  add_position_verlet("fault-forces-weak", 1, 0.998, 1);
  add_position_verlet("fault-sweep-short", 1, 1, 0.96);
  add_position_verlet("fault-clock-slow", 0.998, 0.998, 1);
  add_model("fault-bulk-viscosity-ignored", [](Model& model) { model.bulk_viscosity = 0; });
  add_update("fault-one-density", one_density_update);
  add_update("fault-mean-temperature", mean_temperature_update);
  add_update("fault-linear-heat", linear_heat_update);
  add_scheme(after_verlet("fault-cached-temperatures", {sweep_with_cached_temperatures}));
  add_scheme(after_verlet("fault-rare-cooling", {sweep(whole), rare_cooling}));
  add_scheme(after_verlet("fault-drag-on-the-flow", {sweep(whole), drag}));
}

}  // namespace sdpd::faults
