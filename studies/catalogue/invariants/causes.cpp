// One fault fails many checks. The checks of each part of a step are listed from the most specific
// evidence to the least, and the first that fails speaks for the rest.

#include "studies/catalogue/invariants/causes.hpp"

#include <span>

namespace sdpd::invariants {
namespace {

struct Cause {
  const char* quantity;
  const char* diagnosis = "";  ///< empty where the check's law says it, or its probe gives one
};

constexpr Cause model[] = {
    {"closed_form_error", "a constant of this built-in equation of state has changed"},
    {"fluid_error", "the scheme's adjust_model changes the equation of state"},
    {"kernel_jump", "the kernel jumps: is it cut off short, or read from a table?"},
    {"kernel_norm_error", "the kernel's integral is not 1: is its prefactor right?"},
    {"kernel_gradient_error", "F is not −W′/r: is one of the two misprinted?"},
    {"heat_capacity_error"},
    {"pressure_error"},
    {"inversion_error"}};

constexpr Cause mechanics[] = {
    {"motion_error", "particles do not move by v·Δt: do the drifts add up to one step?"},
    {"acceleration_error",
     "the pressure forces are wrong even in a vanishing step: are all pairs found, are the kernel, "
     "the densities and the pressure right, and do the kicks add up to one step?"},
    {"compression_error",
     "the forces are right, and the heat of compression is not: does a drift keep the entropy?"},
    {"force_error"},
    {"wall_acceleration_error",
     "the forces are wrong only near a wall: do its particles count in the densities, and push "
     "with no pressure of their own?"},
    {"wall_force_error"},
    {"piston_work_error"},
    {"moving_force_error"},
    {"reversal_error"}};

constexpr Cause friction[] = {
    {"pair_shear_viscosity",
     "lone pairs have the wrong friction: are its coefficients right, and do the sweeps add up to "
     "one step?"},
    {"pair_friction",
     "lone pairs have the wrong friction: is it γw² along the pair, and does a step apply it "
     "once?"},
    {"pair_bulk_viscosity",
     "the shear viscosity is right and the bulk viscosity is not: is it used?"},
    {"symmetry_error",
     "the friction changes when the fluid is turned, shifted and numbered backward: are pairs lost "
     "at a periodic face or at the end of a loop, or are i and j treated differently?"},
    {"friction_error",
     "the friction in a fluid is not the paper's: are all pairs swept once, each with its own "
     "densities and temperatures?"},
    {"friction_along"},
    {"friction_across"},
    {"memory_error", "a step uses values from over 128 steps ago: is a cache never renewed?"},
    {"moving_friction_error"},
    {"stiff_decay_error"}};

constexpr Cause energy[] = {
    {"energy_leak",
     "friction and noise do not keep the energy: is the heat the kinetic energy lost, with the "
     "right sign?"},
    {"energy_balance", "the noise heats or cools: does the heat count the square of the impulse?"},
    {"sweep_energy_error"},
    {"lasting_energy_error",
     "energy is lost or gained within 128 steps: does a thermostat or a rare step change it?"},
    {"exchange_energy_error"}};

constexpr const char* amplitude =
    "the noise does not balance the friction: is its amplitude right, and has the random number a "
    "variance of 1?";
constexpr const char* direction =
    "the noise is shared wrongly between the directions along and across a pair";
constexpr const char* components =
    "the components of the noise are unequal or correlated: does "
    "each have a random number of its own?";
constexpr const char* temperatures =
    "the noise is wrong in hot or cold pairs: does it use both particles' present temperatures?";

constexpr Cause noise[] = {
    {"noise_mean", "the noise has a mean: are the random numbers centred?"},
    {"noise_temperature", temperatures},
    {"temperature_balance", amplitude},
    {"noise_strength", amplitude},
    {"direction_balance", direction},
    {"noise_direction", direction},
    {"isotropy_balance", components},
    {"noise_isotropy", components},
    {"coupling_balance", temperatures},
    {"spread_balance", "the heat is shared wrongly: does each particle of a pair get half?"},
    {"noise_along"},
    {"noise_across"},
    {"heat_noise"},
    {"fluid_balance",
     "lone pairs have the right noise and a fluid has not: do pairs share random numbers?"},
    {"noise_echo", "the noise of one step comes again in the next few: is the generator advanced?"},
    {"stiff_noise_error"},
    {"fast_pair_error"},
    {"repeated_noise"}};

constexpr Cause conduction[] = {
    {"unasked_conduction",
     "the code conducts heat although it was asked for none: it must take the conductivity that it "
     "is given, 0 too, and say that it conducts (docs/laws.md)"},
    {"conducted_heat", "next to no heat is conducted: is the conductivity used?"},
    {"conduction_energy_leak",
     "conduction makes or loses energy: does j lose exactly what i gains?"},
    {"pair_conductivity", "lone pairs conduct too much or too little: is c = 2κF/(ρ_i ρ_j)?"},
    {"conduction_error",
     "conduction in a fluid is wrong: has each pair both of its own densities and temperatures?"},
    {"conduction_balance",
     "the noise of the heat does not balance its flow: is its variance 2c T_i T_j, and is the flow "
     "c (T_j − T_i), where DPDE has 1/T_i − 1/T_j?"},
    {"heat_noise_echo",
     "the noise of the heat comes again in the next step: is the generator advanced?"}};

/// These try every part of a step, so any fault above may fail them too.
constexpr Cause whole_steps[] = {
    {"momentum_error", "momentum is not kept: does each impulse reach both particles of its pair?"},
    {"galilean_error",
     "a uniform flow changes the step: is a velocity used where a difference of "
     "two belongs, or is the flow removed?"},
    {"crowding_error"},
    {"wide_kernel_error"},
    {"shape_error"},
    {"own_cells_error"},
    {"size_error"},
    {"aged_force_error"},
    {"aged_noise_error"}};

/// No other fault fails it, so it speaks whatever else does.
constexpr Cause shared_noise{"heat_noise_sharing",
                             "the heat and the impulse of a pair share a random number"};

/// These take the place of the diagnoses that quote SDPD's formulas.
constexpr Cause in_dpd[] = {
    {"acceleration_error",
     "the forces are wrong even in a vanishing step: are all pairs found, is the repulsion A·w "
     "whatever the temperatures, and do the kicks add up to one step?"},
    {"compression_error", "the internal energies change without friction or conduction"},
    {"friction_error",
     "the friction in a fluid is not the model's: are all pairs swept once, and in DPDE is γ = "
     "σ²(1/θ_i + 1/θ_j)/4?"},
    {"pair_conductivity",
     "lone pairs conduct too much or too little: is the flow κw²(1/θ_i − 1/θ_j)?"},
    {"conduction_error",
     "conduction in a fluid is wrong: has each pair both of its own temperatures?"},
    {"conduction_balance",
     "the noise of the heat does not balance its flow: is its variance 2κw², and is θ = u/C?"}};

void diagnose(const Cause& cause, std::vector<Measurement>& measurements) {
  for (Measurement& measurement : measurements) {
    if (measurement.quantity == cause.quantity && measurement.diagnosis.empty())
      measurement.diagnosis = cause.diagnosis;
  }
}

}  // namespace

void name_causes(const Request& request, std::vector<Measurement>& measurements) {
  if (!request.is_of_sdpd()) {
    for (const Cause& cause : in_dpd) diagnose(cause, measurements);
  }
  diagnose(shared_noise, measurements);
  std::vector<std::string> earlier;
  for (const std::span<const Cause> part : std::initializer_list<std::span<const Cause>>{
           model, mechanics, friction, energy, noise, whole_steps, conduction}) {
    for (const Cause& cause : part) {
      diagnose(cause, measurements);
      for (Measurement& measurement : measurements) {
        if (measurement.quantity == cause.quantity) measurement.follows_from = earlier;
      }
      earlier.emplace_back(cause.quantity);
    }
  }
}

}  // namespace sdpd::invariants
