#include <algorithm>
#include <cmath>
#include <utility>

#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

constexpr int friction_trials = 6;
constexpr std::size_t usual_noise_trials = 48, longest_lag = 16;

/// Each particle's friction, per unit of η.
std::vector<Vec3> friction_in(const Case& state, const Integrator& integrator,
                              const Configuration& start, NoiseKey key, int cycle) {
  std::vector<Vec3> friction = dissipation_in(state, integrator, start, key, {2, cycle}).drag;
  for (Vec3& drag : friction) drag = 1 / (cycle * weak_friction(integrator)) * drag;
  return friction;
}

double overlap(const std::vector<Change>& a, const std::vector<Change>& b) {
  double sum = 0;
  for (std::size_t k = 0; k < a.size(); ++k) sum += dot(a[k].impulse, b[k].impulse);
  return sum;
}

void record_noise(const Case& state, const Integrator& integrator, int cycle, Noise& noise,
                  Samples& samples) {
  Configuration start = shaken_lattice(state, integrator.model(state), noise, unheated);
  // With components of one size, v·Γv is close to T times the trace of Γ.
  const auto component = [&] { return std::copysign(1 / std::sqrt(state.K), noise.gaussian()); };
  double dissipation = 0;
  for (int trial = 0; trial < friction_trials; ++trial) {
    for (Particle& particle : start.particles)
      particle.velocity = {component(), component(), component()};
    const std::vector<Vec3> friction = friction_in(state, integrator, start, {}, cycle);
    for (std::size_t k = 0; k < friction.size(); ++k) {
      dissipation -= 2 * cycle * weak_friction(integrator) *
                     dot(start.particles[k].velocity, friction[k]) / friction_trials;
    }
  }

  Run noisy = integrator.start(state, start, key_from(noise));
  // A carried force leaves half of its variance in the covariance of neighbouring steps, and so
  // takes more trials for the same scatter.
  const bool is_carried = !integrator.can(Ability::fresh_noise);
  const std::size_t noise_trials = (is_carried ? 3 : 1) * usual_noise_trials;
  noisy.announce({static_cast<std::int64_t>(noise_trials) + 1, cycle});
  noisy.advance(cycle);
  std::vector<std::vector<Change>> trials(noise_trials);
  for (auto& trial : trials) trial = changes_in(noisy, cycle);
  const auto covariance = [&](std::size_t lag) {
    double sum = 0;
    for (std::size_t n = lag; n < noise_trials; ++n) sum += overlap(trials[n], trials[n - lag]);
    return sum / static_cast<double>(noise_trials - lag) / dissipation;
  };
  samples["fluid_balance"] = {covariance(0) + (is_carried ? 2 * covariance(1) : 0) - 1};
  for (std::size_t lag = is_carried ? 2 : 1; lag <= longest_lag; ++lag) {
    samples["noise_echo"].push_back(std::abs(covariance(lag)));
  }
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
  samples["friction_error"] = {
      relative_error(friction, friction_of(plain_copy(per_viscosity, start)))};

  std::ranges::transform(friction, friction.begin(), turned);
  std::ranges::reverse(friction);
  samples["symmetry_error"] = {relative_error(
      friction_in(state, integrator, image_of(start), key_from(noise), cycle), friction)};
  record_noise(state, integrator, cycle, noise, samples);
}

double friction_steps(const Case& /*parameters*/) {
  return usual_noise_trials + 4.0 * (friction_trials + 2);
}

}  // namespace

const Protocol friction_protocol{
    .name = "friction", .probe = record_friction, .copy_steps = friction_steps};

}  // namespace sdpd::invariants
