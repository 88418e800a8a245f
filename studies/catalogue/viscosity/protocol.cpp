#include "studies/catalogue/viscosity/protocol.hpp"

#include <cmath>

#include "studies/protocols/fluids.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "studies/theory/linear_waves.hpp"

namespace sdpd::viscosity {
namespace {

void record_waves(const Case& parameters, Run& run, Samples& samples) {
  const auto [shear_amplitude, sound_amplitude] = amplitudes_of(parameters);
  const double k = wavenumber(parameters);
  if (run.step == 0) {
    Noise noise = run.system.noise();
    const Model model = run.system.model();
    const Configuration column = melted_column(parameters, model, noise);
    run.system = System(model, column, key_from(noise));
    std::vector<Gain> gains;
    for (const ParticleState& particle : run.system.particles()) {
      gains.push_back(
          {std::sin(k * particle.position.z) * Vec3{shear_amplitude, 0, sound_amplitude}});
    }
    run.system.apply(gains);
  }
  const std::vector<ParticleState> particles = run.system.particles();
  Vec3 mode;
  for (const ParticleState& particle : particles) {
    mode += (2 * std::sin(k * particle.position.z) / static_cast<double>(particles.size())) *
            particle.velocity;
  }
  samples["shear"].push_back(mode.x / shear_amplitude);
  samples["sound"].push_back(mode.z / sound_amplitude);
}

}  // namespace

bool sound_rings(const Case& state) {
  const LinearWaves waves = linear_waves(asked_fluid(state));
  const LongitudinalModes sound = waves.modes(wavenumber(state));
  return sound.sound_frequency > 0 &&
         2 * sound.sound_damping < waves.sound_speed * wavenumber(state);
}

Amplitudes amplitudes_of(const Case& parameters) {
  const double speed = linear_waves(asked_fluid(parameters)).sound_speed;
  // Among soft particles, all speeds scale with the thermal one.
  const double shear = has_soft_particles(parameters)
                           ? 0.9 * std::sqrt(speed / std::sqrt(parameters.K))
                           : 0.22 * std::sqrt(speed);
  // The heat of a stronger shear wave would change the speed of sound, if that were measured.
  return {sound_rings(parameters) ? shear : 2 * shear, 0.6 * shear};
}

const Protocol waves_protocol{.name = "waves", .observe = record_waves, .copy_steps = column_steps};

}  // namespace sdpd::viscosity
