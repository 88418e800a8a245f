#include "studies/catalogue/weak_order/protocol.hpp"

#include "engine/observables.hpp"
#include "studies/harness/statistics/estimate.hpp"
#include "studies/protocols/equilibrium/thermometers.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/gamma_law.hpp"

namespace sdpd::weak_order {
namespace {

void record_biases(const Case& parameters, Run& run, Samples& samples) {
  if (run.step == 0) melt(parameters, run.system);
  if (!is_ideal_gas(parameters)) {
    const Observables now = observe(run.system);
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

void record_temperature(const Case& parameters, Run& run, Samples& samples) {
  if (run.step == 0) melt(parameters, run.system);
  const Observables now = observe(run.system);
  samples["temperature"].push_back(now.kinetic_temperature * parameters.K - 1);
  if (is_sdpd(parameters)) return;
  samples["dpd_pressure"].push_back(now.pressure * parameters.K * std::pow(parameters.support, 3));
}

}  // namespace

const Protocol bias_protocol{.name = "bias", .observe = record_biases, .copy_steps = melting_steps};
const Protocol bath_protocol{
    .name = "bath", .observe = record_temperature, .copy_steps = melting_steps};

}  // namespace sdpd::weak_order
