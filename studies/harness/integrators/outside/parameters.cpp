#include "studies/harness/integrators/outside/parameters.hpp"

#include <fmt/format.h>

#include <cmath>

#include "studies/harness/integrators/outside/description.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/dpd.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {

std::string parameters_text(const Case& parameters, System& start, NoiseKey key,
                            const std::optional<SecondLeg>& second_leg) {
  // LAMMPS adds its counts of atoms and ranks to a seed, and then wants at most 900,000,000.
  constexpr std::uint64_t largest_seed = 800'000'000;
  const Configuration state = start.configuration();
  const ReducedUnits units = units_of(parameters);
  const Model& model = start.model();
  std::string text;
  const auto add = [&](const char* name, const auto& value) {
    text += fmt::format("{}={}\n", name, value);
  };
  add("contract", engine_contract_version);
  add("particles", state.particles.size());
  add("box_x", start.box().x);
  add("box_y", start.box().y);
  add("box_z", start.box().z);
  add("steps", parameters.steps);
  add("frame_every", parameters.thermo_every);
  add("dt", parameters.dt);
  add("seed", 1 + key.value % largest_seed);
  if (second_leg) {
    add("second_leg_at", second_leg->after_calls * parameters.thermo_every);
    add("second_dt", second_leg->time_step);
  }
  if (particle_model(parameters).energy == ParticleModel::Energy::soft_repulsion) {
    const DpdCoefficients own = dpd_coefficients(parameters);
    add("model", parameters.model);
    add("cutoff", model.support);
    add("temperature", model.reference_temperature);
    add("repulsion", own.repulsion);
    add("friction", own.friction);
    add("noise_amplitude", std::sqrt(2 * own.friction * model.reference_temperature));
    if (!particle_model(parameters).has_key("heat_friction")) return text;
    add("heat_capacity", parameters.K);
    add("heat_friction", own.heat_friction);
    return text;
  }
  add("kernel", shell_words({parameters.kernel}));
  add("smoothing_length", model.support);
  add("eos", shell_words({parameters.eos}));
  add("K", parameters.K);
  add("temperature", model.reference_temperature);
  add("viscosity", model.shear_viscosity);
  add("bulk_viscosity", model.bulk_viscosity);
  if (model.conductivity > 0) add("conductivity", model.conductivity);
  if (model.body_force > 0) add("body_force", model.body_force);
  if (is_barotropic_liquid(parameters.eos)) {
    add("sound_speed", parameters.sound_speed_m_s / units.speed_m_s());
  }
  if (parameters.eos == tait_fluid) add("tait_exponent", parameters.tait_exponent);
  if (state.walls) {
    add("piston_position", start.piston_position().value_or(0));
    add("piston_velocity", state.walls->piston_velocity);
  }
  add("mass_unit_kg", units.mass_kg());
  add("length_unit_m", units.length_m());
  add("energy_unit_J", units.energy_J());
  return text;
}

}  // namespace sdpd
