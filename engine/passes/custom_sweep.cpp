// A sweep with any pair update, in the order and with the noise of the paper's.

#include <bit>
#include <cmath>

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/custom_sweep.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/heating-inl.hpp"
#include "engine/passes/kernels-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

HWY_INLINE Real3 load_vectors(const PairColumns::Vectors& from, std::size_t k) {
  return {load(&from.x[k]), load(&from.y[k]), load(&from.z[k])};
}

HWY_INLINE void store_vectors(const Real3& value, PairColumns::Vectors& to, std::size_t k) {
  store(value.x, &to.x[k]);
  store(value.y, &to.y[k]);
  store(value.z, &to.z[k]);
}

template <class Equation>
class CustomSweep {
  static constexpr bool is_dpd = std::is_same_v<Equation, SoftRepulsion>;

 public:
  CustomSweep(State& state, const Equation& equation, double duration,
              const detail::ColumnUpdate& update)
      : state_(state), heating_(equation, state), gradient_factors_(state.model), update_(update) {
    columns_.duration = duration;
    columns_.noise_temperature = is_dpd ? state.model.reference_temperature : 0;
    columns_.equation_of_state = &equation;
    columns_.has_avx2 = HWY_TARGET <= HWY_AVX2;
    Particles& particles = state.particles;
    for (std::size_t k = 0; k < particles.site.size(); ++k) {
      const double density = particles.density[k];
      // The sign marks walls and padding.
      particles.site[k].w = particles.is_fluid[k] != 0 ? density : -density;
    }
  }

  void run(PairOrder order) {
    for_each_round(state_, order, [&](const Round& round) HWY_ATTR {
      for (std::size_t k = 0; k < round.size; k += PairColumns::capacity) {
        update(round.part(k, PairColumns::capacity));
      }
    });
  }

 private:
  void update(Round pairs) {
    load_geometry(pairs);
    load_members(pairs.firsts(0), pairs.size, columns_.i);
    load_members(pairs.seconds(0), pairs.size, columns_.j);
    state_.counts.attempted += visit_real_pairs(update_.propose);
    require_finite(pairs);
    heating_.try_heat(pairs.firsts(0), pairs.size, columns_.i);
    heating_.try_heat(pairs.seconds(0), pairs.size, columns_.j);
    if (update_.review) {
      heating_.describe(columns_.i, pairs.size);
      heating_.describe(columns_.j, pairs.size);
      visit_real_pairs(update_.review);
    }
    exchange(pairs);
  }

  HWY_INLINE void load_geometry(Round pairs) {
    const Quad* site = state_.particles.site.data();
    NearestImage nearest(state_.grid.period);
    for (std::size_t k = 0; k < pairs.size; k += lanes) {
      Quads i = gather(site, pairs.firsts(k)), j = gather(site, pairs.seconds(k));
      Real3 r = nearest(i.xyz() - j.xyz());
      store_vectors(r, columns_.direction, k);
      store(hn::Sqrt(dot(r, r)), &columns_.distance[k]);
      store(i.w, &columns_.i.density[k]);
      store(j.w, &columns_.j.density[k]);
    }
    gradient_factors_(columns_.distance.data(), pairs.size, columns_.parallel_friction.data());

    const Friction friction = friction_per_coupling(state_.model);
    const Real support = all(state_.model.support);
    std::uint64_t real_pairs = 0;
    for (std::size_t k = 0; k < pairs.size; k += lanes) {
      const Real distance = load(&columns_.distance[k]);
      const Real i = load(&columns_.i.density[k]), j = load(&columns_.j.density[k]);
      const Real factor = load(&columns_.parallel_friction[k]);
      const Real coupling = is_dpd ? factor : factor / (i * j);
      store_vectors((all(1) / hn::Max(distance, all(1e-300))) * load_vectors(columns_.direction, k),
                    columns_.direction, k);
      store(all(friction.parallel) * coupling, &columns_.parallel_friction[k]);
      store(all(friction.perpendicular) * coupling, &columns_.perpendicular_friction[k]);
      store(hn::Abs(i), &columns_.i.density[k]);
      store(hn::Abs(j), &columns_.j.density[k]);
      const float* noise = pairs.noise_of(k);
      store_vectors({load(noise), load(noise + batch_size), load(noise + 2 * batch_size)},
                    columns_.gaussian, k);
      if (pairs.heat_noise != nullptr) {
        store(all(2 * state_.model.conductivity) * coupling, &columns_.conductance[k]);
        store(load(pairs.heat_noise + k), &columns_.heat_gaussian[k]);
      }
      std::array<std::uint8_t, 8> bits{};
      hn::StoreMaskBits(tag, hn::And(hn::Min(i, j) > all(0), distance < support), bits.data());
      real_pairs |= std::uint64_t{bits[0]} << k;
    }
    real_pairs_ = real_pairs;
    // The others exchange nothing.
    for (std::uint64_t rest = ~real_pairs_ & ((1ULL << whole_batches(pairs.size)) - 1); rest != 0;
         rest &= rest - 1) {
      columns_.record(std::countr_zero(rest), Exchange{});
    }
  }

