#include "studies/harness/study/particle_model.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/dpd.hpp"

namespace sdpd {
namespace {

Model reduced_sdpd(const Case& parameters) {
  const ReducedUnits units = units_of(parameters);
  return {.equation_of_state = make_equation_of_state(
              parameters.eos, units, {parameters.sound_speed_m_s, parameters.tait_exponent}),
          .kernel = make_kernel(parameters.kernel, parameters.support),
          .shear_viscosity = parameters.viscosity_Pa_s / units.viscosity_Pa_s(),
          .bulk_viscosity = parameters.bulk_viscosity_Pa_s / units.viscosity_Pa_s(),
          .reference_temperature = 1 / parameters.K,
          .support = parameters.support,
          .conductivity = parameters.conductivity_W_m_K / units.conductivity_W_m_K(),
          .body_force = parameters.body_force_m_s2 / units.acceleration_m_s2()};
}

ParticleModel sdpd_model() {
  return {.name = "sdpd",
          .title = "SDPD",
          .fluid_key = "eos",
          .source = "the paper",
          .is_the_papers = true,
          .keys = {"model", "smoothing_length", "K", "dt", "cells", "steps", "thermo_every", "eos",
                   "kernel", "viscosity", "bulk_viscosity", "conductivity", "body_force",
                   "piston_velocity", "temperature", "density", "molecule_mass", "sound_speed",
                   "tait_exponent"},
          .default_settings = {},
          .least_support = 1.5,
          .least_safe_K = 0,
          .own_units = std::nullopt,
          .energy = ParticleModel::Energy::equation_of_state,
          .heat = ParticleModel::Heat::internal_energy,
          .pair_terms = ParticleModel::PairTerms::along_and_across,
          .friction = {"viscosity", &Case::viscosity_Pa_s, "Pa·s"},
          .conduction = {"conductivity", &Case::conductivity_W_m_K, "W/(m·K)"},
          .reduced = reduced_sdpd};
}

ParticleModel dpde_model() {
  constexpr std::string_view units = "DPD's units";
  return {.name = "dpde",
          .title = "DPDE",
          .fluid_key = "model",
          .source = "the model",
          .is_the_papers = false,
          .keys = {"model", "smoothing_length", "K", "dt", "cells", "steps", "thermo_every",
                   "repulsion", "friction", "heat_friction"},
          .default_settings = {{"model", "dpde"},
                               {"smoothing_length", fmt::format("{:.12g}", usual_dpd_cutoff)}},
          .least_support = 1.25,
          .least_safe_K = 10,
          .own_units = ParticleModel::Units{units, dpd_time_unit, dpd_pressure_unit},
          .energy = ParticleModel::Energy::soft_repulsion,
          .heat = ParticleModel::Heat::internal_energy,
          .pair_terms = ParticleModel::PairTerms::along,
          .friction = {"friction", &Case::friction, units},
          .conduction = {"heat_friction", &Case::heat_friction, units},
          .reduced = reduced_dpd};
}

/// DPDE in a bath.
ParticleModel dpd_model() {
  ParticleModel dpd = dpde_model();
  dpd.default_settings["model"] = dpd.name = "dpd";
  dpd.title = "DPD";
  dpd.heat = ParticleModel::Heat::bath;
  std::erase(dpd.keys, dpd.conduction.key);
  return dpd;
}

}  // namespace

bool ParticleModel::has_key(std::string_view key) const {
  return std::ranges::count(keys, key) > 0;
}

std::span<const ParticleModel> particle_models() {
  static const std::array all = {sdpd_model(), dpde_model(), dpd_model()};
  return all;
}

const ParticleModel& particle_model(std::string_view name) {
  const std::span<const ParticleModel> all = particle_models();
  const auto found = std::ranges::find(all, name, &ParticleModel::name);
  if (found == all.end()) throw InputError(fmt::format("unknown model '{}'", name));
  return *found;
}

}  // namespace sdpd
