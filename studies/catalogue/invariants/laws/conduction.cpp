#include <cmath>
#include <numbers>

#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/catalogue/invariants/place.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/theory/canonical.hpp"

namespace sdpd::invariants {
namespace {

constexpr int heat_batches = 4;
constexpr std::size_t pairs_a_heat_batch = 4096;

/// Conduction alone: a step too short to move anything, at a conductivity so high that κ·Δt, in
/// reduced units, is `strength` times K, which is about a particle's heat capacity.
Case conducting(Case parameters, double strength) {
  parameters = frozen(parameters, 1e-30);
  conduction_of(parameters) *=
      strength * parameters.K / (asked_fluid(parameters).conductivity * parameters.dt);
  return parameters;
}

/// At rest, in a random direction.
LonePair resting_pair(const Model& model, double distance, std::array<double, 2> temperatures,
                      Noise& noise) {
  const double density = lone_density(model, distance);
  const auto at = [&](double t) { return model.equation_of_state->at({density}, {t}); };
  return {
      distance * random_direction(noise), {}, density, {at(temperatures[0]), at(temperatures[1])}};
}

struct Heat {
  double drift, noise;
};

/// A twin with four times the conductivity draws the same noise, and so has twice the noise and
/// four times the drift. That parts the two for each particle.
std::vector<Heat> heats_in(const Case& state, const Integrator& integrator,
                           const Configuration& start, int cycle, NoiseKey key) {
  Case fourfold = state;
  conduction_of(fourfold) *= 4;
  Run weak = integrator.start(state, start, key), strong = integrator.start(fourfold, start, key);
  const std::vector<Change> once = changes_in(weak, cycle), twin = changes_in(strong, cycle);
  std::vector<Heat> heats;
  for (std::size_t k = 0; k < once.size(); ++k) {
    const double drift = twin[k].heat / 2 - once[k].heat;
    heats.push_back({drift, once[k].heat - drift});
  }
  return heats;
}

/// Any sharing of the heat of friction or compression gives both particles of a pair at rest heat
/// of one sign. Only conduction gives them opposite ones.
void record_unasked(const Case& parameters, const Integrator& integrator, Noise& noise,
                    Samples& samples) {
  const Case state = diluted(parameters);
  const Model model = integrator.model(state);
  const double t = model.reference_temperature;
  std::vector<LonePair> pairs(64);
  for (LonePair& pair : pairs)
    pair = resting_pair(model, usual_separation * model.support, {1.1 * t, t}, noise);
  Run run = integrator.start(state, set_apart(pairs, model), key_from(noise));
  const std::vector<Change> changes = changes_in(run, cycle_of(parameters, integrator));
  const double rounding =
      (1e-12 + 2 * integrator.rounding_error()) *
      (std::abs(pairs[0].thermo[0].energy) + t * pairs[0].thermo[0].heat_capacity);
  double passed = 0, all = rounding;
  for (std::size_t k = 0; k < changes.size(); k += 2) {
    const double low = std::min(changes[k].heat, changes[k + 1].heat),
                 high = std::max(changes[k].heat, changes[k + 1].heat);
    passed += std::max(0.0, std::min(-low, high) - rounding);
    all += std::max(-low, high);
  }
  samples["unasked_conduction"] = {passed / all};
}

/// κ = ρ²/6 ∫ c(r) r² d³r, over the one asked for.
double pair_conductivity(const Case& state, const Integrator& integrator, int cycle, Noise& noise) {
  constexpr std::size_t shells = 512;
  const Model model = integrator.model(state);
  const double width = model.support / shells, t = model.reference_temperature;
  // Few digits need a wider gap. The product of the two temperatures stays T0².
  const double ratio = has_twins(integrator.habits()) ? 1.01 : 1.05, gap = (ratio - 1 / ratio) * t;
  std::vector<LonePair> pairs(shells);
  for (std::size_t n = 0; n < shells; ++n) {
    pairs[n] =
        resting_pair(model, (static_cast<double>(n) + 0.5) * width, {t / ratio, t * ratio}, noise);
  }
  const std::vector<Heat> heats =
      heats_in(state, integrator, set_apart(pairs, model), cycle, key_from(noise));
  const Fluid fluid = asked_fluid(state);
  double integral = 0;
  for (std::size_t n = 0; n < shells; ++n) {
    const double conductance = heats[2 * n].drift / (gap * cycle * state.dt);
    integral += std::pow(fluid.density_in_terms(pairs[n].density), 2) / 6 * conductance * 4 *
                std::numbers::pi * std::pow(length(pairs[n].separation), 4) * width;
  }
  return integral / fluid.conductivity;
}

void record_conduction(const Case& parameters, const Integrator& integrator, Noise& noise,
                       Samples& samples) {
  // Strong enough that a noise in single precision, which the twins do not cancel, stays far below
  // the drift.
  const double strength = std::max(1e-6, 1e-8 * allowance_in_friction(integrator.habits()).probe);
  const int cycle = cycle_of(parameters, integrator);
  const Case state = conducting(parameters, strength);
  const Configuration start =
      shaken_lattice(state, integrator.model(state), noise, unevenly_heated);
  const PlainSystem plain = plain_copy(asked_fluid(state), start);
  std::vector<Vec3> exact(start.particles.size()), drifts;
  for (const PlainPair& pair : plain.pairs()) {
    const double heat = plain.terms(pair).conductance * cycle * state.dt *
                        (plain.particles()[pair.j].thermo.temperature -
                         plain.particles()[pair.i].thermo.temperature);
    exact[pair.i].x += heat;
    exact[pair.j].x -= heat;
  }
  double sum = 0, squares = 0, exact_squares = 0;
  for (const Vec3& heat : exact) exact_squares += dot(heat, heat);
  for (const auto& [drift, random] : heats_in(state, integrator, start, cycle, key_from(noise))) {
    drifts.push_back({drift});
    sum += drift + random;
    squares += (drift + random) * (drift + random);
  }
  samples["conducted_heat"] = {std::sqrt(squares / exact_squares)};
  samples["conduction_energy_leak"] = {std::abs(sum) / std::sqrt(std::max(squares, exact_squares))};
  if (!integrator.habits().repeats_noise) return;
  record_error("conduction_error", drifts, exact, start, samples);
  samples["pair_conductivity"] = {
      pair_conductivity(conducting(diluted(parameters), strength), integrator, cycle, noise)};
}

/// The mean change of (ε_i − ε_j)² in the invariant measure, over the change that the noise of the
/// equation alone would give.
double conduction_balance(const Case& state, const Integrator& integrator, int cycle,
                          Noise& noise) {
  const Model model = integrator.model(state);
  const double distance = usual_separation * model.support;
  const Quantiles temperatures = canonical_temperatures(
      *model.equation_of_state, {lone_density(model, distance)}, {model.reference_temperature});
  std::vector<LonePair> pairs(pairs_a_heat_batch);
  for (LonePair& pair : pairs) {
    pair = resting_pair(model, distance,
                        {temperatures(noise.uniform()), temperatures(noise.uniform())}, noise);
  }
  const std::vector<Heat> heats =
      heats_in(state, integrator, set_apart(pairs, model), cycle, key_from(noise));
  double change = 0, products = 0;
  for (std::size_t n = 0; n < pairs.size(); ++n) {
    const auto& [i, j] = pairs[n].thermo;
    change += (i.energy - j.energy) * (heats[2 * n].drift - heats[2 * n + 1].drift) / 2 +
              std::pow((heats[2 * n].noise - heats[2 * n + 1].noise) / 2, 2);
    products += i.temperature * j.temperature;
  }
  const PlainParticle member{
      .density = pairs[0].density,
      .thermo = model.equation_of_state->at({pairs[0].density}, {model.reference_temperature})};
  const double conductance =
      pair_terms(asked_fluid(state), pairs[0].separation, member, member).conductance;
  return change / (2 * conductance * products * cycle * state.dt);
}

/// Squares show a shared random number whichever way a code orients its pairs.
void record_independence(Case parameters, const Integrator& integrator, int cycle, Noise& noise,
                         Samples& samples) {
  parameters.K = large_K;
  const Case state = frozen(conducting(diluted(parameters), 1e-5), 1e-5);
  const Model model = integrator.model(state);
  const double t = model.reference_temperature;
  std::vector<LonePair> pairs(pairs_a_heat_batch);
  for (LonePair& pair : pairs)
    pair = resting_pair(model, usual_separation * model.support, {t, t}, noise);
  Run run = integrator.start(state, set_apart(pairs, model), key_from(noise));
  // A carried noise is fresh only in the step after the next.
  const bool is_carried = integrator.habits().carries_noise;
  run.announce({is_carried ? 3 : 2, cycle});
  const std::vector<Change> first = changes_in(run, cycle);
  if (is_carried) run.advance(cycle);
  const std::vector<Change> second = changes_in(run, cycle);
  double heats = 0, impulses = 0, products = 0, echo = 0;
  for (std::size_t k = 0; k < first.size(); k += 2) {
    const double heat = first[k].heat - first[k + 1].heat,
                 impulse = dot(first[k].impulse, first[k].impulse);
    heats += heat * heat;
    impulses += impulse;
    products += heat * heat * impulse;
    echo += heat * (second[k].heat - second[k + 1].heat);
  }
  // A code that does not conduct at all fails `conducted_heat`.
  samples["heat_noise_sharing"].push_back(
      heats > 0 ? products * pairs_a_heat_batch / (heats * impulses) - 1 : 0);
  samples["heat_noise_echo"].push_back(heats > 0 ? echo / heats : 0);
}

void record_heat_noise(const Case& parameters, const Integrator& integrator, Noise& noise,
                       Samples& samples) {
  // The decay of a pair is then under 0.001 in a step, and the bias of the twins some 0.3%.
  constexpr double strength = 1e-4;
  const int cycle = cycle_of(parameters, integrator);
  for (int done = 0; done < heat_batches; ++done) {
    if (integrator.habits().repeats_noise && !integrator.habits().carries_noise) {
      samples["conduction_balance"].push_back(conduction_balance(
          conducting(diluted(parameters), strength / cycle), integrator, cycle, noise));
    }
    if (done % 2 == 0) record_independence(parameters, integrator, cycle, noise, samples);
  }
}

/// A lone pair costs about as much as a particle of the fluid.
double heat_noise_steps(const Case& parameters) {
  return 3.0 * heat_batches * pairs_a_heat_batch / particle_count(parameters);
}

}  // namespace

const Protocol unasked_conduction_protocol{
    .name = "unasked_conduction", .probe = record_unasked, .seeding = Seeding::fixed};
const Protocol conduction_protocol{.name = "conduction", .probe = record_conduction};
const Protocol heat_noise_protocol{
    .name = "heat_noise", .probe = record_heat_noise, .copy_steps = heat_noise_steps};

}  // namespace sdpd::invariants
