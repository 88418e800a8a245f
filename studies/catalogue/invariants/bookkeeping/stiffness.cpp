#include "studies/catalogue/invariants/bookkeeping/stiffness.hpp"

#include "studies/harness/statistics/estimate.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

constexpr std::size_t distance_shells = 64, pairs_a_shell = 48;

/// The largest 2γΔt.
constexpr double largest_exponent = 4;

/// One component of the relative velocity of the pairs of one shell, in one step.
struct Relaxation {
  double exponent;  ///< 2γΔt
  double decay;     ///< the factor that e^(−exponent) is the exact value of
  double variance;  ///< of the noise, over that of the velocity in equilibrium
  double samples;
};

enum class Component { along, across };

Vec3 part_of(Vec3 v, const LonePair& pair, Component component) {
  const Vec3 r = pair.separation, parallel = dot(v, r) / dot(r, r) * r;
  return component == Component::along ? parallel : v - parallel;
}

/// The share of that component which the shell's pairs lose. A median passes over refused updates.
double loss_in(std::size_t shell, std::span<const LonePair> pairs, const Dissipation& parts,
               Component component) {
  std::vector<double> losses;
  for (std::size_t n = shell * pairs_a_shell; n < (shell + 1) * pairs_a_shell; ++n) {
    const Vec3 v = part_of(pairs[n].velocity, pairs[n], component);
    losses.push_back(-dot(parts.drag[2 * n] - parts.drag[2 * n + 1], v) / dot(v, v));
  }
  std::ranges::sort(losses);
  return losses[losses.size() / 2];
}

Discrepancy kink_of(const std::vector<Relaxation>& all) {
  const auto error_of = [](const Relaxation& at) {
    return std::abs(at.decay - std::exp(-at.exponent));
  };
  Discrepancy worst;
  for (const Relaxation& at : all) {
    if (at.exponent < largest_exponent / 20) continue;
    // The error at half the step, or at the nearest shell above that.
    double earlier = 0;
    for (const Relaxation& other : all) {
      earlier = std::max(earlier, error_of(other));
      if (other.exponent >= at.exponent / 2) break;
    }
    const double bound = 0.01 + 32 * earlier;
    if (error_of(at) / bound < worst.error / worst.bound) continue;
    worst = {error_of(at), bound, Scene::lone_pairs, Symptom::friction, at.exponent / 2};
  }
  return worst;
}

Discrepancy imbalance_of(const std::vector<Relaxation>& all) {
  Discrepancy worst;
  for (const auto& [least, most] : {std::pair{0.4, 1.2}, {1.2, largest_exponent}, {0.05, 0.4}}) {
    double samples = 0, heating = 0, haste = 0, exponent = 0;
    for (const Relaxation& at : all) {
      // An explicit update that overshoots has no rate, and may keep no temperature.
      if (at.exponent < least || at.exponent > most || at.decay < 0.01 || at.decay > 0.96) continue;
      samples += at.samples;
      heating += at.samples * (at.variance / (1 - at.decay * at.decay) - 1);
      haste += at.samples * (-std::log(at.decay) / at.exponent - 1);
      exponent += at.samples * at.exponent;
    }
    if (samples == 0) continue;
    const double allowed = heating * haste > 0 ? 2 * std::abs(haste) / samples : 0;
    worst.include({std::abs(heating) / samples, allowed + 6 * std::sqrt(2 / samples),
                   Scene::lone_pairs, Symptom::noise, exponent / samples / 2});
  }
  return worst;
}

/// The energy that the steps lose, over the energy that the particles exchange.
Discrepancy leak_in(const Case& state, const Integrator& integrator, const Configuration& start,
                    int steps, Discrepancy found, Noise& noise) {
  Run run = integrator.start(state, start, key_from(noise));
  const std::vector<Change> changes = changes_in(run, steps);
  double leak = 0, exchanged = 0, stored = 0;
  for (std::size_t k = 0; k < changes.size(); ++k) {
    const Vec3 impulse = changes[k].impulse;
    const double kinetic = dot(impulse, start.particles[k].velocity + 0.5 * impulse);
    leak += kinetic + changes[k].heat;
    exchanged += (std::abs(kinetic) + std::abs(changes[k].heat)) / 2;
    stored += std::pow(start.particles[k].energy, 2);
  }
  found.error = std::abs(leak) / exchanged;
  found.bound += 10 * integrator.rounding_error() * std::sqrt(stored * steps) / exchanged;
  found.symptom = Symptom::energy;
  return found;
}

struct LikePairs {
  Case state;
  Model model;
  std::vector<LonePair> pairs;
};

