#include "studies/invariants/coefficients.hpp"

#include <algorithm>
#include <cmath>

#include "engine/observables.hpp"
#include "studies/harness/equilibrium/melting.hpp"
#include "studies/harness/settings/validation.hpp"
#include "studies/theory/pair_coefficients.hpp"

namespace sdpd {
namespace {

constexpr int friction_trials = 8;

/// As many impulses in every box.
int noise_trials(const Case& parameters) {
  return std::max(friction_trials, static_cast<int>(250'000 / particle_count(parameters)));
}

std::vector<Gain> gains_of_a_step(Simulation& simulation) {
  const std::vector<ParticleState> before = simulation.system.particles();
  simulation.advance(1);
  const std::vector<ParticleState> after = simulation.system.particles();
  std::vector<Gain> gains(before.size());
  for (std::size_t k = 0; k < gains.size(); ++k) {
    gains[k] = {after[k].velocity - before[k].velocity, after[k].energy - before[k].energy};
  }
  return gains;
}

/// A copy with the velocities reversed feels the same noise and pressure, and the opposite
/// friction.
double dissipation_of_a_step(Simulation& simulation) {
  const std::vector<ParticleState> particles = simulation.system.particles();
  Simulation reversed = simulation;
  reverse_velocities(reversed.system);
  const std::vector<Gain> forth = gains_of_a_step(simulation), back = gains_of_a_step(reversed);
  double dissipation = 0;
  for (std::size_t k = 0; k < particles.size(); ++k) {
    dissipation += dot(particles[k].velocity, back[k].impulse - forth[k].impulse) / 2;
  }
  return dissipation;
}

void record_lattice(System& system, Samples& samples) {
  const Observables start = observe(system);
  samples["lattice_pressure"] = {start.pressure};
  samples["lattice_density"] = {start.mean_density};
  samples["lattice_energy"] = {start.total_energy};
}

void record_coefficients(const Case& parameters, Simulation& simulation, Samples& samples) {
  if (simulation.step > 0) return;
  Simulation copy = simulation;
  record_lattice(copy.system, samples);
  melt(parameters, copy);
  const Model asked = model_of(parameters);
  PairRates exact;
  copy.system.for_each_pair([&](const Pair& pair) { exact.add(pair, asked); });

  const double dt = copy.time_step;
  for (int trial = 0; trial < friction_trials; ++trial) {
    samples["friction"].push_back(dissipation_of_a_step(copy) / (exact.dissipation * dt));
  }
  std::vector<Gain> last = gains_of_a_step(copy);
  for (int trial = 0; trial < noise_trials(parameters); ++trial) {
    std::vector<Gain> gains = gains_of_a_step(copy);
    double impulses = 0, heats = 0, echo = 0, mixed = 0;
    for (std::size_t k = 0; k < gains.size(); ++k) {
      impulses += dot(gains[k].impulse, gains[k].impulse);
      heats += gains[k].heat * gains[k].heat;
      echo += dot(gains[k].impulse, last[k].impulse);
      mixed += mixed_products(gains[k].impulse);
    }
    samples["velocity_noise"].push_back(impulses / (exact.velocity_noise * dt));
    samples["energy_noise"].push_back(heats / (exact.energy_noise * dt));
    samples["noise_memory"].push_back(echo / (exact.velocity_noise * dt));
    samples["noise_correlation"].push_back((mixed / dt - exact.mixed_noise) / exact.velocity_noise);
    last = std::move(gains);
  }
}

double extra_steps(const Case& parameters) {
  return melting_steps(parameters) + 2 * friction_trials + noise_trials(parameters);
}

}  // namespace

void reverse_velocities(System& system) {
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles()) {
    gains.push_back({-2 * particle.velocity});
  }
  system.apply(gains);
}

const Protocol coefficients_protocol{
    .name = "coefficients", .observe = record_coefficients, .copy_steps = extra_steps};

}  // namespace sdpd
