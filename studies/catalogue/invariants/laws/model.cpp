#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/harness/integrators/model_checks.hpp"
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

/// The pressure and heat capacity of docs/method.md, written again.
double closed_form_error(const EquationOfState& equation, const Case& parameters) {
  const double rho = 1.3, t = 1.7 / parameters.K, internal = parameters.K - 1;
  const double sound = parameters.sound_speed_m_s / si_units(units_of(parameters)).speed_m_s;
  const double n = parameters.tait_exponent;
  double pressure = (parameters.eos == "ideal" ? 1 : 0.5) * internal * rho * t;
  if (parameters.eos == tait_fluid) pressure = sound * sound / n * (std::pow(rho, n) - 1);
  if (parameters.eos == proportional_fluid) pressure = sound * sound * rho;
  const ThermoState at = equation.at({rho}, {t});
  return worse(std::abs(at.pressure / pressure - 1),
               std::abs(at.heat_capacity / (1.5 * internal) - 1));
}

void record_model(const Case& parameters, const Integrator& integrator, Noise& /*noise*/,
                  Samples& samples) {
  const Model own = integrator.model(parameters);
  samples.merge(model_errors(own, ModelPart::kernel));
  samples.merge(model_errors(own, ModelPart::equation_of_state));

  const Fluid asked = asked_fluid(parameters);
  const EquationOfState& equation = *own.equation_of_state;
  const StateRange range = range_of_a_run(*asked.equation_of_state, {asked.temperature});
  samples["fluid_error"] = {difference_of(equation, *asked.equation_of_state, range)};
  if (has_closed_form(parameters)) {
    samples["closed_form_error"] = {closed_form_error(*asked.equation_of_state, parameters)};
  }
  if (parameters.eos != argon_case().eos) return;
  samples["residual_free_energy"] = {argon_residual_free_energy(equation, parameters)};
  constexpr double cold_K = 10;
  const double unit_K = si_units(units_of(parameters)).temperature_K;
  samples["cold_limit"] = {unit_K * end_of_constant_heat_capacity(equation, {cold_K / unit_K})};
}

void record_habits(const Case& /*parameters*/, const Integrator& integrator, Noise& /*noise*/,
                   Samples& samples) {
  const auto [rounding_error, repeats_noise, carries_noise, leftover] = integrator.habits();
  samples = {{"rounding_error", {rounding_error}},
             {"repeats_noise", {repeats_noise ? 1.0 : 0}},
             {"carries_noise", {carries_noise ? 1.0 : 0}},
             {"leftover", {leftover}}};
}

}  // namespace

bool has_closed_form(const Case& state) {
  return particle_model(state).has_key("eos") &&
         (state.eos == "ideal" || state.eos == "ideal-printed" || is_barotropic_liquid(state.eos));
}

const Protocol habits_protocol{.name = "habits", .probe = record_habits, .seeding = Seeding::fixed};
const Protocol model_protocol{.name = "model", .probe = record_model};

}  // namespace sdpd::invariants
