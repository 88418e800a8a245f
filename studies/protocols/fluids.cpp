#include "studies/protocols/fluids.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/schemes/isothermal.hpp"
#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/theory/canonical.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd {
namespace {

constexpr double melting_time = 50;

/// A step of `at_ten`·(K/10)^`exponent`, up to `largest`.
struct StepRule {
  double at_ten, exponent;
  double largest = std::numeric_limits<double>::infinity();

  double at(double K) const { return std::min(largest, at_ten * std::pow(K / 10, exponent)); }
};

struct StepRules {
  StepRule below_ten, usual, long_run, melting;
};

// The usual steps at K = 10 are the paper's. The rest is fitted to this engine's drift: the usual
// steps would heat a long run of the gas by 1 to 3.5% from K = 10 to 100, and argon by 0.5% at
// K = 100. Structure forms long before drift matters, so melting can take a large step.
constexpr StepRules gas_steps{.below_ten = {0.1, 1},
                              .usual = {0.13, 0.37, 0.4},
                              .long_run = {0.065, 0.37},
                              .melting = {0.3, 1, 0.3}};
constexpr StepRules liquid_steps{.below_ten = {0.03, 0.65},
                                 .usual = {0.03, 0.65, 0.15},
                                 .long_run = {0.03, 0.5},
                                 .melting = {0.125, 1, 0.125}};

const StepRules& rules_for(const Case& parameters) {
  return is_ideal_gas(parameters) ? gas_steps : liquid_steps;
}

double rounded_to_half_hundredths(double step) {
  return std::max(1.0, std::round(step * 200)) / 200;
}

double melting_time_step(const Case& parameters) {
  constexpr double largest_phase = 0.25;
  return std::min(rules_for(parameters).melting.at(parameters.K),
                  largest_phase / time_scales(asked_fluid(parameters)).frequency);
}

/// Five times what the friction takes to forget a velocity, within limits.
double dpd_melting_steps(const Case& parameters) {
  const TimeScales scales = time_scales(asked_fluid(parameters));
  return std::ceil(std::clamp(20 * scales.frequency / scales.friction, 300.0, 5000.0));
}

/// The equilibrium does not depend on the pair terms, so SDPD's serve. A bath melts the lattice,
/// whose energy is far from the fluid's, and the internal energies are then drawn from their law.
void melt_dpd(const Case& parameters, System& system) {
  Simulation melting{system, isothermal_scheme(),
                     0.25 / time_scales(asked_fluid(parameters)).frequency};
  melting.advance(std::llround(dpd_melting_steps(parameters)));
  system = std::move(melting.system);
  if (particle_model(parameters).heat == ParticleModel::Heat::bath) return;
  const double bath = 1 / parameters.K, capacity = gamma_law_of(parameters).shape;
  const Quantiles law = canonical_temperatures(*system.model().equation_of_state, {1}, {bath});
  Noise noise = system.noise();
  std::vector<double> drawn(system.particles().size());
  for (double& temperature : drawn) temperature = law(noise.uniform());
  const double scale = bath / mean_of(drawn);
  std::vector<Gain> gains;
  gains.reserve(drawn.size());
  for (const double temperature : drawn)
    gains.push_back({.heat = capacity * (scale * temperature - bath)});
  system.apply(gains);
}

}  // namespace

Fluid fluid_of(const Model& model) {
  const SoftRepulsion* const repulsion = soft_repulsion_of(model);
  return {model.equation_of_state,
          {model.support, [kernel = model.kernel](double r) { return kernel->weight(r); },
           [kernel = model.kernel](double r) { return kernel->gradient_factor(r); }},
          model.shear_viscosity,
          model.bulk_viscosity,
          model.reference_temperature,
          model.conductivity,
          model.body_force,
          repulsion != nullptr ? std::optional(DpdPairs{repulsion->theta_per_temperature()})
                               : std::nullopt};
}

std::optional<PlainKernel> plain_kernel_of(const Case& parameters) {
  return published_kernel(parameters.kernel, parameters.support);
}

Fluid asked_fluid(const Case& parameters) {
  // A plugin's kernel, like any equation of state, exists only once.
  Fluid engines = fluid_of(model_of(parameters));
  if (particle_model(parameters).own_units) return engines;
  const SiUnits units = si_units(units_of(parameters));
  return {engines.equation_of_state,
          plain_kernel_of(parameters).value_or(engines.kernel),
          parameters.viscosity_Pa_s / units.viscosity_Pa_s,
          parameters.bulk_viscosity_Pa_s / units.viscosity_Pa_s,
          1 / parameters.K,
          parameters.conductivity_W_m_K / units.conductivity_W_m_K,
          parameters.body_force_m_s2 / units.acceleration_m_s2};
}

bool is_ideal_gas(const Case& parameters) {
  return ideal_heat_capacity(*model_of(parameters).equation_of_state, {1 / parameters.K})
      .has_value();
}

GammaLaw gamma_law_of(const Case& parameters) {
  return {model_of(parameters).equation_of_state->at({1}, {1 / parameters.K}).heat_capacity};
}

std::optional<double> boldest_step(const Case& parameters) {
  if (!has_soft_particles(parameters)) return std::nullopt;
  return 0.35 / time_scales(asked_fluid(parameters)).frequency;
}

double usual_time_step(const Case& parameters) {
  if (const auto boldest = boldest_step(parameters)) return *boldest / 5;
  const StepRules& rules = rules_for(parameters);
  constexpr double largest_phase =
      0.32;  // ΩΔt, which only a fluid stiffer than the paper's reaches
  return rounded_to_half_hundredths(
      std::min((parameters.K < 10 ? rules.below_ten : rules.usual).at(parameters.K),
               largest_phase / time_scales(asked_fluid(parameters)).frequency));
}

double long_run_time_step(const Case& parameters) {
  const double step = rules_for(parameters).long_run.at(std::max(10.0, parameters.K));
  return std::min(usual_time_step(parameters), rounded_to_half_hundredths(step));
}

double melting_steps(const Case& parameters) {
  if (has_soft_particles(parameters)) return dpd_melting_steps(parameters);
  return std::ceil(melting_time / rules_for(parameters).melting.at(parameters.K));
}

void melt(const Case& parameters, System& system) {
  if (has_soft_particles(parameters)) return melt_dpd(parameters, system);
  Simulation melting{system, make_scheme(default_scheme), melting_time_step(parameters)};
  melting.advance(std::llround(melting_steps(parameters)));
  system = std::move(melting.system);
}

}  // namespace sdpd