/// At the usual separation, where the paper's 2γΔt along a pair is `exponent` in a cycle.
LikePairs like_pairs(Case state, double K, double exponent, const Integrator& integrator, int cycle,
                     Noise& noise) {
  state.K = K;
  state = frozen(diluted(state), 1);
  LikePairs lone{state, integrator.model(state), std::vector<LonePair>(2048)};
  for (LonePair& pair : lone.pairs) {
    pair = pair_at(usual_separation * lone.model.support, lone.model, noise);
  }
  const LonePair& pair = lone.pairs.front();
  const PlainParticle member{.density = pair.density, .thermo = pair.thermo[0]};
  const double gamma =
      pair_terms(fluid_of(lone.model), pair.separation, member, member).friction.along;
  lone.state = frozen(state, exponent / (2 * gamma * state.dt * cycle));
  return lone;
}

/// `nearest` is in smoothing lengths.
StiffPairs stiff_pairs_beyond(double nearest, const Case& parameters, const Integrator& integrator,
                              int cycle, Noise& noise) {
  const Case state = diluted(sized_for_friction(parameters, integrator));
  const Model model = integrator.model(state);
  std::vector<LonePair> pairs;
  for (std::size_t shell = 0; shell < distance_shells; ++shell) {
    const double distance = std::lerp(nearest, 0.95, static_cast<double>(shell) / distance_shells);
    for (std::size_t n = 0; n < pairs_a_shell; ++n) {
      pairs.push_back(pair_at(distance * model.support, model, noise));
    }
  }
  const auto step_at = [&](double strength) {
    return dissipation_in(frozen(state, strength / cycle), integrator, set_apart(pairs, model),
                          key_from(noise), {1, cycle});
  };
  const double gentle = weak_friction(integrator) * std::max(1.0, 10 * (nearest - 0.2));
  const Dissipation weak = step_at(gentle);
  double largest = 0;
  for (std::size_t shell = 0; shell < distance_shells; ++shell) {
    largest = std::max(largest, loss_in(shell, pairs, weak, Component::along));
  }
  if (!(largest > 0)) return {{1, 0, Scene::lone_pairs, Symptom::friction}, {}};
  const Dissipation stiff = step_at(largest_exponent / largest * gentle);

  StiffPairs found;
  std::vector<Relaxation> both;
  for (const Component component : {Component::along, Component::across}) {
    std::vector<Relaxation> all;
    for (std::size_t shell = 0; shell < distance_shells; ++shell) {
      double squares = 0;
      for (std::size_t n = shell * pairs_a_shell; n < (shell + 1) * pairs_a_shell; ++n) {
        const Vec3 kick = part_of(stiff.kick[2 * n] - stiff.kick[2 * n + 1], pairs[n], component);
        squares += dot(kick, kick);
      }
      const double samples = (component == Component::along ? 1.0 : 2.0) * pairs_a_shell;
      all.push_back({largest_exponent / largest * loss_in(shell, pairs, weak, component),
                     1 - loss_in(shell, pairs, stiff, component),
                     squares / samples / (2 * model.reference_temperature), samples});
    }
    std::ranges::sort(all, {}, &Relaxation::exponent);
    found.decay.include(kink_of(all));
    both.insert(both.end(), all.begin(), all.end());
  }
  found.noise = imbalance_of(both);
  return found;
}

/// How a second step differs from the first of a run that starts there, for the worst particle;
/// and the largest impulse in it.
std::pair<double, double> restart_gap(const Case& state, const Integrator& integrator,
                                      const Configuration& start, Noise& noise) {
  Run run = integrator.start(state, start, key_from(noise));
  run.announce({2, 1});
  run.advance(1);
  Run fresh = integrator.start(state, run.system.configuration(), key_from(noise));
  const std::vector<Change> going = changes_in(run, 1), begun = changes_in(fresh, 1);
  double gap = 0, impulse = 0;
  for (std::size_t k = 0; k < going.size(); ++k) {
    gap = std::max(gap, length(going[k].impulse - begun[k].impulse));
    impulse = std::max(impulse, length(begun[k].impulse));
  }
  return {gap, impulse};
}

/// Whether the forces feel the heat of the last sweep, in a scheme that otherwise has no memory.
Discrepancy try_heated_pressure(const Case& parameters, const Integrator& integrator,
                                Noise& noise) {
  constexpr double dt = 0.02, speed = 3;
  auto [state, model, pairs] =
      like_pairs(resized(parameters, quiet_K), quiet_K, 0.7, integrator, 1, noise);
  pairs.resize(4);
  for (LonePair& pair : pairs) pair.velocity = speed / length(pair.separation) * pair.separation;
  const Configuration start = set_apart(pairs, model);
  state = with_viscosity(state, asked_fluid(state).shear_viscosity * state.dt / dt);
  state.dt = dt;
  const auto [without_heat, push] = restart_gap(inviscid(state), integrator, start, noise);
  const double bound = 0.01 + (5 * speed * integrator.rounding_error() + 2e-5) / push;
  if (without_heat / push > bound / 2) return {};
  return {restart_gap(state, integrator, start, noise).first / push, bound, Scene::fast_pairs,
          Symptom::forces};
}

}  // namespace

