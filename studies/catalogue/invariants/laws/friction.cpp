#include <algorithm>
#include <cmath>
#include <utility>

#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/catalogue/invariants/place.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

/// Each particle's friction, per unit of η.
std::vector<Vec3> friction_in(const Case& state, const Integrator& integrator,
                              const Configuration& start, NoiseKey key, int cycle) {
  std::vector<Vec3> friction = dissipation_in(state, integrator, start, key, {2, cycle}).drag;
  for (Vec3& drag : friction) drag = 1 / (cycle * weak_friction(integrator)) * drag;
  return friction;
}

/// The energy that a vanishing step of a dense fluid loses, over what its particles exchange.
double energy_leak(const Case& parameters, const Integrator& integrator, int cycle, Noise& noise) {
  const Configuration start =
      shaken_lattice(parameters, integrator.model(parameters), noise, unevenly_heated);
  // Without noise the exchange is of first order, and needs a longer step to outgrow round-off.
  const bool is_silent = !integrator.can(Ability::thermal_noise);
  const double stronger = allowance_in_mechanics(integrator.habits()).probe;
  const double probe_strength = is_silent ? 1e-7 * stronger : 1e-12 * stronger * stronger;
  Run copy = integrator.start(frozen(parameters, probe_strength), start, key_from(noise));
  const std::vector<Change> changes = changes_in(copy, cycle);
  double leak = 0;
  for (std::size_t k = 0; k < changes.size(); ++k) {
    const Vec3 impulse = changes[k].impulse;
    leak += dot(impulse, start.particles[k].velocity + 0.5 * impulse) + changes[k].heat;
  }
  // About what a particle exchanges under the paper's equations.
  const double exchange =
      (is_silent ? 10 * probe_strength : 3 * std::sqrt(probe_strength)) / parameters.K;
  return std::abs(leak) / (exchange * std::sqrt(static_cast<double>(changes.size())));
}

void record_friction(const Case& parameters, const Integrator& integrator, Noise& noise,
                     Samples& samples) {
  const Case state = frozen(sized_for_friction(parameters, integrator), weak_friction(integrator));
  const int cycle = cycle_of(parameters, integrator);
  const Configuration start =
      shaken_lattice(state, integrator.model(state), noise, unevenly_heated);
  std::vector<Vec3> friction = friction_in(state, integrator, start, key_from(noise), cycle);
  Fluid per_viscosity = asked_fluid(state);
  per_viscosity.bulk_viscosity /= std::exchange(per_viscosity.shear_viscosity, 1);
  record_error("friction_error", friction, friction_of(plain_copy(per_viscosity, start)), start,
               samples);

  std::ranges::transform(friction, friction.begin(), turned);
  std::ranges::reverse(friction);
  const Configuration image = image_of(start);
  record_error("symmetry_error", friction_in(state, integrator, image, key_from(noise), cycle),
               friction, image, samples);
  if (!integrator.can(Ability::constant_energy)) return;
  Case small = parameters;
  small.K = balance_K;
  samples["energy_leak"] = {energy_leak(small, integrator, cycle, noise)};
}

}  // namespace

const Protocol friction_protocol{.name = "friction", .probe = record_friction};

}  // namespace sdpd::invariants
