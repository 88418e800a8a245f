// Schemes that are not the paper's and are right, so no law may reject them.

#include <cmath>

#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

/// Of first order, like the paper's update, with a larger bias.
Exchange euler_update(const Pair& pair, double duration) {
  const FluctuationDissipation per_friction = paper_coefficients(pair);
  const auto impulse = [&](double friction) {
    return std::sqrt(per_friction.sigma_squared * friction * duration) * pair.gaussian -
           per_friction.gamma * friction * duration * pair.relative_velocity();
  };
  return conserving_exchange(pair,
                             pair.parallel_part(impulse(pair.friction.parallel)) +
                                 pair.perpendicular_part(impulse(pair.friction.perpendicular)));
}

/// Uniform on (−√3, √3), which has the mean and variance that a step needs.
Exchange scaled_uniform_update(Pair pair, double duration) {
  const auto uniform = [](double gaussian) {
    return std::sqrt(3) * std::erf(gaussian / std::sqrt(2));
  };
  pair.gaussian = {uniform(pair.gaussian.x), uniform(pair.gaussian.y), uniform(pair.gaussian.z)};
  return shardlow_update(pair, duration);
}

/// Leapfrog: each step but the first begins with the half kick that the last one put off, and every
/// second step sweeps for two.
void step_with_memory(System& system, double dt) {
  const std::span<Gain> put_off = system.memory<Gain>("half kick");
  system.apply(put_off);
  if (system.step() % 2 == 1) system.sweep(2 * dt);
  system.kick(dt / 2);
  system.drift(dt);
  System kicked = system;
  kicked.kick(dt / 2);
  const std::vector<ParticleState> before = system.particles(), after = kicked.particles();
  for (std::size_t k = 0; k < after.size(); ++k) {
    put_off[k].impulse = after[k].velocity - before[k].velocity;
  }
}

/// The whole step in one function.
void fused_step(System& system, double dt) {
  system.drift(dt / 2);
  system.kick(dt);
  system.drift(dt / 2);
  system.sweep(dt);
}

/// It keeps angular momentum. At the same shear viscosity, the bulk viscosity is then 5η/3.
void along_the_pair_only(Model& model) { model.bulk_viscosity = 5 * model.shear_viscosity / 3; }

}  // namespace

void add_sound_schemes() {
  add_update("sound-euler-update", euler_update);
  add_update("sound-uniform-noise", scaled_uniform_update);
  add_scheme({"sound-memory", {step_with_memory}});
  add_scheme({"sound-fused-step", {fused_step}});
  add_model("sound-central-friction", along_the_pair_only);
  for (const std::string built_in : {"two-stage", "isothermal"}) {
    Scheme scheme = make_scheme(built_in);
    scheme.name = "sound-" + built_in;
    add_scheme(scheme);
  }
}

}  // namespace sdpd::faults
