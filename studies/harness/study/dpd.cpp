#include "studies/harness/study/dpd.hpp"

#include <numbers>

#include "studies/harness/study/particle_model.hpp"

namespace sdpd {

DpdCoefficients dpd_coefficients(const Case& parameters) {
  const double temperature = 1 / parameters.K, time = dpd_time_unit(parameters);
  return {.repulsion = parameters.repulsion * temperature / parameters.support,
          .friction = parameters.friction / time,
          .heat_friction = parameters.heat_friction * temperature * temperature / time};
}

Model reduced_dpd(const Case& parameters) {
  const DpdCoefficients own = dpd_coefficients(parameters);
  const double moment = 4 * std::numbers::pi * std::pow(parameters.support, 5) / 105;  // ∫w²r²d³r
  const double viscosity = own.friction * moment / 30;
  const auto kernel = std::make_shared<SquaredWeight>(parameters.support);
  // A pair's energy, A r_c w²/2, is shared between its two densities.
  SoftRepulsion::Coefficients repulsion{
      .stiffness = own.repulsion * parameters.support / (4 * kernel->weight(0)),
      .heat_capacity = parameters.K + 1};
  if (particle_model(parameters).heat == ParticleModel::Heat::bath) {
    repulsion.bath_temperature = 1 / parameters.K;
  }
  return {.equation_of_state = std::make_shared<SoftRepulsion>(repulsion),
          .kernel = kernel,
          .shear_viscosity = viscosity,
          .bulk_viscosity = 5 * viscosity / 3,
          .reference_temperature = 1 / parameters.K,
          .support = parameters.support,
          .conductivity = own.heat_friction * parameters.K * parameters.K * moment / 6};
}

std::vector<ParticleState> own_particles(System& system) {
  std::vector<ParticleState> particles = system.particles();
  if (const SoftRepulsion* const repulsion = soft_repulsion_of(system.model())) {
    for (ParticleState& particle : particles) {
      particle.energy -= repulsion->potential_energy({particle.density});
      particle.temperature *= repulsion->theta_per_temperature().value_or(1);
    }
  }
  return particles;
}

double own_energy_offset(System& system) {
  const SoftRepulsion* const repulsion = soft_repulsion_of(system.model());
  if (repulsion == nullptr) return 0;
  const auto& [stiffness, heat_capacity, bath] = repulsion->coefficients();
  const double of_a_lone_particle =
      repulsion->potential_energy({system.model().kernel->weight(0)}) +
      heat_capacity * bath.value_or(0);
  return -of_a_lone_particle * static_cast<double>(system.particles().size());
}

}  // namespace sdpd
