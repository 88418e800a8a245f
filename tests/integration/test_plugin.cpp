// A kernel, an equation of state, schemes and a study from outside.
// TEST_PLUGIN names a way to misbehave.

#include <cmath>
#include <cstdlib>
#include <numbers>

#include "studies/plugin.hpp"

namespace {

using namespace sdpd;

bool is_asked(std::string_view misbehaviour) {
  const char* const asked = std::getenv("TEST_PLUGIN");
  return asked != nullptr && asked == misbehaviour;
}

/// Wendland's C2 kernel.
class Wendland final : public Kernel {
 public:
  double weight(double r) const override {
    const double q = r / smoothing_length;
    return q < 1 ? scale * std::pow(1 - q, 4) * (1 + 4 * q) : 0;
  }

  double gradient_factor(double r) const override {
    const double q = r / smoothing_length;
    return q < 1 ? slope_ * scale * std::pow(1 - q, 3) / (smoothing_length * smoothing_length) : 0;
  }

 private:
  double slope_ = is_asked("slope") ? 21 : 20;
  const double scale = (is_asked("norm") ? 14 : 21) / (2 * std::numbers::pi * smoothing_length *
                                                       smoothing_length * smoothing_length);
};

/// The ideal gas again, so that the built-in one gives the right answer.
class PlainGas final : public EquationOfState {
 public:
  explicit PlainGas(const ReducedUnits& units) : molecules_(units.molecules_per_particle - 1) {}

  ThermoState at(Density density, Temperature temperature) const override {
    const double t = temperature.value, heat_capacity = 1.5 * molecules_;
    return {t, heat_capacity * t,
            heat_capacity * std::log(t) - molecules_ * std::log(density.value),
            has_no_pressure_ ? NAN : molecules_ * density.value * t,
            (is_wrong_ ? 1.01 : 1) * heat_capacity};
  }

 private:
  double molecules_;
  bool is_wrong_ = is_asked("capacity"), has_no_pressure_ = is_asked("pressure");
};

/// Moves the whole fluid as a rigid body, which changes no energy.
void slide(System& system, double dt) {
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles()) {
    gains.push_back({Vec3{1, 0, 0} - particle.velocity});
  }
  system.apply(gains);
  system.drift(0.37 * dt);
  for (Gain& gain : gains) gain.impulse = -1 * gain.impulse;
  system.apply(gains);
}

/// Takes energy away at a rate of 0.01·dt² a particle.
void cool(System& system, double dt) {
  system.apply(std::vector(system.particles().size(), Gain{.heat = -0.01 * dt * dt * dt}));
}

/// Enough to fail a pilot run from a step of 0.35 on.
void heat_steeply(System& system, double dt) {
  system.apply(std::vector(system.particles().size(), Gain{.heat = 0.1 * std::pow(dt, 5)}));
}

/// Above a step of 0.3 it blows up, but later than a pilot run looks.
void fail_late(System& system, double dt) {
  if (dt > 0.3 && system.step() == 190) throw Breakdown("too late for the pilot");
}

/// A sweep that heats as much as `rate` says.
Scheme heating(const Scheme::Parameters& parameters) {
  const double rate = parameters.at("rate");
  if (rate < 0) throw std::invalid_argument("rate must not be negative");
  return {.steps = {slide, sweep(whole), [=](System& system, double dt) {
                      system.apply(std::vector(system.particles().size(), Gain{.heat = rate * dt}));
                    }}};
}

PluginStudy equipartition() {
  return {.name = "equipartition",
          .summary = "the kinetic temperature is T0",
          .settings = {{"cells", "5"}, {"steps", "400"}},
          .prepare = [](Simulation& run) { run.advance(is_asked("advance") ? 2 : 0); },
          .averages = {
              {.name = "kinetic_temperature",
               .sample = [](Simulation& run) { return observe(run.system).kinetic_temperature; },
               .expected = [](const Model& model) { return model.reference_temperature; },
               .tolerance = 0.01,
               .law = "equipartition"}}};
}

}  // namespace

// SDPD_PLUGIN, spelled out.
extern "C" int sdpd_plugin_interface() {
  return plugin_interface_version + (is_asked("version") ? 1 : 0);
}

extern "C" void sdpd_plugin_register() {
  if (is_asked("throw")) throw std::runtime_error("no licence");
  if (is_asked("clash")) add_scheme({"shardlow", {}});
  add_kernel("own-wendland", std::make_shared<Wendland>());
  add_equation_of_state(
      "plain-gas", [](const ReducedUnits& units) { return std::make_shared<PlainGas>(units); });
  add_scheme("heating", {{"rate", 0}}, heating);
  PluginStudy study = equipartition();
  if (is_asked("study")) study.averages.front().tolerance = 0;
  if (is_asked("transport")) study.name = "transport";
  add_study(study);
  add_scheme({.name = "wide",
              .steps = {kick(half), drift(whole), kick(half), sweep(whole)},
              .adjust_model = [](Model& model) { model.kernel = make_kernel("cubic", 3); }});
  add_scheme({"cooling", {slide, cool}});
  add_scheme({"exact", {slide, sweep(whole)}});
  add_scheme({"still", {sweep(whole)}});
  add_scheme({"fragile", {kick(half), drift(whole), kick(half), sweep(whole), fail_late}});
  Scheme changing{"changing", {drift(half), kick(whole), drift(half), sweep(whole)}};
  if (is_asked("hot")) changing.steps.emplace_back(heat_steeply);
  if (is_asked("fragile")) changing.steps.emplace_back(fail_late);
  add_scheme(changing);
  add_scheme({"throwing", {[](System&, double) { throw std::runtime_error("out of ideas"); }}});
}
