#include <algorithm>
#include <cmath>

#include "engine/observables.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

constexpr int reversal_steps = 10;

/// The largest difference of a velocity, less `offset`, or of an internal energy.
double mismatch(System& a, System& b, Vec3 offset) {
  const double temperature = a.model().reference_temperature;
  const std::vector<ParticleState> ours = a.particles(), theirs = b.particles();
  double largest = 0;
  for (std::size_t k = 0; k < ours.size(); ++k) {
    largest = worse(
        largest, length(theirs[k].velocity - ours[k].velocity - offset) / std::sqrt(temperature));
    largest = worse(largest, std::abs(theirs[k].energy - ours[k].energy) / temperature);
  }
  return largest;
}

void reverse_velocities(System& system) {
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles())
    gains.push_back({-2 * particle.velocity});
  system.apply(gains);
}

double reversal_error(Run trip) {
  System start = trip.system;
  for (int leg = 0; leg < 2; ++leg) {
    trip.advance(reversal_steps);
    reverse_velocities(trip.system);
  }
  return mismatch(start, trip.system, {});
}

void try_identities(const Case& parameters, Run& run, Samples& samples) {
  if (run.step == 0) melt(parameters, run.system);
  System& system = run.system;
  samples["momentum_error"].push_back(length(observe(system).momentum) * std::sqrt(parameters.K));

  const Integrator& integrator = run.integrator();
  const int steps = std::max(2, cycle_of(parameters, integrator));
  const Configuration fluid = system.configuration();
  Noise noise = System(system).noise();
  const NoiseKey key = key_from(noise);
  const auto after_steps = [&](const Case& state, Vec3 boost) {
    Configuration start = fluid;
    for (Particle& particle : start.particles) particle.velocity += boost;
    Run copy = integrator.start(state, start, key);
    copy.advance(steps);
    return copy.system;
  };
  // Forces and friction go apart: once moved, the copies' pairs come in other orders, with other
  // noise.
  const Case moving = inviscid(parameters);
  const Case still = frozen(parameters, asked_fluid(parameters).shear_viscosity * parameters.dt);
  constexpr Vec3 boost{1.3, -0.7, 2.1};
  System swept = after_steps(still, {});
  System moved = after_steps(moving, {}), moved_in_flow = after_steps(moving, boost);
  samples["galilean_error"].push_back(mismatch(moved, moved_in_flow, boost));
  if (integrator.habits().repeats_noise) {
    System swept_again = after_steps(still, {}), swept_in_flow = after_steps(still, boost);
    samples["repetition_error"].push_back(mismatch(swept, swept_again, {}));
    samples["galilean_error"].push_back(mismatch(swept, swept_in_flow, boost));
  }
  samples["exchange_energy_error"].push_back(
      std::abs(observe(swept).total_energy - observe(system).total_energy) * parameters.K);
  samples["reversal_error"].push_back(reversal_error(integrator.start(moving, fluid, key)));

  double pairs = 0;
  system.for_each_pair([&](const Pair& /*pair*/) { ++pairs; });
  samples["neighbours"].push_back(2 * pairs / static_cast<double>(fluid.particles.size()));
}

double identity_steps(const Case& parameters) {
  const std::int64_t observations = parameters.steps / parameters.thermo_every + 1;
  return melting_steps(parameters) + static_cast<double>(observations * (2 * reversal_steps + 12));
}

}  // namespace

const Protocol identities_protocol{.name = "identities",
                                   .observe = try_identities,
                                   .copy_steps = identity_steps,
                                   .noise_label = "invariants"};

}  // namespace sdpd::invariants
