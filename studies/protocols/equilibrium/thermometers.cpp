#include "studies/protocols/equilibrium/thermometers.hpp"

namespace sdpd {
namespace {

/// Leaves the velocities as they were.
std::vector<Vec3> forces_in(System& system, const Configuration& start) {
  system.kick(1);
  std::vector<Vec3> forces;
  std::vector<Gain> undoing;
  for (const ParticleState& particle : system.particles()) {
    forces.push_back(particle.velocity - start.particles[forces.size()].velocity);
    undoing.push_back({-1 * forces.back()});
  }
  system.apply(undoing);
  return forces;
}

}  // namespace

Curvatures curvatures_of(System& system, const Model& model) {
  constexpr double shift = 1e-3;
  Configuration state = system.configuration();
  Noise noise = system.noise();
  for (Particle& particle : state.particles) particle.velocity = noise.gaussian_vector();
  System displaced(model, state, {});
  const std::vector<Vec3> before = forces_in(displaced, state);
  displaced.drift(shift);
  const std::vector<Vec3> after = forces_in(displaced, state);
  Curvatures sums{};
  for (std::size_t k = 0; k < before.size(); ++k) {
    const Vec3 response = 1 / shift * (before[k] - after[k]);
    sums.force_squared += dot(before[k], before[k]);
    sums.laplacian += dot(state.particles[k].velocity, response);
    sums.hessian_squared += dot(response, response);
  }
  return sums;
}

double potential_of(System& system, const Model& model) {
  const std::vector<ParticleState> particles = system.particles();
  double sum = 0;
  for (const ParticleState& particle : particles) {
    const ThermoState state =
        model.equation_of_state->at({particle.density}, {model.reference_temperature});
    sum += state.energy / model.reference_temperature - state.entropy;
  }
  return sum / static_cast<double>(particles.size());
}

double temperature_spread(System& system, const Model& model) {
  const std::vector<ParticleState> particles = system.particles();
  const auto count = static_cast<double>(particles.size());
  double mean = 0, squares = 0, over_capacity = 0;
  for (const ParticleState& particle : particles) mean += particle.temperature / count;
  for (const auto& [position, velocity, energy, density, t, pressure] : particles) {
    squares += (t - mean) * (t - mean);
    over_capacity += t / model.equation_of_state->at({density}, {t}).heat_capacity / count;
  }
  return squares / (count - 1) / (mean * over_capacity);
}

}  // namespace sdpd
