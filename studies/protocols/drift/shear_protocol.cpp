#include "studies/protocols/drift/shear_protocol.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include "studies/protocols/fluids.hpp"
#include "studies/protocols/waves.hpp"

namespace sdpd {
namespace {

/// γΔt of a step that hardly weakens the friction.
constexpr double weak_friction = 0.5;

/// The time in which the shear wave falls to half.
double half_life(const Case& state) {
  return 0.7 / (asked_fluid(state).shear_viscosity * std::pow(wavenumber(state), 2));
}

/// A decay in equal steps.
struct Decay {
  double dt;
  std::int64_t steps;

  double time() const { return dt * static_cast<double>(steps); }
};

Decay at_own_step(const Case& state) { return {state.dt, state.thermo_every}; }

/// For as long as at the state's own step, unless that would leave nothing of the wave.
Decay at_short_step(const Case& state) {
  const double time = std::min(at_own_step(state).time(), 2 * half_life(state));
  const double friction = time * time_scales(asked_fluid(state)).friction;
  const std::int64_t steps =
      std::max<std::int64_t>(4 * state.thermo_every, std::llround(friction / weak_friction));
  return {time / static_cast<double>(steps), steps};
}

/// The share of a shear wave that is left. Two opposite waves cancel the thermal motion that they
/// start from.
double share_left(const Case& state, const Run& fluid, Decay decay) {
  const double k = wavenumber(state), size = std::min(1.0, 6 / std::sqrt(state.K));
  double at_start = 0, at_end = 0;
  for (const double amplitude : {size, -size}) {
    Run run = fluid;
    run.time_step = decay.dt;
    std::vector<Gain> gains;
    for (const ParticleState& particle : run.system.particles()) {
      gains.push_back({{amplitude * std::sin(k * particle.position.z), 0, 0}});
      at_start += dot(gains.back().impulse, gains.back().impulse);
    }
    run.system.apply(gains);
    run.announce({1, decay.steps});
    run.advance(decay.steps);
    for (const ParticleState& particle : run.system.particles()) {
      at_end += amplitude * std::sin(k * particle.position.z) * particle.velocity.x;
    }
  }
  return at_end / at_start;
}

void record_decays(const Case& state, Run& fluid, Samples& samples) {
  if (fluid.step == 0) melt(state, fluid.system);
  samples["left"].push_back(share_left(state, fluid, at_own_step(state)));
  samples["left_at_short_step"].push_back(share_left(state, fluid, at_short_step(state)));
}

double decay_steps(const Case& state) {
  const std::int64_t waves = 1 + state.steps / state.thermo_every;
  return melting_steps(state) +
         static_cast<double>(2 * waves * (at_own_step(state).steps + at_short_step(state).steps));
}

const Protocol shear_protocol{
    .name = "shear_decay", .observe = record_decays, .copy_steps = decay_steps};

}  // namespace

bool may_weaken_friction(const Case& state) {
  return state.dt * time_scales(asked_fluid(state)).friction > weak_friction;
}

Experiment shear_run(Case state, int waves) {
  constexpr double smoothing_lengths_a_wave = 6, most_steps_a_wave = 6;
  state.cells = wide_enough(
      {5, 5, static_cast<int>(std::ceil(smoothing_lengths_a_wave * state.support))}, state);
  state.thermo_every =
      std::llround(std::clamp(half_life(state) / state.dt, 1.0, most_steps_a_wave));
  state.steps = (waves - 1) * state.thermo_every;
  return {&shear_protocol, state, 1, Baselines::none, Blowup::finding};
}

Estimate viscosity_bias_percent(const Outcome& run) {
  if (run.replicas.empty()) return {NAN, NAN};
  std::vector<std::vector<double>> waves;
  for (const Samples& samples : run.replicas) {
    for (std::size_t k = 0; k < samples.at("left").size(); ++k) {
      waves.push_back({samples.at("left")[k], samples.at("left_at_short_step")[k]});
    }
  }
  const Decay own = at_own_step(run.parameters()), brief = at_short_step(run.parameters());
  return jackknife(waves, [&](std::span<const double> left) {
    const double rate = std::log(left[0]) / own.time(), finer = std::log(left[1]) / brief.time();
    // The loss is of first order in the step.
    const double limit = finer + (finer - rate) * brief.dt / (own.dt - brief.dt);
    return 100 * (rate / limit - 1);
  });
}

}  // namespace sdpd
