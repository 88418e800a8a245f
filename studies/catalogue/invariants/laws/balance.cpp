#include <cmath>

#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/theory/canonical.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

constexpr int batches = 16;
constexpr std::size_t pairs_a_batch = 4096;

/// γ·Δt is then about 0.0015, and so is an explicit scheme's bias. A shorter step would leave a
/// Metropolis test too few rejections to sample.
constexpr double friction_of_a_cycle = 1.2e-4;

/// Draws pairs from the invariant measure. Temperatures, speed and angle follow a Kronecker
/// sequence from a random start, which has the same law as independent draws and far less scatter.
class PairSource {
 public:
  explicit PairSource(Model model)
      : model_(std::move(model)),
        distance_(usual_separation * model_.support),
        density_(lone_density(model_, distance_)),
        temperatures_(canonical_temperatures(*model_.equation_of_state, {density_},
                                             {model_.reference_temperature})),
        speeds_(maxwell_speeds(2 * model_.reference_temperature)) {}

  std::vector<LonePair> batch(Noise& noise) const {
    // Inverse powers of the root of x⁵ = x + 1.
    constexpr std::array strides = {0.8566748838545029, 0.733891856627126, 0.6287067210378086,
                                    0.5385972572236101};
    std::array shares = {noise.uniform(), noise.uniform(), noise.uniform(), noise.uniform()};
    std::vector<LonePair> pairs(pairs_a_batch);
    for (LonePair& pair : pairs) {
      for (std::size_t k = 0; k < shares.size(); ++k) {
        shares[k] += strides[k] - (shares[k] + strides[k] >= 1 ? 1 : 0);
      }
      const Vec3 along = random_direction(noise), other = noise.gaussian_vector();
      const Vec3 across = other - dot(other, along) * along;
      const double cosine = 2 * shares[1] - 1, sine = std::sqrt(1 - cosine * cosine);
      pair = {distance_ * along,
              speeds_(shares[0]) * (cosine * along + sine / length(across) * across),
              density_,
              {state_at(shares[2]), state_at(shares[3])}};
    }
    return pairs;
  }

 private:
  ThermoState state_at(double share) const {
    return model_.equation_of_state->at({density_}, {temperatures_(share)});
  }

  Model model_;
  double distance_, density_;
  Quantiles temperatures_, speeds_;
};

/// Sums over a batch, for the scheme and for the paper's equations.
struct Ratio {
  const char* name;
  double own = 0, papers = 0;

  void add(double to_own, double to_papers) {
    own += to_own;
    papers += to_papers;
  }
};

class Batch {
 public:
  Batch(Fluid fluid, const ThermoState& mean, double time)
      : fluid_(std::move(fluid)), mean_(mean), time_(time) {}

  void add(const LonePair& pair, std::span<const Change> odd, std::span<const Change> even) {
    const PairTerms paper =
        pair_terms(fluid_, pair.separation, {.density = pair.density, .thermo = pair.thermo[0]},
                   {.density = pair.density, .thermo = pair.thermo[1]});
    const Vec3 v = pair.velocity, e = paper.friction.direction;
    const Vec3 drag = odd[0].impulse - odd[1].impulse, kick = even[0].impulse - even[1].impulse;
    const auto along = [&](Vec3 a, Vec3 b) { return dot(a, e) * dot(b, e); };
    const auto across = [&](Vec3 a, Vec3 b) { return dot(a, b) - along(a, b); };
    const double noise = 4 * paper.noise.trace() * time_;
    const double heat_noise = dot(v, paper.noise * v) * time_ / 2;
    friction_along_.add(-along(drag, v), 2 * paper.friction.along * along(v, v) * time_);
    friction_across_.add(-across(drag, v), 2 * paper.friction.across * across(v, v) * time_);
    heat_noise_.add(odd[0].heat * odd[0].heat + odd[1].heat * odd[1].heat, heat_noise);

    // The mean gain of a function of the pair's velocity and energies, over the twins.
    const double first = pair.thermo[0].energy - mean_.energy,
                 second = pair.thermo[1].energy - mean_.energy;
    const auto gain = [&](auto function) {
      const auto after = [&](double sign) {
        return function(v + drag + sign * kick, first + even[0].heat + sign * odd[0].heat,
                        second + even[1].heat + sign * odd[1].heat);
      };
      return (after(1) + after(-1)) / 2 - function(v, first, second);
    };
    const double t = mean_.temperature, width = t * std::sqrt(2 * mean_.heat_capacity);
    temperature_.add(gain([](Vec3 u, double, double) { return dot(u, u); }), noise);
    coupling_.add(
        gain([&](Vec3 u, double a, double b) { return (dot(u, u) - 6 * t) * (a + b) / width; }),
        noise);
    spread_.add(gain([](Vec3, double a, double b) { return (a - b) * (a - b); }), heat_noise);
    energy_.add(gain([](Vec3 u, double a, double b) { return dot(u, u) + 4 * (a + b); }), noise);
  }

  void record(Samples& samples, const Habits& habits) const {
    std::vector<Ratio> all = {friction_along_, friction_across_};
    // One step has only a part of a carried noise.
    if (!habits.carries_noise)
      all.insert(all.end(), {temperature_, coupling_, spread_, energy_, heat_noise_});
    for (const Ratio& ratio : all) samples[ratio.name].push_back(ratio.own / ratio.papers);
  }

 private:
  Fluid fluid_;
  ThermoState mean_;
  double time_;
  Ratio temperature_{"temperature_balance"}, coupling_{"coupling_balance"},
      spread_{"spread_balance"}, energy_{"energy_balance"}, friction_along_{"friction_along"},
      friction_across_{"friction_across"}, heat_noise_{"heat_noise"};
};

void record_balance(const Case& parameters, const Integrator& integrator, Noise& noise,
                    Samples& samples) {
  if (!integrator.habits().repeats_noise) return;
  const int cycle = cycle_of(parameters, integrator);
  const Case state = frozen(diluted(parameters), friction_of_a_cycle / cycle);
  const Model model = integrator.model(state);
  const PairSource source(model);
  for (int done = 0; done < batches; ++done) {
    const std::vector<LonePair> pairs = source.batch(noise);
    const auto [odd, even] =
        Twins(state, integrator, set_apart(pairs, model), key_from(noise)).advance(cycle);
    Batch batch(asked_fluid(state),
                model.equation_of_state->at({pairs.front().density}, {model.reference_temperature}),
                cycle * state.dt);
    for (std::size_t n = 0; n < pairs.size(); ++n) {
      batch.add(pairs[n], std::span(odd).subspan(2 * n), std::span(even).subspan(2 * n));
    }
    batch.record(samples, integrator.habits());
  }
}

/// A lone pair costs about as much as a particle of the fluid.
double balance_steps(const Case& parameters) {
  return 2.0 * batches * pairs_a_batch / particle_count(parameters);
}

}  // namespace

const Protocol balance_protocol{
    .name = "balance", .probe = record_balance, .copy_steps = balance_steps};

}  // namespace sdpd::invariants
