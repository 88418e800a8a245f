#include "studies/catalogue/invariants/bookkeeping/randomness.hpp"

#include <numeric>
#include <set>
#include <utility>

#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

/// The axes of every pair here: along it, and two across it. None is an axis of the box.
constexpr std::array<Vec3, 3> axes = {
    {{2.0 / 7, 3.0 / 7, 6.0 / 7}, {3.0 / 7, -6.0 / 7, 2.0 / 7}, {6.0 / 7, 2.0 / 7, -3.0 / 7}}};

Vec3 in_pair_axes(Vec3 v) { return {dot(v, axes[0]), dot(v, axes[1]), dot(v, axes[2])}; }

/// At rest, with these temperatures over T0.
LonePair resting_pair(const Model& model, double first = 1, double second = 1) {
  const double distance = usual_separation * model.support, density = lone_density(model, distance);
  const auto at = [&](double factor) {
    return model.equation_of_state->at({density}, {factor * model.reference_temperature});
  };
  return {distance * axes[0], {}, density, {at(first), at(second)}};
}

/// How many pairs of the keys are equal.
template <class Key>
double coincidences(std::vector<Key> keys) {
  std::ranges::sort(keys);
  double count = 0, run = 0;
  for (std::size_t k = 1; k < keys.size(); ++k) count += run = keys[k] == keys[k - 1] ? run + 1 : 0;
  return count;
}

/// The strongest likeness of the series to itself, at any delay but one frame, which a carried
/// noise may have. It has `width` numbers a frame, of unit variance.
Discrepancy echo_of(const std::vector<double>& series, std::size_t width, std::int64_t stride) {
  constexpr std::size_t least_overlap = 400;
  Discrepancy worst;
  for (std::size_t lag = 2; lag * width + least_overlap < series.size(); ++lag) {
    const auto overlap = static_cast<double>(series.size() - lag * width);
    const double sum =
        std::transform_reduce(series.begin() + static_cast<std::ptrdiff_t>(lag * width),
                              series.end(), series.begin(), 0.0);
    worst.include({std::abs(sum) / overlap, 8 / std::sqrt(overlap), Scene::aged, Symptom::echo,
                   static_cast<double>(lag) * static_cast<double>(stride)});
  }
  return worst;
}

/// How many frames only repeat the one before, unless a noise of few values may do so.
Discrepancy stutter_of(const std::vector<double>& series, std::size_t width, std::int64_t stride) {
  const auto repeats = [&](std::size_t k) {
    return std::abs(series[k] - series[k - width]) < 1e-3;
  };
  Discrepancy found{0, 0.5, Scene::aged, Symptom::echo, static_cast<double>(stride)};
  double stutters = 0, by_chance = 0, others = 0;
  for (std::size_t begin = width; begin < series.size(); begin += width) {
    std::size_t same = 0;
    for (std::size_t k = begin; k < begin + width; ++k) same += repeats(k) ? 1 : 0;
    stutters += same == width ? 1 : 0;
    by_chance += same == width ? 0 : static_cast<double>(same);
    others += static_cast<double>(width);
  }
  if (others * std::pow(by_chance / others, width) < 1e-5) found.error = stutters;
  return found;
}

}  // namespace

void record_moments(const Case& parameters, const Integrator& integrator, Noise& noise,
                    Samples& samples) {
  constexpr std::size_t count = 2048, steps = 16;
  constexpr double strength = 2e-5;
  const int cycle = cycle_of(parameters, integrator);
  const Case state = frozen(diluted(sized_for_friction(parameters, integrator)), strength / cycle);
  const Model model = integrator.model(state);
  const bool has_heat = integrator.can(Ability::constant_energy);
  const std::array kinds = {resting_pair(model),
                            has_heat ? resting_pair(model, 0.8, 2.4) : resting_pair(model)};
  std::vector<LonePair> pairs(count);
  for (std::size_t n = 0; n < count; ++n) pairs[n] = kinds[n % 2];
  Run run = integrator.start(state, set_apart(pairs, model), key_from(noise));

  // The variance of each kind's impulse is 2γΔt times the harmonic mean of its temperatures.
  const double speed = std::sqrt(model.reference_temperature);
  for (LonePair& pair : pairs) pair.velocity = speed * (axes[0] + axes[1] + axes[2]);
  const std::vector<Vec3> drag =
      dissipation_in(state, integrator, set_apart(pairs, model), key_from(noise), {2, cycle}).drag;
  std::array<Vec3, 2> variances{};
  for (std::size_t n = 0; n < count; ++n) {
    const auto [first, second] = pairs[n].thermo;
    const double harmonic = 2 / (1 / first.temperature + 1 / second.temperature);
    variances[n % 2] -= 4 * harmonic / speed / count * in_pair_axes(drag[2 * n]);
  }
  const auto trace = [](Vec3 v) { return v.x + v.y + v.z; };

  run.announce({steps + 1, cycle});
  run.advance(cycle);
  for (std::size_t step = 0; step < steps; ++step) {
    const std::vector<Change> changes = changes_in(run, cycle);
    std::array<Vec3, 2> excess{};
    double mean = 0, mixed = 0;
    for (std::size_t n = 0; n < count; ++n) {
      const double scale = 1 / trace(variances[n % 2]);
      const Vec3 g = std::sqrt(scale) * in_pair_axes(changes[2 * n].impulse);
      excess[n % 2] +=
          1.0 / count * (Vec3{g.x * g.x, g.y * g.y, g.z * g.z} - scale * variances[n % 2]);
      mean += trace(g) / count;
      mixed += mixed_products(g) / count;
    }
    const Vec3 all = excess[0] + excess[1];
    samples["noise_mean"].push_back(mean);
    samples["noise_strength"].push_back(trace(all));
    samples["noise_direction"].push_back(all.x - all.y - all.z);
    samples["noise_isotropy"].push_back(mixed + all.y - all.z);
    samples["noise_temperature"].push_back(trace(excess[1]) - trace(excess[0]));
  }
}

