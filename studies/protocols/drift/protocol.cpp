#include "studies/protocols/drift/protocol.hpp"

#include <algorithm>
#include <cmath>

#include "engine/observables.hpp"
#include "engine/schemes/splittings.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

void record_energy(const Case& /*parameters*/, Run& run, Samples& samples) {
  samples["energy"].push_back(observe(run.system).total_energy);
}

void melt_and_record(const Case& parameters, Run& run, Samples& samples) {
  if (run.step == 0) melt(parameters, run.system);
  record_energy(parameters, run, samples);
}

/// Large particles would take longer than the melting to reach their spread of temperatures.
void spread_temperatures(System& system) {
  constexpr double least_slow_capacity = 20;
  const EquationOfState& equation = *system.model().equation_of_state;
  Noise noise = system.noise();
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles()) {
    const double capacity = equation.at({particle.density}, {particle.temperature}).heat_capacity;
    if (capacity < least_slow_capacity) return;
    const double factor = std::exp(noise.gaussian() / std::sqrt(capacity));
    gains.push_back(
        {.heat = equation.at({particle.density}, {factor * particle.temperature}).energy -
                 particle.energy});
  }
  system.apply(gains);
}

void start_held(const Case& parameters, Run& run, Samples& samples) {
  const double energy = observe(run.system).total_energy;
  spread_temperatures(run.system);
  melt(parameters, run.system);
  // DPDE melts at its temperature already.
  if (!has_soft_particles(parameters))
    withdraw_heat(run.system, observe(run.system).total_energy - energy);
  samples["withdrawn"] = {0};
}

void record_and_hold(const Case& parameters, Run& run, Samples& samples) {
  if (run.step == 0) start_held(parameters, run, samples);
  const Observables now = observe(run.system);
  const std::vector<ParticleState> particles = run.system.particles();
  System kicked = run.system;
  kicked.kick(1);
  const std::vector<ParticleState> pushed = kicked.particles();
  double force_squared = 0, density_squared = 0, covariance = 0;
  for (std::size_t k = 0; k < particles.size(); ++k) {
    const Vec3 force = pushed[k].velocity - particles[k].velocity;
    force_squared += dot(force, force);
    density_squared += particles[k].density * particles[k].density;
    covariance += particles[k].energy * (particles[k].temperature - now.internal_temperature);
  }
  const auto count = static_cast<double>(particles.size());
  samples["force_squared"].push_back(force_squared);
  samples["density_squared"].push_back(density_squared);
  samples["pressure"].push_back(now.pressure);
  samples["density"].push_back(now.mean_density);
  samples["temperature_ratio"].push_back(now.kinetic_temperature / now.internal_temperature);
  samples["variance_ratio"].push_back(covariance / (count - 1) /
                                      std::pow(now.internal_temperature, 2));

  constexpr double slack = 0.002;
  double& withdrawn = samples["withdrawn"].front();
  std::vector<double>& energy = samples["energy"];
  // A run that is started again forgets the noise that it carries, and that costs energy. So it is
  // held less often, and the interval after that counts with the mean gain of those before it.
  constexpr std::size_t carried_intervals = 50;
  const bool is_carried = run.integrator().habits().carries_noise;
  if (samples.erase("restarted") > 0) {
    const double gain = energy.back() - energy[energy.size() - carried_intervals];
    withdrawn = energy.back() + gain / (carried_intervals - 1) - now.total_energy;
  }
  energy.push_back(now.total_energy + withdrawn);
  if (is_carried && energy.size() % carried_intervals != 1) return;
  const double excess = now.total_energy - energy.front();
  // Not at every sample, since an outside engine must then be started again.
  if (std::abs(excess) > slack * std::max(std::abs(energy.front()), count)) {
    withdraw_heat(run.system, excess);
    withdrawn += excess;
    if (is_carried) samples["restarted"] = {1};
  }
}

}  // namespace

const Protocol melted_drift_protocol{
    .name = "melted_drift", .observe = melt_and_record, .copy_steps = melting_steps};
const Protocol lattice_drift_protocol{.name = "lattice_drift", .observe = record_energy};
const Protocol held_drift_protocol{
    .name = "held_drift", .observe = record_and_hold, .copy_steps = melting_steps};

}  // namespace sdpd
