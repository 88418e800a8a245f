#include "engine/schemes/splittings.hpp"

namespace sdpd {
namespace {

double fluid_energy(System& system) {
  double energy = 0;
  for (const ParticleState& particle : system.particles()) {
    energy += particle.energy + dot(particle.velocity, particle.velocity) / 2;
  }
  return energy;
}

}  // namespace

std::vector<Step> verlet() { return {kick(half), drift(whole), kick(half)}; }

std::vector<Step> two_stage(double lambda) {
  return {kick({lambda}), drift(half), kick({1 - 2 * lambda}), drift(half), kick({lambda})};
}

std::vector<Step> three_stage(double lambda) {
  if (!(lambda > 0 && lambda < 0.25)) throw std::invalid_argument("lambda must lie in (0, 0.25)");
  const double outer = (1 - 2 * lambda) / (4 - 12 * lambda);
  return {kick({lambda}),       drift({outer}), kick({0.5 - lambda}), drift({1 - 2 * outer}),
          kick({0.5 - lambda}), drift({outer}), kick({lambda})};
}

std::vector<Step> projected(std::vector<Step> steps) {
  return {[steps = std::move(steps)](System& system, double dt) {
    const double before = fluid_energy(system);
    for (const Step& step : steps) step(system, dt);
    if (!system.piston_position()) withdraw_heat(system, fluid_energy(system) - before);
  }};
}

void withdraw_heat(System& system, double energy) {
  const std::vector<ParticleState> particles = system.particles();
  double temperatures = 0;
  for (const ParticleState& particle : particles) temperatures += particle.temperature;
  std::vector<Gain> gains;
  gains.reserve(particles.size());
  for (const ParticleState& particle : particles) {
    gains.push_back({.heat = -energy * particle.temperature / temperatures});
  }
  system.apply(gains);
}

}  // namespace sdpd
