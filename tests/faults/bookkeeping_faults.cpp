// Faults that an optimisation brings, and that a vanishing step in one small box cannot see.

#include <algorithm>
#include <cmath>

#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

using States = std::vector<ParticleState>;

Vec3 nearest(Vec3 r, Vec3 box) {
  return {std::remainder(r.x, box.x), std::remainder(r.y, box.y), std::remainder(r.z, box.z)};
}

/// A half kick in which the force of each pair of the fluid is multiplied by `factor(pair)`. The
/// walls' forces stay right.
void half_kick_times(System& system, double dt, const std::function<double(const Pair&)>& factor) {
  const Kernel& kernel = *system.model().kernel;
  system.kick(dt / 2);
  std::vector<Gain> gains(system.particles().size());
  system.for_each_pair([&](const Pair& pair) {
    const auto stress = [](const PairMember& one) {
      return one.thermo.pressure / (one.density * one.density);
    };
    const Vec3 impulse = dt / 2 * (factor(pair) - 1) * (stress(pair.i) + stress(pair.j)) *
                         kernel.gradient_factor(pair.distance) * pair.distance * pair.direction;
    gains[pair.i.index].impulse += impulse;
    gains[pair.j.index].impulse -= impulse;
  });
  system.apply(gains);
}

/// The forces come from a Verlet list, which is rebuilt if `is_due(step, largest displacement)`.
void add_list(std::string name, double skin, bool (*is_due)(std::int64_t, double)) {
  add_half_kick(std::move(name), [=](System& system, double dt) {
    const std::span<Vec3> listed = system.memory<Vec3>("positions of the list");
    const States now = system.particles();
    double farthest = 0;
    for (std::size_t k = 0; k < now.size(); ++k) {
      const Vec3 moved = nearest(now[k].position - listed[k], system.box());
      farthest = std::max(farthest, std::sqrt(dot(moved, moved)));
    }
    if (system.step() == 0 || is_due(system.step(), farthest)) {
      std::ranges::transform(now, listed.begin(), &ParticleState::position);
    }
    half_kick_times(system, dt, [&](const Pair& pair) {
      const Vec3 r = nearest(listed[pair.i.index] - listed[pair.j.index], system.box());
      return std::sqrt(dot(r, r)) < system.model().support + skin ? 1 : 0;
    });
  });
}

/// The second half kick divides by the densities from before the drift.
void verlet_with_old_densities(System& system, double dt) {
  system.kick(dt / 2);
  const States old = system.particles();
  system.drift(dt);
  half_kick_times(system, dt, [&](const Pair& pair) {
    return pair.i.density * pair.j.density / old[pair.i.index].density / old[pair.j.index].density;
  });
}

void half_kick_with_128_neighbours(System& system, double dt) {
  std::vector<int> counts(system.particles().size());
  half_kick_times(system, dt, [&](const Pair& pair) {
    return std::max(++counts[pair.i.index], ++counts[pair.j.index]) <= 128 ? 1 : 0;
  });
}

/// A grid of at most 64 cells a side, which loses the pairs beyond it.
void half_kick_with_short_grid(System& system, double dt) {
  const States now = system.particles();
  half_kick_times(system, dt, [&](const Pair& pair) {
    return now[pair.i.index].position.y < 64 * system.model().support ? 1 : 0;
  });
}

Exchange update_of_10000_particles(const Pair& pair, double duration) {
  return std::max(pair.i.index, pair.j.index) < 10'000 ? shardlow_update(pair, duration)
                                                       : Exchange{};
}

/// Where a side is a whole number of smoothing lengths, the grid loses its last cell.
void half_kick_with_rounded_grid(System& system, double dt) {
  const States now = system.particles();
  const double side = system.box().x, cells = side / system.model().support;
  const double end = cells == std::floor(cells) && cells > 2 ? side * (1 - 1 / cells) : side;
  half_kick_times(system, dt,
                  [&](const Pair& pair) { return now[pair.i.index].position.x < end ? 1 : 0; });
}

/// The friction keeps the densities of every tenth step.
void sweep_with_old_densities(System& system, double dt) {
  const std::span<double> old = system.memory<double>("densities");
  if (system.step() % 10 == 0) {
    std::ranges::transform(system.particles(), old.begin(), &ParticleState::density);
  }
  system.sweep(dt, [&](Pair pair, double duration) {
    const double factor = pair.i.density * pair.j.density / old[pair.i.index] / old[pair.j.index];
    pair.friction = {factor * pair.friction.parallel, factor * pair.friction.perpendicular};
    return shardlow_update(pair, duration);
  });
}

