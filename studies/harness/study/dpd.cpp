#include "studies/harness/study/dpd.hpp"

#include <algorithm>
#include <numbers>

#include "studies/harness/study/particle_model.hpp"

namespace sdpd {
namespace {

/// W ∝ w² = (1 − r/r_c)², of unit integral.
class SquaredWeight final : public Kernel {
 public:
  explicit SquaredWeight(double cutoff)
      : cutoff_(cutoff), peak_(15 / (2 * std::numbers::pi * std::pow(cutoff, 3))) {}

  double weight(double distance) const override { return peak_ * w(distance) * w(distance); }
  double gradient_factor(double distance) const override {
    return distance > 0 ? 2 * peak_ * w(distance) / (cutoff_ * distance) : 0;
  }

 private:
  double w(double distance) const { return std::max(0.0, 1 - distance / cutoff_); }

  double cutoff_, peak_;
};

}  // namespace

DpdCoefficients dpd_coefficients(const Case& parameters) {
  const double temperature = 1 / parameters.K, time = dpd_time_unit(parameters);
  return {.repulsion = parameters.repulsion * temperature / parameters.support,
          .friction = parameters.friction / time,
          .heat_friction = parameters.heat_friction * temperature * temperature / time};
}

// A pair's energy, A r_c w²/2, is shared between its two densities.
SoftRepulsion::SoftRepulsion(const Case& parameters)
    : stiffness_(dpd_coefficients(parameters).repulsion * parameters.support /
                 (4 * SquaredWeight(parameters.support).weight(0))),
      heat_capacity_(parameters.K + 1) {
  if (particle_model(parameters).heat == ParticleModel::Heat::internal_energy)
    theta_per_temperature_ = heat_capacity_ / parameters.K;
}

ThermoState SoftRepulsion::at(Density density, Temperature temperature) const {
  return {.temperature = temperature.value,
          .energy = heat_capacity_ * temperature.value + potential_energy(density),
          .entropy = heat_capacity_ * std::log(temperature.value),
          .pressure = stiffness_ * density.value * density.value,
          .heat_capacity = heat_capacity_};
}

ThermoState SoftRepulsion::with_energy(Density density, Energy energy,
                                       Temperature /*guess*/) const {
  const double internal = energy.value - potential_energy(density);
  return internal > 0 ? at(density, {internal / heat_capacity_}) : outside_domain;
}

Model reduced_dpd(const Case& parameters) {
  const DpdCoefficients own = dpd_coefficients(parameters);
  const double moment = 4 * std::numbers::pi * std::pow(parameters.support, 5) / 105;  // ∫w²r²d³r
  const double viscosity = own.friction * moment / 30;
  return {.equation_of_state = std::make_shared<SoftRepulsion>(parameters),
          .kernel = std::make_shared<SquaredWeight>(parameters.support),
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

}  // namespace sdpd
