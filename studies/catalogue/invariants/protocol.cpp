#include "studies/catalogue/invariants/protocol.hpp"
#include <algorithm>
#include <cmath>
#include "engine/observables.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/pair_coefficients.hpp"

namespace sdpd::invariants {
namespace {

void reverse_velocities(System& system) {
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles()) {
    gains.push_back({-2 * particle.velocity});
  }
  system.apply(gains);
}

// Exact identities.

constexpr std::int64_t reversal_steps = 10;

double length(Vec3 v) { return std::sqrt(dot(v, v)); }

/// The largest difference of a velocity, less `offset`, or of an internal energy.
double mismatch(System& a, System& b, Vec3 offset) {
  const double temperature = a.model().reference_temperature;
  const std::vector<ParticleState> ours = a.particles(), theirs = b.particles();
  double largest = 0;
  for (std::size_t k = 0; k < ours.size(); ++k) {
    largest = std::max(
        {largest, length(theirs[k].velocity - ours[k].velocity - offset) / std::sqrt(temperature),
         std::abs(theirs[k].energy - ours[k].energy) / temperature});
  }
  return largest;
}

/// Each part of the step goes alone: after a drift, the moving copy's pairs would come in another
/// order, with other noise.
double galilean_error(const Simulation& simulation) {
  constexpr Vec3 boost{1.3, -0.7, 2.1};
  System at_rest = simulation.system;
  double largest = 0;
  for (const Step& part : simulation.scheme.steps) {
    System moving = at_rest;
    moving.apply(std::vector(moving.particles().size(), Gain{boost}));
    part(at_rest, simulation.time_step);
    part(moving, simulation.time_step);
    largest = std::max(largest, mismatch(at_rest, moving, boost));
  }
  return largest;
}

/// The total energy's change in the parts of the step that heat particles without moving them.
double exchange_energy_error(const Simulation& simulation) {
  System system = simulation.system;
  double largest = 0;
  for (const Step& part : simulation.scheme.steps) {
    const double energy = observe(system).total_energy;
    const std::vector<ParticleState> before = system.particles();
    part(system, simulation.time_step);
    const std::vector<ParticleState> after = system.particles();
    const auto same = [&](auto field) {
      return std::ranges::equal(before, after, {}, field, field);
    };
    if (same(&ParticleState::position) && !same(&ParticleState::energy)) {
      largest = std::max(largest, std::abs(observe(system).total_energy - energy));
    }
  }
  return largest / system.model().reference_temperature;
}

double reversal_error(Simulation& simulation) {
  Model inviscid = simulation.system.model();
  inviscid.shear_viscosity = inviscid.bulk_viscosity = 0;
  System start(inviscid, simulation.system.configuration(), {});
  Simulation trip{start, simulation.scheme, simulation.time_step};
  for (int leg = 0; leg < 2; ++leg) {
    trip.advance(reversal_steps);
    reverse_velocities(trip.system);
  }
  return mismatch(start, trip.system, {});
}

void try_identities(const Case& parameters, Simulation& simulation, Samples& samples) {
  if (simulation.step == 0) melt(parameters, simulation);
  System& system = simulation.system;
  const auto particles = static_cast<double>(system.particles().size());
  samples["momentum_error"].push_back(length(observe(system).momentum) * std::sqrt(parameters.K));
  samples["exchange_energy_error"].push_back(exchange_energy_error(simulation));
  samples["galilean_error"].push_back(galilean_error(simulation));
  samples["reversal_error"].push_back(reversal_error(simulation));
  double pairs = 0;
  system.for_each_pair([&](const Pair& /*pair*/) { ++pairs; });
  samples["neighbours"].push_back(2 * pairs / particles);
}

double identity_steps(const Case& parameters) {
  const std::int64_t observations = parameters.steps / parameters.thermo_every + 1;
  return melting_steps(parameters) + static_cast<double>(observations * (2 * reversal_steps + 12));
}

// The coefficients of the equations.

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

double coefficient_steps(const Case& parameters) {
  return melting_steps(parameters) + 2 * friction_trials + noise_trials(parameters);
}

// The work of the forces.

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

double work_steps(const Case& /*parameters*/) { return 8 * directions; }

}  // namespace

const Protocol invariants_protocol{
    .name = "invariants", .observe = try_identities, .copy_steps = identity_steps};

const Protocol coefficients_protocol{
    .name = "coefficients", .observe = record_coefficients, .copy_steps = coefficient_steps};

const Protocol work_protocol{
    .name = "work", .observe = record_force_errors, .copy_steps = work_steps};

}  // namespace sdpd::invariants
