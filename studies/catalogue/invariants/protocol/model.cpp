#include "studies/catalogue/invariants/protocol.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

void record_model(const Case& parameters, Simulation& simulation, Samples& samples) {
  const Fluid own = fluid_of(simulation.system.model()), asked = asked_fluid(parameters);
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
  constexpr double cold_K = 10;
  const double unit_K = si_units(units_of(parameters)).temperature_K;
  samples["cold_limit"] = {unit_K * end_of_constant_heat_capacity(equation, {cold_K / unit_K})};
}

}  // namespace

const Protocol model_protocol{.name = "model", .observe = record_model};

}  // namespace sdpd::invariants
