#include "studies/catalogue/invariants/bookkeeping/randomness.hpp"

#include <numbers>
#include <numeric>
#include <random>
#include <utility>

#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

/// Of every pair here. It is no axis of the box, and the sum of its components is not small.
constexpr Vec3 pair_axis{2.0 / 7, 3.0 / 7, 6.0 / 7};

/// At rest, with these temperatures over T0.
LonePair resting_pair(const Model& model, double first = 1, double second = 1) {
  const double distance = usual_separation * model.support, density = lone_density(model, distance);
  const auto at = [&](double factor) {
    return model.equation_of_state->at({density}, {factor * model.reference_temperature});
  };
  return {distance * pair_axis, {}, density, {at(first), at(second)}};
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

Discrepancy find_repeats(const Case& parameters, const Integrator& integrator, Numbering numbering,
                         int cycle, Noise& noise) {
  constexpr std::size_t count = 4096, steps = 16;
  const Case state = frozen(diluted(parameters), faint_friction(integrator));
  const Model model = integrator.model(state);
  Configuration start = set_apart(std::vector(count, resting_pair(model)), model);
  std::mt19937_64 shuffler(key_from(noise).value);
  std::vector<std::size_t> numbers(2 * count);
  std::iota(numbers.begin(), numbers.end(), 0);
  if (numbering == Numbering::scattered) std::ranges::shuffle(numbers, shuffler);
  const std::vector<Particle> in_order = start.particles;
  for (std::size_t k = 0; k < numbers.size(); ++k) start.particles[numbers[k]] = in_order[k];
  // A particle that races along an empty lane has the neighbour list rebuilt again and again. Its
  // kinetic energy would swamp any other, so it is only for a code that keeps no account of that.
  if (!integrator.can(Ability::constant_energy)) {
    const Vec3 lane{0, 2 * model.support, 0};
    start.particles.push_back(
        {start.box + 0.5 * lane,
         {0.2 / state.dt, 0, 0},
         model.equation_of_state
             ->at({lone_density(model, model.support)}, {model.reference_temperature})
             .energy});
    start.box += lane;
  }
  Run run = integrator.start(state, start, key_from(noise));
  run.announce({steps, cycle});
  std::vector<double> kicks;
  double squares = 0;
  for (std::size_t step = 0; step < steps; ++step) {
    const std::vector<Change> changes = changes_in(run, cycle);
    // Without its sign, which may depend on which particle of the pair a code takes first.
    for (std::size_t n = 0; n < count; ++n) {
      squares += std::pow(
          kicks.emplace_back(std::abs(dot(changes[numbers[2 * n]].impulse, pair_axis))), 2);
    }
  }
  const double bin = 4e-3 * std::sqrt(squares / static_cast<double>(kicks.size()));
  if (!(bin > 0)) return {};

  // Three kicks in a row tell a place in a stream: of neighbouring pairs, or of every second step,
  // since a carried noise is alike in two. With those of far places, chance alone repeats them.
  const auto repeats_with = [&](std::size_t second, std::size_t third) {
    std::vector<std::int64_t> keys(kicks.size());
    for (std::size_t k = 0; k < kicks.size(); ++k) {
      for (const std::size_t offset : {std::size_t{0}, second, third})
        keys[k] = keys[k] * 65'536 + std::llround(kicks[(k + offset) % kicks.size()] / bin);
    }
    return coincidences(std::move(keys));
  };
  const double by_pairs = repeats_with(1, 2), by_steps = repeats_with(2 * count, 4 * count);
  std::ranges::shuffle(kicks, shuffler);
  const double chance = repeats_with(1, 2);
  const double excess = std::max({by_pairs, by_steps, chance}) - chance;
  return {excess / (static_cast<double>(kicks.size()) + 10 * chance), 0.01, Scene::lone_pairs,
          Symptom::echo};
}

Discrepancy listen(const Case& parameters, const Integrator& integrator, Schedule schedule,
                   Noise& noise) {
  constexpr std::size_t count = 8;
  const Case state = frozen(diluted(parameters), faint_friction(integrator));
  const Model model = integrator.model(state);
  const bool has_heat = integrator.can(Ability::constant_energy);
  const LonePair pair = has_heat ? resting_pair(model, 0.8, 1.4) : resting_pair(model);
  Configuration start = set_apart(std::vector(count, pair), model);
  // A flow that is far from thermal, and yet leaves the noise its digits.
  const Vec3 flow = 0.03 * std::sqrt(model.reference_temperature) * pair_axis;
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
      power += std::pow(kicks.emplace_back(dot(changes[2 * n].impulse, pair_axis)), 2) / count;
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
    if (!integrator.habits().carries_noise)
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

void draw_many(const Case& wide, const Integrator& integrator, Noise& noise) {
  constexpr double draws = 3e7;
  Case state = wide;
  state.K = large_K;
  state = frozen(state, 10 * faint_friction(integrator));
  const Configuration start =
      start_of(shaken(Scene::wide_kernel, state, noise), state, integrator, Heating::none, noise);
  const bool is_scalar = particle_model(state).pair_terms == ParticleModel::PairTerms::along;
  const double pairs =
      particle_count(state) * 2 * std::numbers::pi / 3 * std::pow(state.support, 3);
  integrator.start(state, start, key_from(noise))
      .advance(std::llround(draws / pairs / (is_scalar ? 1 : 3)));
}

}  // namespace sdpd::invariants
