#include <algorithm>

#include "engine/observables.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"
#include "studies/protocols/probes/probe.hpp"

namespace sdpd::invariants {
namespace {

/// The twins' noise cancels less well where an update changes the temperatures much.
int dissipation_trials(const Case& parameters) { return parameters.K < 5 ? 64 : 8; }

/// As many impulses in every box.
int noise_trials(const Case& parameters) {
  return std::max(8, static_cast<int>(250'000 / particle_count(parameters)));
}

/// What the paper's equations give in a unit of time, as sums over the particles.
struct Rates {
  double dissipation = 0;     ///< of −v·dv, from the friction
  double velocity_noise = 0;  ///< of dv·dv
  double mixed_noise = 0;     ///< of mixed_products(dv)
  double energy_noise = 0;    ///< of dε²
};

Rates rates_of(const PlainSystem& plain) {
  Rates sums;
  for (const PlainPair& pair : plain.pairs()) {
    const auto [friction, noise, conductance] = plain.terms(pair);
    const Vec3 v = plain.particles()[pair.i].velocity - plain.particles()[pair.j].velocity;
    sums.dissipation += dot(v, friction * v);
    sums.velocity_noise += 2 * noise.trace();
    sums.mixed_noise += 2 * (noise.along - noise.across) * mixed_products(noise.direction);
    sums.energy_noise += dot(v, noise * v) / 2;
  }
  return sums;
}

void record_coefficients(const Case& parameters, Run& run, Samples& samples) {
  if (run.step > 0) return;
  Run copy = run;
  const Observables lattice = observe(copy.system);
  samples["lattice_pressure"] = {lattice.pressure};
  samples["lattice_density"] = {lattice.mean_density};
  samples["lattice_energy"] = {lattice.total_energy};

  melt(parameters, copy.system);
  const Configuration fluid = copy.system.configuration();
  const Rates exact = rates_of(plain_copy(asked_fluid(parameters), fluid));
  const double dt = copy.time_step;
  Noise keys = copy.system.noise();
  for (int trial = 0; trial < dissipation_trials(parameters); ++trial) {
    // New twins each time: their temperatures part as they go on, and so does their noise.
    Twins twins(parameters, copy.integrator(), fluid, key_from(keys));
    const std::vector<Change> friction = twins.advance(1).odd;
    double dissipation = 0;
    for (std::size_t k = 0; k < friction.size(); ++k) {
      dissipation -= dot(fluid.particles[k].velocity, friction[k].impulse);
    }
    samples["friction"].push_back(dissipation / (exact.dissipation * dt));
  }
  std::vector<Change> last = changes_in(copy, 1);
  for (int trial = 0; trial < noise_trials(parameters); ++trial) {
    std::vector<Change> gains = changes_in(copy, 1);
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
  return melting_steps(parameters) + 2 * dissipation_trials(parameters) + noise_trials(parameters);
}

}  // namespace

const Protocol coefficients_protocol{
    .name = "coefficients", .observe = record_coefficients, .copy_steps = coefficient_steps};

}  // namespace sdpd::invariants
