#include "studies/catalogue/weak_order/protocol.hpp"

#include <cmath>
#include <utility>

#include "engine/observables.hpp"
#include "studies/harness/statistics/estimate.hpp"
#include "studies/protocols/equilibrium/thermometers.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/gamma_law.hpp"

namespace sdpd::weak_order {
namespace {

/// The mean square displacement since the last call, over six times the time.
void record_diffusion(const Case& parameters, Run& run, Samples& samples) {
  std::vector<double> now;
  for (const ParticleState& particle : run.system.particles())
    now.insert(now.end(), {particle.position.x, particle.position.y, particle.position.z});
  std::vector<double>& diffusion = samples["diffusion"];
  const std::vector<double> last = std::exchange(samples["last_positions"], now);
  if (last.empty()) return;
  double squares = 0;
  for (std::size_t k = 0; k < now.size(); ++k)
    squares += std::pow(std::remainder(now[k] - last[k], parameters.cells[k % 3]), 2);
  const double time =
      parameters.dt * static_cast<double>(observations_a_lag * parameters.thermo_every);
  diffusion.push_back(squares / particle_count(parameters) / (6 * time));
}

Observables record_state(const Case& parameters, Run& run, Samples& samples) {
  if (run.step == 0) melt(parameters, run.system);
  const Observables now = observe(run.system);
  samples["temperature"].push_back(now.kinetic_temperature * parameters.K - 1);
  samples["pressure"].push_back(now.pressure);
  if (run.step % (observations_a_lag * parameters.thermo_every) == 0)
    record_diffusion(parameters, run, samples);
  return now;
}

void record_biases(const Case& parameters, Run& run, Samples& samples) {
  const Observables now = record_state(parameters, run, samples);
  if (!is_ideal_gas(parameters)) {
    samples["kinetic_share"].push_back(now.kinetic_temperature / now.internal_temperature - 1);
    samples["energy_spread"].push_back(temperature_spread(run.system, model_of(parameters)) - 1);
    return;
  }
  std::vector<double> energies;
  double kinetic = 0;
  for (const ParticleState& particle : run.system.particles()) {
    energies.push_back(particle.energy);
    kinetic += dot(particle.velocity, particle.velocity) / 2;
  }
  const auto count = static_cast<double>(energies.size());
  const GammaLaw law = gamma_law_of(parameters);
  const double mean = mean_of(energies);
  // The shares of the total energy follow a Dirichlet law.
  const double kinetic_share = 1.5 * (count - 1) / (1.5 * (count - 1) + count * law.shape);
  samples["kinetic_share"].push_back(kinetic / (kinetic + count * mean) / kinetic_share - 1);
  samples["energy_spread"].push_back(
      variance_of(energies) / (mean * mean) / law.relative_variance(count) - 1);
}

}  // namespace

const Protocol bias_protocol{.name = "bias", .observe = record_biases, .copy_steps = melting_steps};
const Protocol bath_protocol{.name = "bath", .observe = record_state, .copy_steps = melting_steps};

}  // namespace sdpd::weak_order