  HWY_INLINE void load_members(auto places, std::size_t count, Members& members) const {
    const Quad* motions = state_.particles.motion.data();
    const Index* id = state_.particles.id.data();
    for (std::size_t k = 0; k < count; k += lanes) {
      Quads motion = gather(motions, places.from(k));
      store_vectors(motion.xyz(), members.velocity, k);
      store(motion.w, &members.thermo.energy[k]);
      HWY_UNROLL(8)
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        members.index[k + lane] = element(id, places[k + lane]);
      }
    }
    heating_.recall(places, count, members);
  }

  /// Shows `step` each unbroken run of pairs of fluid particles in range, and counts them.
  std::size_t visit_real_pairs(const detail::ColumnStep& step) {
    for (std::uint64_t rest = real_pairs_; rest != 0; rest &= ~0ULL << columns_.end) {
      columns_.begin = std::countr_zero(rest);
      columns_.end = columns_.begin + std::countr_one(rest >> columns_.begin);
      step(columns_);
    }
    return std::popcount(real_pairs_);
  }

  HWY_INLINE void require_finite(Round pairs) const {
    for (std::size_t k = 0; k < pairs.size; k += lanes) {
      const Real sum = load(&columns_.impulse.x[k]) + load(&columns_.impulse.y[k]) +
                       load(&columns_.impulse.z[k]) + load(&columns_.i.heat[k]) +
                       load(&columns_.j.heat[k]);
      if (const auto lane = hn::FindFirstTrue(tag, hn::Not(hn::IsFinite(sum))); lane >= 0) {
        break_down(state_, pairs.firsts(k)[lane].index(), "got a pair update that is not finite");
      }
    }
  }

  HWY_INLINE void exchange(Round pairs) {
    Quad* motion = state_.particles.motion.data();
    std::size_t refused = 0;
    for (std::size_t k = 0; k < pairs.size; k += lanes) {
      const auto kept =
          hn::And(load(&columns_.accepted[k]) > all(0),
                  hn::And(heating_.survives(columns_.i, k), heating_.survives(columns_.j, k)));
      refused += lanes - hn::CountTrue(tag, kept);
      const Real share = hn::IfThenElseZero(kept, all(1));
      Real3 impulse = share * load_vectors(columns_.impulse, k);
      const auto give = [&](const Members& members, const Real3& velocity, auto places) HWY_ATTR {
        scatter({velocity.x, velocity.y, velocity.z,
                 load(&members.thermo.energy[k]) + share * load(&members.heat[k])},
                motion, places);
        heating_.remember(places, members, k, kept);
      };
      give(columns_.i, load_vectors(columns_.i.velocity, k) + impulse, pairs.firsts(k));
      give(columns_.j, load_vectors(columns_.j.velocity, k) - impulse, pairs.seconds(k));
    }
    state_.counts.refused += refused;
  }

  PairColumns columns_{};
  std::uint64_t real_pairs_ = 0;  ///< a bit for each
  State& state_;
  Heating<Equation> heating_;
  FrictionKernel<Tag> gradient_factors_;
  const detail::ColumnUpdate& update_;
};

}  // namespace

void custom_sweep(State& state, double duration, PairOrder order,
                  const detail::ColumnUpdate& update) {
  const EquationOfState& equation = *state.model.equation_of_state;
  if (const auto* gas = dynamic_cast<const IdealGas*>(&equation)) {
    CustomSweep(state, *gas, duration, update).run(order);
  } else if (const auto* fluid = dynamic_cast<const LennardJones*>(&equation)) {
    CustomSweep(state, *fluid, duration, update).run(order);
  } else if (const SoftRepulsion* repulsion = soft_repulsion_of(state.model)) {
    CustomSweep(state, *repulsion, duration, update).run(order);
  } else {
    CustomSweep(state, equation, duration, update).run(order);
  }
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(custom_sweep);

void sweep_pairs(State& state, double duration, PairOrder order,
                 const detail::ColumnUpdate& update) {
  HWY_DYNAMIC_DISPATCH(custom_sweep)(state, duration, order, update);
}
}  // namespace sdpd
#endif