Exchange euler_noise_update(const Pair& pair, double duration) {
  Relaxation step = paper_relaxation(pair, duration);
  const double variance = paper_coefficients(pair).sigma_squared * duration;
  step.parallel.noise = std::sqrt(variance * pair.friction.parallel);
  step.perpendicular.noise = std::sqrt(variance * pair.friction.perpendicular);
  return conserving_exchange(pair, step.impulse(pair));
}

Exchange capped_friction_update(Pair pair, double duration) {
  pair.friction.parallel = std::min(pair.friction.parallel, 0.5 / duration);
  return shardlow_update(pair, duration);
}

Exchange capped_impulse_update(const Pair& pair, double duration) {
  const Vec3 impulse = shardlow_update(pair, duration).impulse;
  return conserving_exchange(pair, std::min(1.0, 0.5 / std::sqrt(dot(impulse, impulse))) * impulse);
}

void remove_flow_rarely(System& system, double /*dt*/) {
  if (system.step() % 5000 != 4999) return;
  const States now = system.particles();
  Vec3 flow;
  for (const ParticleState& particle : now) flow += particle.velocity;
  system.apply(std::vector(now.size(), Gain{-1 / static_cast<double>(now.size()) * flow}));
}

/// The noise comes from `key_of(step, i, j)` alone.
void add_keyed_noise(std::string name, std::uint64_t (*key_of)(std::uint64_t step, const Pair&)) {
  add_scheme(after_verlet(std::move(name), {[=](System& system, double dt) {
                            const auto step = static_cast<std::uint64_t>(system.step());
                            system.sweep(dt, [&](Pair pair, double duration) {
                              std::uint64_t bits = key_of(step, pair);
                              // Uniform numbers of unit variance, by SplitMix64.
                              const auto next = [&] {
                                std::uint64_t z = bits += 0x9e3779b97f4a7c15;
                                z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
                                z = (z ^ z >> 27) * 0x94d049bb133111eb;
                                return std::sqrt(12) *
                                       (0x1p-64 * static_cast<double>(z ^ z >> 31) - 0.5);
                              };
                              pair.gaussian = {next(), next(), next()};
                              return shardlow_update(pair, duration);
                            });
                          }}));
}

}  // namespace

void add_bookkeeping_faults() {
  add_list("sound-verlet-list", 0.3, [](std::int64_t, double moved) { return moved > 0.15; });
  add_list("fault-list-whole-skin", 0.3, [](std::int64_t, double moved) { return moved > 0.3; });
  add_list("fault-list-every-20", 0.3, [](std::int64_t step, double) { return step % 20 == 0; });
  add_scheme({"fault-densities-a-step-old", {verlet_with_old_densities, sweep(whole)}});
  Scheme old_friction = after_verlet("fault-friction-old-densities", {sweep_with_old_densities});
  old_friction.equations = Scheme::Equations::papers;
  add_scheme(old_friction);

  add_update("fault-euler-noise", euler_noise_update);
  add_update("fault-friction-capped", capped_friction_update);
  Scheme capped = after_verlet("fault-impulse-capped", {sweep(whole, capped_impulse_update)});
  capped.equations = Scheme::Equations::papers;
  add_scheme(capped);

  add_half_kick("fault-128-neighbours", half_kick_with_128_neighbours);
  add_half_kick("fault-short-grid", half_kick_with_short_grid);
  add_half_kick("fault-last-cell-lost", half_kick_with_rounded_grid);
  add_update("fault-sweep-ends-at-10000", update_of_10000_particles);

  add_scheme(after_verlet("fault-flow-removed-rarely", {sweep(whole), remove_flow_rarely}));
  add_keyed_noise("fault-16-bit-step", [](std::uint64_t step, const Pair& pair) {
    const auto [i, j] = std::minmax(pair.i.index, pair.j.index);
    return (step % 65'536) << 40 | i << 20 | j;
  });
  add_keyed_noise("fault-10-bit-particle", [](std::uint64_t step, const Pair& pair) {
    const auto [i, j] = std::minmax(pair.i.index, pair.j.index);
    return step << 20 | (i % 1024) << 10 | j % 1024;
  });
}

}  // namespace sdpd::faults
