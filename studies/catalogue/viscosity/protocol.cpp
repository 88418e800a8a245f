#include "studies/catalogue/viscosity/protocol.hpp"

#include <cmath>

#include "studies/protocols/fluids.hpp"

namespace sdpd::viscosity {
namespace {

/// In reduced speeds: far above the thermal noise of a mode, and far below the speed of sound.
constexpr double shear_amplitude = 0.15, sound_amplitude = 0.1;

void record_waves(const Case& parameters, Run& run, Samples& samples) {
  const double k = wavenumber(parameters);
  if (run.step == 0) {
    melt(parameters, run.system);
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

const Protocol waves_protocol{
    .name = "waves", .observe = record_waves, .copy_steps = melting_steps};

}  // namespace sdpd::viscosity