StiffPairs try_stiff_pairs(const Case& parameters, const Integrator& integrator, int cycle,
                           Noise& noise) {
  // Far pairs reach the same γΔt at an η·Δt above 1, which is twice that of the paper's runs.
  StiffPairs found = stiff_pairs_beyond(0.2, parameters, integrator, cycle, noise);
  const StiffPairs far = stiff_pairs_beyond(0.8, parameters, integrator, cycle, noise);
  found.decay.include(far.decay);
  found.noise.include(far.noise);
  return found;
}

Discrepancy try_energy(const Case& parameters, const Integrator& integrator, int cycle,
                       Noise& noise) {
  const Arrangement fluid = shaken({}, parameters, noise);
  const auto leak_of_fluid = [&](double K, double haste, double strength, int cycles,
                                 const Discrepancy& found) {
    Case state = parameters;
    state.K = K;
    Configuration start = start_of(fluid, state, integrator, Heating::uneven, noise);
    for (Particle& particle : start.particles) particle.velocity = haste * particle.velocity;
    return leak_in(frozen(state, strength / cycle), integrator, start, cycles * cycle, found,
                   noise);
  };
  // The bounds are five times what an explicit step may lose at these strengths.
  Discrepancy worst = leak_of_fluid(large_K, 150, 3e-4, 1, {0, 0.01, Scene::weak_flow});
  worst.worth = worst.bound;
  worst.include(leak_of_fluid(10, 1, 1e-3, 8, {0, 0.1, Scene::weak_noise}));

  const LikePairs lone = like_pairs(parameters, 10, 0.25, integrator, cycle, noise);
  const Discrepancy alone =
      leak_in(lone.state, integrator, set_apart(lone.pairs, lone.model), cycle, {0, 1e-6}, noise);
  if (alone.is_fault()) return worst;
  worst.include(leak_of_fluid(10, 1, 0.02, 2, {0, 1e-5, Scene::stiff}));
  if (!has_gamma_law(parameters)) return worst;
  try {
    worst.include(leak_of_fluid(2, 1, 0.2, 8, {0, 1e-5, Scene::cold}));
  } catch (const Breakdown&) {  // NOLINT(bugprone-empty-catch)
    // A scheme need not survive particles so small. If it does, it must not make up energy.
  }
  return worst;
}

Discrepancy try_fast_pairs(const Case& parameters, const Integrator& integrator, int cycle,
                           Noise& noise) {
  constexpr std::array speeds = {2.6, 0.5};
  auto [state, model, pairs] = like_pairs(parameters, 300, 0.9, integrator, cycle, noise);
  for (std::size_t n = 0; n < pairs.size(); ++n) {
    // One pair in eight is slow.
    pairs[n].velocity = speeds[n % 8 == 0] / length(pairs[n].separation) * pairs[n].separation;
  }
  Run run = integrator.start(state, set_apart(pairs, model), key_from(noise));
  run.announce({8, cycle});
  const std::vector<Change> first = changes_in(run, cycle);
  std::array<std::vector<double>, 2> losses;
  for (std::size_t n = 0; n < pairs.size(); ++n) {
    const Vec3 v = pairs[n].velocity;
    losses[n % 8 == 0].push_back(-2 * dot(first[2 * n].impulse, v) / dot(v, v));
  }
  Discrepancy worst;
  if (integrator.can(Ability::papers_equations)) {
    // DPDE's friction falls as a pair heats. A scheme that follows that within the step, as
    // velocity Verlet does, leaves a fast pair up to a tenth more of its speed.
    const double bound = 0.1 + (has_soft_particles(state) ? 0.1 : 0);
    worst = {std::abs(mean_of(losses[0]) - mean_of(losses[1])), bound, Scene::fast_pairs,
             Symptom::friction};
  }

  for (int step = 1; step < 4; ++step) run.advance(cycle);
  Run fresh = integrator.start(state, run.system.configuration(), key_from(noise));
  const auto warmth_of = [&](Run& going) {
    for (int step = 0; step < 4; ++step) going.advance(cycle);
    double squares = 0;
    for (const ParticleState& one : going.system.particles())
      squares += dot(one.velocity, one.velocity);
    return squares;
  };
  fresh.announce({4, cycle});
  const double ratio = warmth_of(run) / warmth_of(fresh);
  if (integrator.can(Ability::thermal_noise) && !integrator.habits().carries_noise) {
    worst.include({std::abs(ratio - 1), 0.17, Scene::fast_pairs, Symptom::noise});
    // A scheme with terms of its own may refuse updates at random, which no two runs do alike.
    if (cycle == 1 && integrator.can(Ability::papers_equations)) {
      worst.include(try_heated_pressure(parameters, integrator, noise));
    }
  }
  return worst;
}

}  // namespace sdpd::invariants
