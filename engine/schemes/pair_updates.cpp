// Variations on the paper's pair update.

#include <cmath>

#include "engine/schemes/built_in.hpp"

namespace sdpd {
namespace {

/// ln q, up to a constant: the density of the paper's proposal giving `impulse` to `pair`.
double log_proposal_density(const Pair& pair, const Relaxation& proposal, Vec3 impulse) {
  const auto exponent = [&](const OrnsteinUhlenbeck& process, auto project) {
    const Vec3 random = (pair.*project)(impulse + (0.5 * process.loss) * pair.relative_velocity());
    return -0.5 * dot(random, random) / (process.noise * process.noise);
  };
  const double across = proposal.perpendicular.noise;
  // At ζ = 5η/3 nothing moves across the pair.
  if (across == 0) {
    return exponent(proposal.parallel, &Pair::parallel_part) - std::log(proposal.parallel.noise);
  }
  return exponent(proposal.parallel, &Pair::parallel_part) +
         exponent(proposal.perpendicular, &Pair::perpendicular_part) -
         std::log(proposal.parallel.noise * across * across);
}

std::optional<Exchange> metropolis_update(const Pair& pair, double duration, double uniform) {
  const Relaxation forth = paper_relaxation(pair, duration);
  if (forth.parallel.noise == 0) return Exchange{};
  const Exchange exchange = conserving_exchange(pair, forth.impulse(pair));

  Pair after = pair;
  after.i.velocity += exchange.impulse;
  after.j.velocity -= exchange.impulse;
  double entropy_gain = 0, temperature_ratio = 1;
  for (PairMember* member : {&after.i, &after.j}) {
    const ThermoState before = member->thermo;
    member->thermo = pair.equation_of_state->with_energy(
        {member->density}, {before.energy + exchange.heat_i}, {before.temperature});
    if (!(member->thermo.temperature > 0)) return std::nullopt;
    entropy_gain += member->thermo.entropy - before.entropy;
    temperature_ratio *= member->thermo.temperature / before.temperature;
  }
  const double log_ratio =
      entropy_gain +
      log_proposal_density(after, paper_relaxation(after, duration), -1 * exchange.impulse) -
      log_proposal_density(pair, forth, exchange.impulse);
  if (std::log(uniform * temperature_ratio) < log_ratio) return exchange;
  return std::nullopt;
}

}  // namespace

void metropolis_sweep(System& system, double dt) {
  Noise noise = system.noise();
  system.sweep(dt, [&](const Pair& pair, double duration) {
    return metropolis_update(pair, duration, noise.uniform());
  });
}

void constant_sigma_sweep(System& system, double dt) {
  const double sigma_squared = 2 * system.model().reference_temperature;
  system.sweep(dt, [=](const Pair& pair, double duration) {
    const auto coldness = [](const ThermoState& at) {
      return (1 - 1 / at.heat_capacity) / at.temperature;
    };
    const double gamma = sigma_squared / 4 * (coldness(pair.i.thermo) + coldness(pair.j.thermo));
    return conserving_exchange(pair,
                               relaxation(pair, {gamma, sigma_squared}, duration).impulse(pair));
  });
}

Exchange viscous_update(const Pair& pair, double duration) {
  return conserving_exchange(
      pair, relaxation(pair, {.gamma = 1, .sigma_squared = 0}, duration).impulse(pair));
}

}  // namespace sdpd
