#include "studies/catalogue/transport/protocol/column.hpp"

#include <algorithm>
#include <cmath>

#include "engine/model/ideal_gas.hpp"

namespace sdpd::transport {

std::vector<double> densities_in(Configuration fluid, Model model) {
  // A gas takes any density.
  model.equation_of_state = std::make_shared<IdealGas>(IdealGas::Coefficients{1, 1});
  for (Particle& particle : fluid.particles) particle.energy = 1;
  std::vector<double> densities;
  for (const ParticleState& particle : System(std::move(model), fluid, {}).particles()) {
    densities.push_back(particle.density);
  }
  return densities;
}

void follow(const Case& parameters, Run run, const std::function<void(Run&)>& observe) {
  const std::int64_t calls = parameters.steps / parameters.thermo_every;
  run.announce({calls, parameters.thermo_every});
  observe(run);
  for (std::int64_t call = 0; call < calls; ++call) {
    run.advance(parameters.thermo_every);
    observe(run);
  }
}

double shear_amplitude(const Case& parameters) {
  return std::clamp(2.5 / std::sqrt(parameters.K), 0.15, 0.45);
}

double heat_amplitude(const Case& parameters) {
  return std::clamp(1 / std::sqrt(parameters.K), 0.15, 0.45);
}

double sound_amplitude(const Case& parameters) {
  return 0.1 * std::sqrt(40.0 / parameters.cells[2]);
}

}  // namespace sdpd::transport
