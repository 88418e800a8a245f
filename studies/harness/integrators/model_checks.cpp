#include "studies/harness/integrators/model_checks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "studies/harness/study/particle_model.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd {
namespace {

StateRange reach_of(const Model& model) {
  return range_of_a_run(*model.equation_of_state, {model.reference_temperature});
}

bool comes_from_a_plugin(const Case& state, const Integrator& integrator, ModelPart part) {
  const Model own = integrator.model(state), asked = model_of(state);
  if (part == ModelPart::equation_of_state) {
    return is_plugin_equation_of_state(state.eos) ||
           difference_of(*own.equation_of_state, *asked.equation_of_state, reach_of(asked)) != 0;
  }
  constexpr int points = 100;
  for (int point = 1; point <= points; ++point) {
    const double r = asked.support * point / points;
    if (own.kernel->weight(r) != asked.kernel->weight(r) ||
        own.kernel->gradient_factor(r) != asked.kernel->gradient_factor(r)) {
      return true;
    }
  }
  return is_plugin_kernel(state.kernel);
}

/// The settings that the part depends on.
std::string identity_of(const Case& state, ModelPart part) {
  if (part == ModelPart::kernel) return fmt::format("kernel {} {}", state.kernel, state.support);
  return fmt::format("eos {} {} {} {} {} {} {}", state.eos, state.K, state.temperature_K,
                     state.density_kg_m3, state.molecule_mass_kg, state.sound_speed_m_s,
                     state.tait_exponent);
}

}  // namespace

const std::vector<ModelLaw>& model_laws() {
  using enum ModelPart;
  static const Tolerance on_a_grid{
      1e-3, "a quarter of the density's tolerance, and above the grid's error"};
  static const std::vector<ModelLaw> laws = {
      {kernel,
       "kernel_jump",
       "",
       {{0},
        {0.003, "the steepest slope of a smooth kernel, over the grid"},
        "the kernel and its gradient are continuous, and vanish at the edge"},
       "the kernel jumps: is it cut off short, or read from a table?"},
      {kernel,
       "kernel_norm_error",
       "",
       {{0}, on_a_grid, "the kernel's integral is 1"},
       "the kernel's integral is not 1: is its prefactor right?"},
      {kernel,
       "kernel_gradient_error",
       "",
       {{0}, on_a_grid, "the kernel has F = −W′/r"},
       "F is not −W′/r: is one of the two misprinted?"},
      {equation_of_state,
       "heat_capacity_error",
       "",
       {{0}, on_a_grid, "thermodynamics: dε = C dT = T dS"}},
      {equation_of_state,
       "pressure_error",
       "",
       {{0}, on_a_grid, "thermodynamics: P = ρ² ∂(ε − TS)/∂ρ"}},
      {equation_of_state,
       "inversion_error",
       "",
       {{0},
        {1e-6, "a thousand times the paper's tolerance of T"},
        "the temperature follows from the energy, and from the entropy"}},
      {equation_of_state,
       "least_heat_capacity",
       "kB",
       {{0}, {0, "none"}, "thermodynamic stability: C > 0", "", Relation::at_least}}};
  return laws;
}

Samples model_errors(const Model& model, ModelPart part) {
  if (part == ModelPart::kernel) {
    const KernelErrors errors =
        errors_of({model.support, [&](double r) { return model.kernel->weight(r); },
                   [&](double r) { return model.kernel->gradient_factor(r); }});
    return {{"kernel_jump", {errors.jump}},
            {"kernel_norm_error", {errors.normalisation}},
            {"kernel_gradient_error", {errors.gradient}}};
  }
  const ThermodynamicErrors errors = errors_of(*model.equation_of_state, reach_of(model));
  return {{"heat_capacity_error", {errors.heat_capacity}},
          {"pressure_error", {errors.pressure}},
          {"inversion_error", {errors.inversion}},
          {"least_heat_capacity", {errors.least_heat_capacity}}};
}

std::vector<Measurement> measure_model(const Case& state, const Integrator& integrator,
                                       ModelPart part) {
  const Samples errors = model_errors(integrator.model(state), part);
  std::vector<Measurement> all;
  std::vector<std::string> earlier;
  for (const ModelLaw& law : model_laws()) {
    if (law.part != part) continue;
    all.push_back({.quantity = law.name,
                   .unit = law.unit,
                   .estimate = {errors.at(law.name).front()},
                   .theory = law.theory,
                   .diagnosis = law.diagnosis,
                   .follows_from = earlier});
    earlier.emplace_back(law.name);
  }
  return all;
}

void measure_plugin_models(Outcomes outcomes, const Integrator& integrator,
                           std::vector<Measurement>& measurements) {
  std::set<std::string> measured, seen;
  for (const Measurement& one : measurements) measured.insert(one.quantity);
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Case& state = outcomes[k].parameters();
    if (outcomes[k].replicas.empty() || !particle_model(state).has_key("eos")) continue;
    for (const ModelPart part : {ModelPart::kernel, ModelPart::equation_of_state}) {
      if (!seen.insert(identity_of(state, part)).second) continue;
      if (!comes_from_a_plugin(state, integrator, part)) continue;
      for (Measurement& one : measure_model(state, integrator, part)) {
        one.outcomes = {k};
        if (!measured.contains(one.quantity)) measurements.push_back(std::move(one));
      }
    }
  }
}

}  // namespace sdpd
