// Faults in the order and bookkeeping of a step, and changes that must not matter.

#include "tests/faults/faults.hpp"

#include <fmt/format.h>

#include <cmath>

#include "engine/model/ideal_gas.hpp"
#include "engine/model/tait.hpp"

namespace sdpd::faults {
namespace {

/// Starts each step with the last one's second half kick, as ordinary velocity Verlet may.
void verlet_with_stale_forces(System& system, double dt) {
  const std::span<Gain> last_kick = system.memory<Gain>("half kick");
  if (system.step() == 0) {
    system.kick(dt / 2);
  } else {
    system.apply(last_kick);
  }
  system.drift(dt);
  const std::vector<ParticleState> before = system.particles();
  system.kick(dt / 2);
  const std::vector<ParticleState> after = system.particles();
  for (std::size_t k = 0; k < after.size(); ++k) {
    last_kick[k].impulse = after[k].velocity - before[k].velocity;
  }
}

void leak_momentum(System& system, double dt) {
  std::vector<Gain> gains(system.particles().size());
  gains.front().impulse = {1e-6 * dt, 0, 0};
  system.apply(gains);
}

/// Any fluid, with the part of its free energy that depends on the density scaled. It is
/// consistent in itself, so it conserves energy.
class StiffenedFluid final : public EquationOfState {
 public:
  StiffenedFluid(std::shared_ptr<const EquationOfState> fluid, double factor)
      : fluid_(std::move(fluid)), factor_(factor) {}

  ThermoState at(Density density, Temperature t) const override {
    const ThermoState own = fluid_->at(density, t), usual = fluid_->at({1}, t);
    const auto scaled = [&](double ThermoState::*field) {
      return std::lerp(usual.*field, own.*field, factor_);
    };
    return {t.value, scaled(&ThermoState::energy), scaled(&ThermoState::entropy),
            factor_ * own.pressure, scaled(&ThermoState::heat_capacity)};
  }

 private:
  std::shared_ptr<const EquationOfState> fluid_;
  double factor_;
};

/// A stiffened gas or Tait's liquid is again one, and the engine is far faster with those.
std::shared_ptr<const EquationOfState> stiffened(std::shared_ptr<const EquationOfState> fluid,
                                                 double factor) {
  if (const auto* gas = dynamic_cast<const IdealGas*>(fluid.get())) {
    const auto [heat_capacity, of_density] = gas->coefficients();
    return std::make_shared<IdealGas>(IdealGas::Coefficients{heat_capacity, factor * of_density});
  }
  if (const auto* liquid = dynamic_cast<const Tait*>(fluid.get())) {
    Tait::Coefficients stiffer = liquid->coefficients();
    stiffer.sound_speed *= std::sqrt(factor);
    stiffer.rest_pressure *= factor;
    return std::make_shared<Tait>(stiffer);
  }
  return std::make_shared<StiffenedFluid>(std::move(fluid), factor);
}

void skip_noise(System& system, double /*dt*/) { system.noise(); }

void add_step_faults() {
  add_scheme({"fault-stale-forces", {verlet_with_stale_forces, sweep(whole)}});
  add_scheme({.name = "fault-stale-papers-forces",
              .steps = {verlet_with_stale_forces, sweep(whole)},
              .equations = Scheme::Equations::papers});
  add_model(graded_name("pressure-force", 25), [](Model& model) {
    model.equation_of_state = stiffened(model.equation_of_state, 1.25);
  });
  add_scheme(after_verlet("fault-momentum-leak", {sweep(whole), leak_momentum}));

  add_scheme(after_verlet("harmless-pair-order", {sweep(whole, PairOrder::backward)}));
  add_scheme(after_verlet("harmless-noise-key", {skip_noise, sweep(whole)}));
  add_scheme(after_verlet("harmless-scalar-update", {sweep(whole, shardlow_update)}));
}

}  // namespace

Scheme after_verlet(std::string name, std::vector<Step> rest) {
  rest.insert(rest.begin(), {kick(half), drift(whole), kick(half)});
  return {std::move(name), std::move(rest)};
}

void add_model(std::string name, std::function<void(Model&)> adjust) {
  Scheme scheme = after_verlet(std::move(name), {sweep(whole)});
  scheme.adjust_model = std::move(adjust);
  add_scheme(std::move(scheme));
}

void add_half_kick(std::string name, const Step& half_kick) {
  add_scheme({std::move(name), {half_kick, drift(whole), half_kick, sweep(whole)}});
}

void add_update(std::string name, PairUpdate update) {
  add_scheme(after_verlet(std::move(name), {sweep(whole, std::move(update))}));
}

std::string graded_name(std::string_view quantity, double percent) {
  return fmt::format("graded-{}-{}", quantity, percent);
}

}  // namespace sdpd::faults

SDPD_PLUGIN {
  sdpd::faults::add_pair_faults();
  sdpd::faults::add_model_faults();
  sdpd::faults::add_step_faults();
  sdpd::faults::add_held_out_faults();
  sdpd::faults::add_held_out_model_faults();
  sdpd::faults::add_law_faults();
  sdpd::faults::add_conduction_faults();
  sdpd::faults::add_bookkeeping_faults();
  sdpd::faults::add_sound_schemes();
}
