#include <cmath>
#include <numbers>

#include "studies/catalogue/transport/protocol.hpp"
#include "studies/catalogue/transport/protocol/column.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd::transport {
namespace {

constexpr int periods = 4;

Case cube_of(Case parameters) {
  // A spacing more than the narrowest box, which could not shrink.
  parameters.cells = wide_enough({}, parameters);
  for (int& side : parameters.cells) ++side;
  return parameters;
}

double pressure_of(System& system) {
  const Vec3 box = system.box();
  return system.virial() / (3 * box.x * box.y * box.z);
}

/// Moves all particles apart in proportion, at fixed entropies.
System expanded(System& system, double volume_factor, NoiseKey key) {
  const Model& model = system.model();
  const EquationOfState& equation = *model.equation_of_state;
  const std::vector<ParticleState> before = system.particles();
  Configuration fluid = system.configuration();
  fluid.box = std::cbrt(volume_factor) * fluid.box;
  for (Particle& particle : fluid.particles) {
    particle.position = std::cbrt(volume_factor) * particle.position;
  }
  const std::vector<double> densities = densities_in(fluid, model);
  for (std::size_t n = 0; n < before.size(); ++n) {
    const Temperature temperature{before[n].temperature};
    const Entropy entropy{equation.at({before[n].density}, temperature).entropy};
    fluid.particles[n].energy = equation.with_entropy({densities[n]}, entropy, temperature).energy;
  }
  return {model, fluid, key};
}

/// The case is that of a sound wave, whose run lasts one period.
void record_breathing(const Case& parameters, const Integrator& /*integrator*/, Noise& noise,
                      Samples& samples) {
  const Model model = model_of(parameters);
  // A standing wave's strain is u/c at its crests. This is its root mean square along the box.
  const double strain = sound_amplitude(parameters) /
                        linear_waves(asked_fluid(parameters)).sound_speed / std::numbers::sqrt2;
  const auto volume_at = [&](std::int64_t step) {
    return 1 + strain * std::sin(2 * std::numbers::pi * static_cast<double>(step) /
                                 static_cast<double>(parameters.steps));
  };
  Simulation cube{System(model, melted_column(cube_of(parameters), model, noise), {}),
                  make_scheme(default_scheme), parameters.dt};
  double work = 0, squared_rates = 0;
  for (std::int64_t step = 0; step < periods * parameters.steps; ++step) {
    const double change = volume_at(step + 1) - volume_at(step), before = pressure_of(cube.system);
    cube.system = expanded(cube.system, volume_at(step + 1) / volume_at(step), key_from(noise));
    work -= (before + pressure_of(cube.system)) / 2 * change;
    squared_rates += change * change / parameters.dt;
    cube.advance(1);
  }
  samples["bulk_viscosity"] = {work / squared_rates};
}

double breathing_steps(const Case& parameters) {
  const auto steps = static_cast<double>(parameters.steps);
  const double share = particle_count(cube_of(parameters)) / particle_count(parameters);
  // A change of volume costs about a step, and the box of the case itself takes none.
  return share * (melting_steps(parameters) + 2 * periods * steps) - steps;
}

}  // namespace

const Protocol breathing_protocol{
    .name = "breathing", .probe = record_breathing, .copy_steps = breathing_steps};

}  // namespace sdpd::transport
