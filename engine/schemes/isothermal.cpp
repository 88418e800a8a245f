#include "engine/schemes/isothermal.hpp"

#include "engine/schemes/relaxation.hpp"

namespace sdpd {
namespace {

/// The bath takes away the heat of compression.
void hold_temperature(System& system, double /*dt*/) {
  const Model& model = system.model();
  std::vector<Gain> gains;
  for (const ParticleState& particle : system.particles()) {
    const ThermoState held =
        model.equation_of_state->at({particle.density}, {model.reference_temperature});
    gains.push_back({.heat = held.energy - particle.energy});
  }
  system.apply(gains);
}

void isothermal_sweep(System& system, double dt) {
  const FluctuationDissipation per_friction{1, 2 * system.model().reference_temperature};
  system.sweep(dt, [=](const Pair& pair, double duration) {
    return Exchange{relaxation(pair, per_friction, duration).impulse(pair)};
  });
}

}  // namespace

Scheme isothermal_scheme() {
  return {.name = "isothermal",
          .steps = {kick(half), drift(whole), hold_temperature, kick(half), isothermal_sweep},
          .ensemble = Scheme::Ensemble::isothermal};
}

}  // namespace sdpd
