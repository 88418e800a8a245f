// The paper's Shardlow-like sweep: each pair's relative velocity follows its exact
// Ornstein-Uhlenbeck process, and the two internal energies share the kinetic energy lost.
// pair.cpp has the same update for one pair, in plain arithmetic.

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/sweep.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/thermometers-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

/// One vector of pairs on its way through the stages.
struct Pairs {
  Real3 separation, velocity;
  Real coupling;  ///< F/(ρ_i ρ_j)
  Real energy_i, energy_j;
  Reading i, j;
  Real variance;                           ///< T_i T_j/(T_i + T_j)/(1 − d)
  Real perpendicular_loss, parallel_loss;  ///< 1 − α
  Real perpendicular_noise, parallel_noise;
};

/// In vectors. More would push the particles out of the first-level cache.
constexpr std::size_t stage_length = 8;

/// Each stage is its own loop: the processor overlaps short iterations, where one long
/// chain of dependent operations would leave it waiting.
template <class Thermometer>
class Sweep {
 public:
  Sweep(State& state, double duration, Thermometer thermometer)
      : thermometer_(thermometer),
        nearest_(state.grid.period),
        friction_(friction_per_coupling(state.model)),
        duration_(duration),
        site_(state.particles.site.data()),
        motion_(state.particles.motion.data()),
        counts_(state.counts) {}

  void update(const Round& round) {
    for (std::size_t first = 0; first < round.size; first += stage_length * lanes) {
      const std::size_t vectors = std::min(stage_length, (round.size - first + lanes - 1) / lanes);
      for (std::size_t v = 0; v < vectors; ++v) load_pairs(round, first + v * lanes, pairs_[v]);
      for (std::size_t v = 0; v < vectors; ++v)
        read_temperatures(round, first + v * lanes, pairs_[v]);
      for (std::size_t v = 0; v < vectors; ++v) find_decay(pairs_[v]);
      for (std::size_t v = 0; v < vectors; ++v) find_noise(pairs_[v]);
      for (std::size_t v = 0; v < vectors; ++v) exchange(round, first + v * lanes, pairs_[v]);
    }
    counts_.attempted += round.size;
  }

 private:
  HWY_INLINE void load_pairs(const Round& round, std::size_t k, Pairs& pairs) const {
    const Quads site_i = gather(site_, round.firsts(k)), site_j = gather(site_, round.seconds(k));
    pairs.separation = nearest_(site_i.xyz() - site_j.xyz());
    pairs.coupling = load(round.gradient_factor + k) * site_i.w * site_j.w;
    const Quads i = gather(motion_, round.firsts(k)), j = gather(motion_, round.seconds(k));
    pairs.velocity = i.xyz() - j.xyz();
    pairs.energy_i = i.w;
    pairs.energy_j = j.w;
  }

  HWY_INLINE void read_temperatures(const Round& round, std::size_t k, Pairs& pairs) const {
    const Reading i = thermometer_.read(round.firsts(k), pairs.energy_i);
    const Reading j = thermometer_.read(round.seconds(k), pairs.energy_j);
    pairs.i = i;
    pairs.j = j;
    const Real inverse_sum = all(1) / (i.temperature + j.temperature);
    const Real reduced = i.temperature * j.temperature * inverse_sum;
    const Real one_minus_d =
        all(1) - reduced * inverse_sum * (i.inverse_heat_capacity + j.inverse_heat_capacity);
    pairs.variance = reduced / one_minus_d;
    pairs.coupling *= one_minus_d;
  }

  HWY_INLINE Real loss(double friction, Real coupling) const {
    return hn::Neg(hn::Expm1(tag, all(-2 * duration_ * friction) * coupling));
  }

  HWY_INLINE void find_decay(Pairs& pairs) const {
    const Real across = loss(friction_.perpendicular, pairs.coupling);
    pairs.perpendicular_loss = across;
    // Without bulk viscosity α∥ = (α⊥)², which saves an exponential.
    pairs.parallel_loss = friction_.parallel == 2 * friction_.perpendicular
                              ? across * (all(2) - across)
                              : loss(friction_.parallel, pairs.coupling);
  }

