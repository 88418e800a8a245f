// Faults in the update of a pair, and in its noise.

#include <cmath>
#include <limits>
#include <numbers>

#include "tests/faults/faults.hpp"

namespace sdpd::faults {
namespace {

/// The paper's update, after `change` has had its way with the coefficients.
template <class Change>
void add_relaxation(std::string name, Change change) {
  add_update(std::move(name), [=](const Pair& pair, double duration) {
    Relaxation process = paper_relaxation(pair, duration);
    change(process);
    return conserving_exchange(pair, process.impulse(pair));
  });
}

void add_loud_noise(std::string name, double percent) {
  add_relaxation(std::move(name), [factor = 1 + percent / 100](Relaxation& process) {
    process.parallel.noise *= factor;
    process.perpendicular.noise *= factor;
  });
}

Exchange update_with_noise(Pair pair, double duration, Vec3 gaussian) {
  pair.gaussian = gaussian;
  return shardlow_update(pair, duration);
}

/// As from a generator that is seeded alike in every step: the n-th pair always gets the same.
void sweep_with_repeated_noise(System& system, double dt) {
  Noise noise({{1}, NoisePurpose::scheme});
  system.sweep(dt, [&](const Pair& pair, double duration) {
    return update_with_noise(pair, duration, noise.gaussian_vector());
  });
}

/// As from a key that holds only the first particle of the pair.
void sweep_with_shared_noise(System& system, double dt) {
  Noise noise = system.noise();
  std::vector<Vec3> of_particle(system.particles().size());
  for (Vec3& gaussian : of_particle) gaussian = noise.gaussian_vector();
  system.sweep(dt, [&](const Pair& pair, double duration) {
    return update_with_noise(pair, duration, of_particle[pair.i.index]);
  });
}

/// On (−1, 1), whose variance is a third.
Exchange uniform_noise_update(const Pair& pair, double duration) {
  const auto uniform = [](double gaussian) { return std::erf(gaussian / std::numbers::sqrt2); };
  const auto [x, y, z] = pair.gaussian;
  return update_with_noise(pair, duration, {uniform(x), uniform(y), uniform(z)});
}

Exchange uncorrected_update(const Pair& pair, double duration) {
  const FluctuationDissipation per_friction{1, paper_coefficients(pair).sigma_squared};
  return conserving_exchange(pair, relaxation(pair, per_friction, duration).impulse(pair));
}

/// The paper's update, with each particle's heat multiplied.
PairUpdate with_heat_shares(double of_i, double of_j) {
  return [=](const Pair& pair, double duration) {
    const Exchange right = shardlow_update(pair, duration);
    return Exchange{right.impulse, of_i * right.heat_i, of_j * right.heat_j};
  };
}

/// In about one update of a million, as from the logarithm of a random zero.
Exchange rare_nan_update(const Pair& pair, double duration) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  return update_with_noise(pair, duration, pair.gaussian.x > 4.75 ? Vec3{nan} : pair.gaussian);
}

}  // namespace

void add_pair_faults() {
  add_update("fault-misprinted-heat-sign", with_heat_shares(-1, -1));
  add_relaxation("fault-misprinted-amplitude",
                 [](Relaxation& process) { process.parallel.noise = process.perpendicular.noise; });
  add_update("fault-no-friction-correction", uncorrected_update);
  add_update("fault-heat-to-one-particle", with_heat_shares(2, 0));
  add_loud_noise("fault-noise-1-percent-high", 1);
  add_relaxation("fault-no-perpendicular-noise",
                 [](Relaxation& process) { process.perpendicular.noise = 0; });
  add_scheme(after_verlet("fault-noise-repeated", {sweep_with_repeated_noise}));
  add_scheme(after_verlet("fault-noise-shared", {sweep_with_shared_noise}));
  add_update("fault-uniform-noise", uniform_noise_update);
  add_update("fault-nan", rare_nan_update);
  for (const double percent : {0.2, 0.4, 0.7, 2.0}) {
    add_loud_noise(graded_name("noise", percent), percent);
  }
}

}  // namespace sdpd::faults
