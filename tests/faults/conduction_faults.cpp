// Faults in heat conduction, and ways of conducting that are right.

#include <cmath>

#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

Exchange friction_alone(const Pair& pair, double duration) {
  return conserving_exchange(pair, paper_relaxation(pair, duration).impulse(pair));
}

void add_conducting(std::string name, Step dissipation,
                    Scheme::Equations equations = Scheme::Equations::own) {
  Scheme scheme = after_verlet(std::move(name), {std::move(dissipation)});
  scheme.conduction = Scheme::Conduction::present;
  scheme.equations = equations;
  add_scheme(std::move(scheme));
}

/// The paper's update, which passes this heat from j to i.
Step passing(std::function<double(Pair, double duration)> heat) {
  return sweep(whole, PairUpdate([heat = std::move(heat)](const Pair& pair, double duration) {
                 return friction_alone(pair, duration).passing(heat(pair, duration));
               }));
}

/// The right heat, of a pair that `change` has had its way with.
Step with_changed(void (*change)(Pair&)) {
  return passing([=](Pair pair, double duration) {
    change(pair);
    return pair.conducted_heat(duration);
  });
}

/// It keeps DPDE's invariant measure, which lacks SDPD's factor 1/T.
void sweep_with_dpdes_formula(System& system, double dt) {
  const double t = system.model().reference_temperature;
  passing([=](const Pair& pair, double duration) {
    const double strength = pair.conductance * t * t * duration;
    return strength * (1 / pair.i.thermo.temperature - 1 / pair.j.thermo.temperature) +
           std::sqrt(2 * strength) * pair.heat_gaussian;
  })(system, dt);
}

/// Each particle divides by its own density twice.
Exchange own_density_update(const Pair& pair, double duration) {
  const Exchange friction = friction_alone(pair, duration);
  const double heat = pair.conducted_heat(duration), ratio = pair.j.density / pair.i.density;
  return {friction.impulse, friction.heat_i + heat * ratio, friction.heat_j - heat / ratio};
}

/// As from a generator that is seeded alike in every step.
void sweep_with_repeated_heat_noise(System& system, double dt) {
  Noise noise({{1}, NoisePurpose::scheme});
  passing([&](Pair pair, double duration) {
    pair.heat_gaussian = noise.gaussian();
    return pair.conducted_heat(duration);
  })(system, dt);
}

double euler_heat(const Pair& pair, double duration) {
  const double t_i = pair.i.thermo.temperature, t_j = pair.j.thermo.temperature;
  return pair.conductance * duration * (t_j - t_i) +
         std::sqrt(2 * pair.conductance * duration * t_i * t_j) * pair.heat_gaussian;
}

}  // namespace

void add_conduction_faults() {
  add_conducting("fault-conductivity-1-percent-high",
                 with_changed([](Pair& pair) { pair.conductance *= 1.01; }));
  add_conducting("fault-conductivity-ignored", sweep<friction_alone>(whole));
  add_conducting("fault-conduction-loses-energy", sweep(whole, PairUpdate(own_density_update)));
  add_conducting("fault-conduction-of-dpde", sweep_with_dpdes_formula);
  add_conducting("fault-heat-noise-shared", with_changed([](Pair& pair) {
                   pair.heat_gaussian = dot(pair.gaussian, pair.direction);
                 }));
  add_conducting("fault-heat-noise-repeated", sweep_with_repeated_heat_noise);
  add_conducting("fault-conduction-one-density", with_changed([](Pair& pair) {
                   pair.conductance *= pair.j.density / pair.i.density;
                 }),
                 Scheme::Equations::papers);
  // Right conduction, with a conductivity of its own: a fixed one, or that of a Prandtl number.
  add_model("fault-conduction-unasked",
            [](Model& model) { model.conductivity = 1 / model.reference_temperature; });
  add_model("fault-conduction-by-viscosity", [](Model& model) {
    model.conductivity = model.shear_viscosity / model.reference_temperature;
  });

  Scheme apart = after_verlet(
      "sound-euler-conduction",
      {sweep(whole, [](const Pair& pair,
                       double duration) { return Exchange{}.passing(euler_heat(pair, duration)); }),
       sweep<friction_alone>(whole)});
  apart.conduction = Scheme::Conduction::present;
  add_scheme(apart);
}

}  // namespace sdpd::faults
