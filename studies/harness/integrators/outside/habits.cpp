#include "studies/harness/integrators/outside/habits.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {
namespace {

using Velocities = std::vector<Vec3>;

constexpr int sites_a_side = 8, sites_a_tile = 8;
constexpr double single_precision = 5e-7;

double size_of(Vec3 v) { return std::sqrt(dot(v, v)); }

Case fluid_for_habits(const OutsideEngine& engine, const ParameterTexts& settings) {
  Case state;
  for (const auto& [key, text] : particle_model(engine.solved_model()).default_settings)
    apply_setting(state, key, text);
  if (!engine.listed_fluids().empty()) state.eos = engine.listed_fluids().front();
  if (!engine.listed_kernels().empty()) state.kernel = engine.listed_kernels().front();
  for (const char* const key : {"eos", "temperature", "density", "molecule_mass"}) {
    if (!settings.contains(key)) continue;
    Case set = state;
    apply_setting(set, key, settings.at(key).substr(0, settings.at(key).find(',')));
    if (engine.lack(set).empty()) state = set;
  }
  return state;
}

/// `strength` is η·Δt.
Case at_strength(Case state, double dt, double strength) {
  state.dt = dt;
  state.*particle_model(state).friction.value *= strength / dt / model_of(state).shear_viscosity;
  return state;
}

/// Copies of a tile of uneven sites, at rest. Particle k is a copy of particle k mod 8. The copies
/// are numbered in a scattered order, so each sums its forces in an order of its own.
Configuration tiles_at_rest(const Model& model, Noise& noise) {
  constexpr int side = sites_a_side / 2, tiles = side * side * side, scatter = 37;
  const auto digits = [](int n, int base) {
    const int x = n % base, y = n / base % base, z = n / base / base;
    return Vec3{1.0 * x, 1.0 * y, 1.0 * z};
  };
  std::vector<Vec3> sites(sites_a_tile);
  for (int k = 0; k < sites_a_tile; ++k) {
    const Vec3 shift{noise.uniform(), noise.uniform(), noise.uniform()};
    sites[k] = digits(k, 2) + Vec3{0.35, 0.35, 0.35} + 0.3 * shift;
  }
  const double energy = model.equation_of_state->at({1}, {model.reference_temperature}).energy;
  Configuration all{.box = {sites_a_side, sites_a_side, sites_a_side}};
  for (int n = 0; n < tiles; ++n) {
    for (const Vec3 site : sites)
      all.particles.push_back({site + 2 * digits(n * scatter % tiles, side), {}, energy});
  }
  return all;
}

/// The impulses of each step.
std::vector<Velocities> impulses_of(const OutsideEngine& engine, const Case& state,
                                    const Configuration& start, int steps) {
  Run run = engine.start(state, start, {});
  run.announce({steps, 1});
  std::vector<Velocities> all(steps);
  for (Velocities& impulses : all) {
    const std::vector<ParticleState> before = run.system.particles();
    run.advance(1);
    for (const ParticleState& after : run.system.particles())
      impulses.push_back(after.velocity - before[impulses.size()].velocity);
  }
  return all;
}

/// The mean product of a particle's impulses in two steps that lie `lag` apart.
double mean_product(const std::vector<Velocities>& steps, std::size_t lag) {
  double sum = 0;
  for (std::size_t n = lag; n < steps.size(); ++n) {
    for (std::size_t k = 0; k < steps[n].size(); ++k) sum += dot(steps[n][k], steps[n - lag][k]);
  }
  return sum / static_cast<double>((steps.size() - lag) * steps.front().size());
}

/// A step that changes nothing shows the digits of the state. The forces on equal copies show
/// whether a state in double precision is advanced in single.
double rounding_error_of(const OutsideEngine& engine, const Case& fluid, Noise& noise) {
  const Case moving = at_strength(fluid, 1e-3, 1e-33), state = at_strength(fluid, 1e-14, 1e-44);
  Configuration start = tiles_at_rest(model_of(state), noise);
  const Velocities pushes = impulses_of(engine, moving, start, 1).front();
  // A third has all the digits of a double, which the Gaussians lack.
  for (Particle& particle : start.particles) particle.velocity = 1.0 / 3 * noise.gaussian_vector();
  Run run = engine.start(state, start, {});
  run.advance(1);
  const std::vector<ParticleState> after = run.system.particles();
  double error = 5 * std::pow(10, -engine.description().digits);
  std::vector<double> scatter;
  for (std::size_t k = 0; k < after.size(); ++k) {
    const auto& [r, v, energy] = start.particles[k];
    error =
        std::max({error, size_of(after[k].position - r) / size_of(start.box),
                  size_of(after[k].velocity - v - state.dt / moving.dt * pushes[k]) / size_of(v)});
    if (engine.can(Ability::constant_energy))
      error = std::max(error, std::abs(after[k].energy - energy) / (std::abs(energy) + 1));
    scatter.push_back(size_of(pushes[k] - pushes[k % sites_a_tile]));
  }
  std::ranges::sort(scatter);
  const double of_forces = scatter[scatter.size() / 2] / std::sqrt(mean_product({pushes}, 0));
  // More than round-off is a fault, which the laws will name.
  if (of_forces > std::max(1e-9, 10 * error) && of_forces < 1e-3)
    error = std::max(error, single_precision);
  if (error < 1e-13) return 0;
  // Half of the last digit, of which a double has 17 and no engine under 6. A float's 6e-8 is 7.
  constexpr double margin = 1.5;
  double rounding = 5e-13;
  while (rounding < 2 * single_precision && rounding * margin < error) rounding *= 10;
  return error > 2e-8 ? std::max(rounding, single_precision) : rounding;
}

}  // namespace

Habits measure_habits(const OutsideEngine& engine, const OutsideEngine& same_engine,
                      const ParameterTexts& settings) {
  Case state = fluid_for_habits(engine, settings);
  Noise noise({{}, NoisePurpose::scheme});
  Habits habits{.rounding_error = rounding_error_of(engine, state, noise)};
  if (!engine.can(Ability::thermal_noise)) return habits;

  // The step, the friction and the temperature all differ from those of the first runs.
  constexpr int steps = 21;
  state.K *= 4;
  state = at_strength(state, 1e-12, 1e-5);
  Configuration start = tiles_at_rest(model_of(state), noise);
  const std::vector<Velocities> kicks = impulses_of(engine, state, start, steps);
  const double variance = mean_product(kicks, 0);
  habits.carries_noise = mean_product(kicks, 1) > 0.1 * variance;
  if (engine.description().serves) {
    const double when_new = mean_product(impulses_of(same_engine, state, start, steps), 0);
    habits.leftover = variance == when_new ? 0 : std::abs(std::sqrt(variance / when_new) - 1);
  }

  // At this speed, friction changes an impulse by some 1% of the noise.
  for (Particle& particle : start.particles)
    particle.velocity = 0.3 / std::sqrt(state.K) * noise.gaussian_vector();
  const std::vector<Velocities> again = impulses_of(engine, state, start, steps);
  for (int n = 0; n < steps; ++n) {
    for (std::size_t k = 0; k < again[n].size(); ++k) {
      if (size_of(again[n][k] - kicks[n][k]) > 0.3 * std::sqrt(variance))
        habits.repeats_noise = false;
    }
  }
  return habits;
}

}  // namespace sdpd
