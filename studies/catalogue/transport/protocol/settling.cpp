#include "engine/observables.hpp"
#include "studies/catalogue/transport/protocol.hpp"

namespace sdpd::transport {
namespace {

void record_settling(const Case& /*parameters*/, Run& run, Samples& samples) {
  const Observables all = observe(run.system);
  const std::vector<ParticleState> particles = run.system.particles();
  const double t = all.internal_temperature;
  double covariance = 0;
  for (const ParticleState& particle : particles) {
    covariance += particle.energy * (particle.temperature - t);
  }
  samples["energy_spread"].push_back(covariance / static_cast<double>(particles.size() - 1) /
                                     (t * t));
  samples["kinetic_excess"].push_back(all.kinetic_temperature / t);
}

}  // namespace

const Protocol settling_protocol{.name = "settling", .observe = record_settling};

}  // namespace sdpd::transport
