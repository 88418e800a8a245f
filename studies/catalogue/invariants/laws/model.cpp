#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

/// An atom's, over kB·T. At this cold, dense state every term of the fit counts.
double argon_residual_free_energy(const EquationOfState& equation, const Case& parameters) {
  constexpr double sigma_m = 3.405e-10, epsilon_J = 1.657e-21, dilution = 1e-12;
  const double t = 1.35 * epsilon_J / si_units(units_of(parameters)).energy_J;
  const double density =
      0.6 * parameters.molecule_mass_kg / std::pow(sigma_m, 3) / parameters.density_kg_m3;
  const auto free_energy = [&](double rho) {
    const ThermoState at = equation.at({rho}, {t});
    return (at.energy / t - at.entropy) / parameters.K;
  };
  return free_energy(density) - free_energy(dilution * density) + std::log(dilution);
}

void record_model(const Case& parameters, const Integrator& integrator, Noise& /*noise*/,
                  Samples& samples) {
  const Fluid own = fluid_of(integrator.model(parameters)), asked = asked_fluid(parameters);
  const KernelErrors kernel = errors_of(own.kernel);
  samples["kernel_norm_error"] = {kernel.normalisation};
  samples["kernel_gradient_error"] = {kernel.gradient};
  samples["kernel_jump"] = {kernel.jump};

  const EquationOfState& equation = *own.equation_of_state;
  const StateRange range = range_of_a_run(asked);
  const ThermodynamicErrors errors = errors_of(equation, range);
  samples["heat_capacity_error"] = {errors.heat_capacity};
  samples["pressure_error"] = {errors.pressure};
  samples["inversion_error"] = {errors.inversion};
  samples["least_heat_capacity"] = {errors.least_heat_capacity};
  samples["fluid_error"] = {difference_of(equation, *asked.equation_of_state, range)};
  if (parameters.eos != argon_case().eos) return;
  samples["residual_free_energy"] = {argon_residual_free_energy(equation, parameters)};
  constexpr double cold_K = 10;
  const double unit_K = si_units(units_of(parameters)).temperature_K;
  samples["cold_limit"] = {unit_K * end_of_constant_heat_capacity(equation, {cold_K / unit_K})};
}

}  // namespace

const Protocol model_protocol{.name = "model", .probe = record_model};

}  // namespace sdpd::invariants
