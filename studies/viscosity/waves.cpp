#include "studies/viscosity/waves.hpp"

#include <cmath>
#include <numbers>

#include "studies/harness/equilibrium/melting.hpp"

namespace sdpd {
namespace {

/// In reduced speeds: far above the thermal noise of a mode, and far below the speed of sound.
constexpr double shear_amplitude = 0.15, sound_amplitude = 0.1;

void record_waves(const Case& parameters, Simulation& simulation, Samples& samples) {
  const double k = wavenumber(parameters);
  if (simulation.step == 0) {
    melt(parameters, simulation);
    std::vector<Gain> gains;
    for (const ParticleState& particle : simulation.system.particles()) {
      gains.push_back(
          {std::sin(k * particle.position.z) * Vec3{shear_amplitude, 0, sound_amplitude}});
    }
    simulation.system.apply(gains);
  }
  const std::vector<ParticleState> particles = simulation.system.particles();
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

double wavenumber(const Case& parameters) { return 2 * std::numbers::pi / parameters.cells[2]; }

// Both fits predict each sample from earlier ones (Prony's method), which needs no starting guess.

Wave fit_decay(std::span<const double> amplitude, double interval) {
  const std::size_t lag = std::max<std::size_t>(1, amplitude.size() / 3);
  double product = 0, square = 0;
  for (std::size_t n = lag; n < amplitude.size(); ++n) {
    product += amplitude[n] * amplitude[n - lag];
    square += amplitude[n - lag] * amplitude[n - lag];
  }
  return {-std::log(product / square) / (static_cast<double>(lag) * interval)};
}

Wave fit_oscillation(std::span<const double> amplitude, double interval) {
  // a(n) = p·a(n − lag) − q·a(n − 2·lag), by least squares.
  const std::size_t lag = std::max<std::size_t>(1, amplitude.size() / 4);
  double near_near = 0, near_far = 0, far_far = 0, now_near = 0, now_far = 0;
  for (std::size_t n = 2 * lag; n < amplitude.size(); ++n) {
    const double now = amplitude[n], near = amplitude[n - lag], far = amplitude[n - 2 * lag];
    near_near += near * near;
    near_far += near * far;
    far_far += far * far;
    now_near += now * near;
    now_far += now * far;
  }
  const double determinant = near_near * far_far - near_far * near_far;
  const double p = (now_near * far_far - now_far * near_far) / determinant;
  const double q = (now_near * near_far - now_far * near_near) / determinant;
  const double time = static_cast<double>(lag) * interval;
  return {-std::log(q) / (2 * time), std::acos(p / (2 * std::sqrt(q))) / time};
}

}  // namespace sdpd