  HWY_INLINE void find_noise(Pairs& pairs) const {
    const auto amplitude = [&](Real lost) HWY_ATTR {
      return hn::Sqrt(pairs.variance * lost * (all(2) - lost));
    };
    pairs.perpendicular_noise = amplitude(pairs.perpendicular_loss);
    pairs.parallel_noise = amplitude(pairs.parallel_loss);
  }

  HWY_INLINE void exchange(const Round& round, std::size_t k, const Pairs& pairs) {
    const float* noise = round.noise_of(k);
    const Real3 gaussian = {load(noise), load(noise + batch_size), load(noise + 2 * batch_size)};
    const Real3& r = pairs.separation;
    const Real3& v = pairs.velocity;
    const Real extra_along_r =
        ((pairs.parallel_noise - pairs.perpendicular_noise) * dot(gaussian, r) -
         all(0.5) * (pairs.parallel_loss - pairs.perpendicular_loss) * dot(v, r)) /
        hn::Max(dot(r, r), all(1e-300));  // inert pairs have r = 0
    Real3 impulse = pairs.perpendicular_noise * gaussian -
                    (all(0.5) * pairs.perpendicular_loss) * v + extra_along_r * r;
    Real heat = all(-0.5) * dot(impulse, v + impulse);

    const auto refused = hn::Min(pairs.i.spare_energy, pairs.j.spare_energy) + heat <= all(0);
    if (HWY_UNLIKELY(!hn::AllFalse(tag, refused))) {
      counts_.refused += hn::CountTrue(tag, refused);
      impulse = hn::IfThenZeroElse(refused, all(1)) * impulse;
      heat = hn::IfThenZeroElse(refused, heat);
    }

    const auto change = records({impulse.x, impulse.y, impulse.z, heat});
    const Record opposite = load(Quad{-1, -1, -1, 1});
    HWY_UNROLL(8)
    for (std::size_t lane = 0; lane < lanes; ++lane) {
      Quad& i = motion_[round.firsts(k)[lane]];
      Quad& j = motion_[round.seconds(k)[lane]];
      store(load(i) + change[lane], i);
      store(load(j) + opposite * change[lane], j);
    }
    thermometer_.expect(round.firsts(k), pairs.i, heat);
    thermometer_.expect(round.seconds(k), pairs.j, heat);
  }

  std::array<Pairs, stage_length> pairs_;
  Thermometer thermometer_;
  NearestImage nearest_;
  Friction friction_;
  double duration_;
  const Quad* site_;
  Quad* motion_;
  SweepCounts& counts_;
};

template <class Thermometer>
void sweep_with(State& state, double duration, PairOrder order, Thermometer thermometer) {
  // A zero volume gives walls and padding no friction.
  Particles& particles = state.particles;
  for (std::size_t k = 0; k < particles.site.size(); ++k) {
    particles.site[k].w = particles.is_fluid[k] / particles.density[k];
  }
  Sweep<Thermometer> sweep(state, duration, thermometer);
  for_each_round(state, order, [&](const Round& round) HWY_ATTR { sweep.update(round); });
}

}  // namespace

void sweep(State& state, double duration, PairOrder order) {
  const EquationOfState* equation = state.model.equation_of_state.get();
  if (const auto* gas = dynamic_cast<const IdealGas*>(equation)) {
    sweep_with(state, duration, order, IdealThermometer(*gas));
  } else if (const auto* fluid = dynamic_cast<const LennardJones*>(equation)) {
    sweep_with(state, duration, order, LennardJonesThermometer(*fluid, state));
  } else {
    sweep_pairs(state, duration, order, shardlow_update);
  }
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(sweep);

void sweep_pairs(State& state, double duration, PairOrder order) {
  HWY_DYNAMIC_DISPATCH(sweep)(state, duration, order);
}
}  // namespace sdpd
#endif
