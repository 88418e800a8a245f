#include <complex>

#include "engine/observables.hpp"
#include "studies/catalogue/transport/protocol.hpp"
#include "studies/catalogue/transport/protocol/column.hpp"
#include "studies/protocols/probes/probe.hpp"

namespace sdpd::transport {
namespace {

struct Mode {
  std::complex<double> density, x, y, z;
};

std::array<Mode, spectrum_modes> modes_of(const std::vector<ParticleState>& particles, double k) {
  std::array<Mode, spectrum_modes> modes{};
  for (const ParticleState& particle : particles) {
    const std::complex<double> first = std::polar(1.0, k * particle.position.z);
    std::complex<double> phase = 1;
    for (Mode& mode : modes) {
      phase *= first;
      mode.density += phase;
      mode.x += particle.velocity.x * phase;
      mode.y += particle.velocity.y * phase;
      mode.z += particle.velocity.z * phase;
    }
  }
  return modes;
}

void record_spectrum(const Case& parameters, const Integrator& integrator, Noise& noise,
                     Samples& samples) {
  Configuration start = melted_column(parameters, integrator.model(parameters), noise);
  // The column repeats a piece, so most of its waves would start at rest.
  for (Particle& particle : start.particles)
    particle.velocity = 1 / std::sqrt(parameters.K) * noise.gaussian_vector();
  const auto count = static_cast<double>(start.particles.size());
  std::vector<double> density(spectrum_modes), transverse = density, longitudinal = density;
  double frames = 0, temperatures = 0;
  follow(parameters, integrator.start(parameters, start, key_from(noise)), [&](Run& run) {
    // The waves take this long to forget their start.
    if (3 * run.step < parameters.steps) return;
    ++frames;
    temperatures += observe(run.system).internal_temperature;
    const auto modes = modes_of(run.system.particles(), wavenumber(parameters));
    for (std::size_t n = 0; n < spectrum_modes; ++n) {
      density[n] += std::norm(modes[n].density) / count;
      transverse[n] += (std::norm(modes[n].x) + std::norm(modes[n].y)) / (2 * count);
      longitudinal[n] += std::norm(modes[n].z) / count;
    }
  });
  for (std::size_t n = 0; n < spectrum_modes; ++n) {
    samples["density"].push_back(density[n] / frames);
    samples["transverse"].push_back(transverse[n] / temperatures);
    samples["longitudinal"].push_back(longitudinal[n] / temperatures);
  }
}

}  // namespace

const Protocol spectrum_protocol{
    .name = "spectrum", .probe = record_spectrum, .copy_steps = column_steps};

}  // namespace sdpd::transport
