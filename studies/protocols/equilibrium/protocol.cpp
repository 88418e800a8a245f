#include "studies/protocols/equilibrium/protocol.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "engine/observables.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/protocols/equilibrium/structure.hpp"
#include "studies/protocols/equilibrium/thermometers.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

void count_in(std::vector<double>& histogram, const Bins& bins, double value) {
  histogram.resize(bins.count);
  const double place = (value - bins.low) * (1 / bins.width());
  if (place >= 0 && place < static_cast<double>(bins.count)) {
    ++histogram[static_cast<std::size_t>(place)];
  }
}

/// Records a field's moments, and returns its values in standard deviations from the mean.
std::vector<double> record_moments(const std::vector<ParticleState>& particles,
                                   double ParticleState::*field, const std::string& name,
                                   Samples& samples) {
  const auto count = static_cast<double>(particles.size());
  double mean = 0, second = 0, third = 0;
  for (const ParticleState& particle : particles) mean += particle.*field;
  mean /= count;
  std::vector<double> deviations;
  deviations.reserve(particles.size());
  for (const ParticleState& particle : particles) {
    const double deviation = deviations.emplace_back(particle.*field - mean);
    second += deviation * deviation;
    third += deviation * deviation * deviation;
  }
  const double variance = second / (count - 1);
  const double scale = variance > 0 ? 1 / std::sqrt(variance) : 0;
  samples[name + "_mean"].push_back(mean);
  samples[name + "_variance"].push_back(variance);
  samples[name + "_skewness"].push_back(third * count / ((count - 1) * (count - 2)) *
                                        std::pow(scale, 3));
  for (double& deviation : deviations) deviation *= scale;
  return deviations;
}

void record_tails(const std::vector<double>& deviations, Samples& samples) {
  double low = 0, high = 0;
  for (const double deviation : deviations) {
    low += deviation < low_tail_edge ? 1 : 0;
    high += deviation > high_tail_edge ? 1 : 0;
  }
  samples["energy_low_tail"].push_back(low / static_cast<double>(deviations.size()));
  samples["energy_high_tail"].push_back(high / static_cast<double>(deviations.size()));
}

double momentum_kurtosis(const std::vector<ParticleState>& particles) {
  double second = 0, fourth = 0;
  for (const ParticleState& particle : particles) {
    const auto [x, y, z] = particle.velocity;
    const Vec3 squares{x * x, y * y, z * z};
    second += squares.x + squares.y + squares.z;
    fourth += dot(squares, squares);
  }
  return 3 * static_cast<double>(particles.size()) * fourth / (second * second);
}

void record_structure(const Case& parameters, const System& system,
                      const std::vector<ParticleState>& particles, Samples& samples) {
  constexpr std::size_t most_particles_for_order = 4096;
  if (parameters.K > largest_fluid_size && particles.size() <= most_particles_for_order) {
    samples["bragg_peak"].push_back(bragg_peak(particles, system.box()));
  }
  const std::vector<double> shares = virial_shares(system);
  std::vector<ParticleState> with_shares = particles;
  for (std::size_t i = 0; i < shares.size(); ++i) with_shares[i].pressure = shares[i];
  record_moments(with_shares, &ParticleState::pressure, "virial_share", samples);
  for (ParticleState& particle : with_shares) particle.pressure *= particle.density;
  record_moments(with_shares, &ParticleState::pressure, "own_volume_virial", samples);
}

void record_thermometers(const Case& parameters, System& system, Samples& samples) {
  const Model asked = model_of(parameters);
  const Curvatures sums = curvatures_of(system, asked);
  samples["force_squared"].push_back(sums.force_squared);
  samples["laplacian"].push_back(sums.laplacian);
  samples["hessian_squared"].push_back(sums.hessian_squared);
  samples["temperature_spread"].push_back(temperature_spread(system, asked));
  samples["potential"].push_back(potential_of(system, asked));
}

void observe_equilibrium(const Case& parameters, Run& run, Samples& samples) {
  const Observables now = observe(run.system);
  const std::vector<ParticleState> particles = own_particles(run.system);
  if (has_soft_particles(parameters)) samples["total_energy"].push_back(now.total_energy);
  samples["t_kin"].push_back(now.kinetic_temperature);
  samples["t_int"].push_back(now.internal_temperature);
  samples["pressure"].push_back(now.pressure);
  samples["momentum_kurtosis"].push_back(momentum_kurtosis(particles));

  const auto record = [&](double ParticleState::*field, const std::string& name) {
    std::vector<double> deviations = record_moments(particles, field, name, samples);
    std::vector<double>& histogram = samples[name + "_histogram"];
    histogram.resize(field_bins.count);
    if (2 * run.step >= parameters.steps) {
      for (const double deviation : deviations) count_in(histogram, field_bins, deviation);
    }
    return deviations;
  };
  record_tails(record(&ParticleState::energy, "energy"), samples);
  record(&ParticleState::density, "density");
  record(&ParticleState::pressure, "local_pressure");
  if (run.step % structure_every(parameters) == 0) {
    record_structure(parameters, run.system, particles, samples);
  }

  if (run.step % thermometers_every(parameters) == 0)
    record_thermometers(parameters, run.system, samples);
  if (run.step + parameters.thermo_every > parameters.steps) {
    const auto [attempted, refused] = run.system.sweep_counts();
    samples["pair_updates"] = {static_cast<double>(attempted), static_cast<double>(refused)};
    std::vector<double>& histogram = samples["pair_histogram"];
    run.system.for_each_pair(
        [&](const Pair& pair) { count_in(histogram, pair_bins, pair.distance); });
  }
}

void melt_and_observe(const Case& parameters, Run& run, Samples& samples) {
  if (run.step == 0) melt(parameters, run.system);
  observe_equilibrium(parameters, run, samples);
}

}  // namespace

std::int64_t structure_every(const Case& parameters) {
  const std::int64_t steps = std::max<std::int64_t>(300, parameters.steps / 100);
  return parameters.thermo_every * std::max<std::int64_t>(1, steps / parameters.thermo_every);
}

std::int64_t thermometers_every(const Case& parameters) {
  // A reading costs four steps, and its error falls with the particles that it sees.
  constexpr double particles_to_read = 100'000, fewest_readings = 40, fewest_steps = 8,
                   most_steps = 400;
  const double readings = std::max(fewest_readings, particles_to_read / particle_count(parameters));
  const double steps =
      std::clamp(static_cast<double>(parameters.steps) / readings, fewest_steps, most_steps);
  return parameters.thermo_every *
         std::max<std::int64_t>(1, std::llround(steps) / parameters.thermo_every);
}

const Protocol equilibrium_from_lattice{.name = "equilibrium", .observe = observe_equilibrium};
const Protocol equilibrium_from_melt{
    .name = "settled", .observe = melt_and_observe, .copy_steps = melting_steps};

}  // namespace sdpd