Discrepancy find_repeats(const Case& parameters, const Integrator& integrator, int cycle,
                         Noise& noise) {
  constexpr std::size_t count = 4096, steps = 8;
  constexpr double bound = 0.02;
  // So weak that no friction tells two equal kicks apart.
  const Case state = frozen(diluted(parameters), 1e-10);
  const Model model = integrator.model(state);
  Run run = integrator.start(state, set_apart(std::vector(count, resting_pair(model)), model),
                             key_from(noise));
  run.announce({steps, cycle});
  std::vector<Vec3> kicks;
  double squares = 0;
  for (std::size_t step = 0; step < steps; ++step) {
    const std::vector<Change> changes = changes_in(run, cycle);
    for (std::size_t n = 0; n < count; ++n) {
      const Vec3 kick = kicks.emplace_back(in_pair_axes(changes[2 * n].impulse));
      squares += dot(kick, kick);
    }
  }
  const auto total = static_cast<double>(kicks.size());
  const double bin = 1e-3 * std::sqrt(squares / total);
  using Bins = std::array<std::int64_t, 3>;
  std::vector<Bins> vectors;
  vectors.reserve(kicks.size());
  for (const Vec3 g : kicks) {
    vectors.push_back({std::llround(g.x / bin), std::llround(g.y / bin), std::llround(g.z / bin)});
  }
  // A noise of a few values, such as ±1, is sound, and repeats them all the time.
  constexpr std::size_t few = 343;
  if (std::set(vectors.begin(), vectors.end()).size() <= few) {
    return {0, bound, Scene::lone_pairs, Symptom::echo};
  }
  // So is one along the pair only. With the components shuffled, chance alone repeats a vector.
  std::vector<Bins> shuffled;
  for (std::size_t k = 0; k < vectors.size(); ++k) {
    const auto other = [&](std::size_t prime) { return vectors[(k + 1) * prime % vectors.size()]; };
    shuffled.push_back({vectors[k][0], other(7919)[1], other(104'729)[2]});
  }
  const double chance = coincidences(shuffled);
  return {std::max(0.0, coincidences(vectors) - chance) / (total + 10 * chance), bound,
          Scene::lone_pairs, Symptom::echo};
}

Discrepancy listen(const Case& parameters, const Integrator& integrator, Schedule schedule,
                   Noise& noise) {
  constexpr std::size_t count = 8;
  const Case state = frozen(diluted(parameters), 1e-9);
  const Model model = integrator.model(state);
  const bool has_heat = integrator.can(Ability::constant_energy);
  const LonePair pair = has_heat ? resting_pair(model, 0.8, 1.4) : resting_pair(model);
  Configuration start = set_apart(std::vector(count, pair), model);
  // A flow that is far from thermal, and yet leaves the noise its digits.
  const Vec3 flow = 0.03 * std::sqrt(model.reference_temperature) * axes[0];
  for (Particle& particle : start.particles) particle.velocity = flow;
  Run run = integrator.start(state, start, key_from(noise));
  run.announce({schedule.calls + 1, schedule.steps});
  run.advance(schedule.steps);

  Discrepancy worst;
  std::vector<double> kicks, powers;
  const auto step_of = [&](std::size_t frame) {
    return static_cast<double>(frame + 2) * static_cast<double>(schedule.steps);
  };
  while (std::cmp_less(powers.size(), schedule.calls)) {
    const std::vector<Change> changes = changes_in(run, static_cast<int>(schedule.steps));
    Discrepancy heating{0, 1e-3, Scene::aged, Symptom::energy, step_of(powers.size())};
    double& power = powers.emplace_back();
    for (std::size_t n = 0; n < count; ++n) {
      power += std::pow(kicks.emplace_back(dot(changes[2 * n].impulse, axes[0])), 2) / count;
      heating.count(2 * n, std::abs(changes[2 * n].heat) / pair.thermo[0].heat_capacity /
                               pair.thermo[0].temperature);
    }
    worst.include(heating);
  }
  if (!integrator.can(Ability::thermal_noise)) return worst;

  // The first frames give the size of the noise, and each later run of as many is held to it.
  constexpr std::size_t block = 128;
  const double usual = mean_of(std::span(powers).first(block));
  const auto compare = [&](double ratio, double bound, std::size_t frame) {
    worst.include({ratio, bound, Scene::aged, Symptom::noise, step_of(frame)});
  };
  for (std::size_t frame = 0; frame < powers.size(); ++frame) {
    compare(powers[frame] / usual, 12, frame);
    // Two steps of a carried noise may cancel.
    if (integrator.can(Ability::fresh_noise))
      compare(usual / (powers[frame] + 1e-9 * usual), 1e4, frame);
    if (frame < block) continue;
    const double lately = mean_of(std::span(powers).subspan(frame + 1 - block, block));
    compare(std::abs(std::log(lately / usual + 1e-9)), 0.5, frame);
  }
  const double size = std::sqrt(mean_of(powers));
  for (double& kick : kicks) kick /= size;
  worst.include(stutter_of(kicks, count, schedule.steps));
  worst.include(echo_of(kicks, count, schedule.steps));
  return worst;
}

}  // namespace sdpd::invariants
