// The paper's Shardlow-like sweep: each pair's relative velocity follows its exact
// Ornstein-Uhlenbeck process, and the two internal energies share the kinetic energy lost. In
// the same turn the pair conducts heat. pair.cpp has the same update for one pair, in plain
// arithmetic.
//
// The coefficients are in single precision. Velocities, impulses and heat are in double, so
// momentum and energy stay exact.

#include <bit>

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/sweep.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/kernels-inl.hpp"
#include "engine/passes/thermometers-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

/// Some pairs of a round, a field at a time. A pair's impulse is
/// noise − drag·v − extra_drag·(v·r)·r.
struct Stage {
  using Singles = float[stage_length];
  using Doubles = double[stage_length];

  Readings i, j;
  alignas(64) Singles r[3], distance,
      gradient_factor, coupling, variance, across, along, noise[3], drag, extra_drag;
  alignas(64) Doubles velocity[3], least_spare_energy;
  // Only with conduction.
  alignas(64) Singles capacity, heat_loss, conducted;
  alignas(64) Doubles spare_energy[2];
};

/// A coordinate as a fraction of the period in 32 bits, so that a difference wraps by itself.
float phase_of(double periods) {
  return std::bit_cast<float>(
      static_cast<std::uint32_t>(static_cast<std::int64_t>(periods * 0x1p32)));
}

/// Each stage is its own loop: the processor overlaps short iterations, where one long
/// chain of dependent operations would leave it waiting.
template <class Thermometer, bool conducts>
class Sweep {
 public:
  Sweep(State& state, double duration, Thermometer thermometer)
      : thermometer_(thermometer), gradient_factors_(state.model), state_(state) {
    const Friction friction = friction_per_coupling(state.model);
    decay_ = {2 * duration * friction.parallel, 2 * duration * friction.perpendicular};
    conduction_ = 2 * duration * state.model.conductivity;
    if (const SoftRepulsion* const repulsion = soft_repulsion_of(state.model)) {
      noise_temperature_ = state.model.reference_temperature;
      if (repulsion->coefficients().bath_temperature) share_of_heat_ = 0;
    }
  }

  void run(PairOrder order) {
    Particles& particles = state_.particles;
    const Vec3 period = state_.grid.period, inverse{1 / period.x, 1 / period.y, 1 / period.z};
    state_.scratch.phase.resize(particles.site.size());
    for (std::size_t k = 0; k < particles.site.size(); ++k) {
      const Quad& site = particles.site[k];
      // A zero volume gives walls and padding no friction.
      const double volume = particles.is_fluid[k] / (has_fixed_noise() ? 1 : particles.density[k]);
      state_.scratch.phase[k] = {phase_of(site.x * inverse.x), phase_of(site.y * inverse.y),
                                 phase_of(site.z * inverse.z), static_cast<float>(volume)};
      particles.motion[k].w -= thermometer_.least_energy(k);
    }
    for_each_round(state_, order, [&](const Round& round) HWY_ATTR {
      for (std::size_t k = 0; k < round.size; k += stage_length)
        update(round.part(k, stage_length));
      state_.counts.attempted += round.size;
    });
    for (std::size_t k = 0; k < particles.site.size(); ++k) {
      particles.motion[k].w += thermometer_.least_energy(k);
    }
  }

 private:
  bool has_fixed_noise() const { return noise_temperature_ != 0; }

  void update(Round pairs) {
    load_motion(pairs);
    load_geometry(pairs);
    thermometer_.read(pairs.firsts(0), pairs.size, stage_.i);
    thermometer_.read(pairs.seconds(0), pairs.size, stage_.j);
    if constexpr (conducts) find_conducted_heat(pairs);
    has_fixed_noise() ? find_variance_of_fixed_noise(pairs) : find_variance(pairs);
    find_losses(pairs);
    find_coefficients(pairs);
    exchange(pairs);
  }

  HWY_INLINE void load_motion(Round pairs) {
    const Quad* motion = state_.particles.motion.data();
    for (std::size_t k = 0; k < whole_batches(pairs.size); k += lanes) {
      Quads i = gather(motion, pairs.firsts(k)), j = gather(motion, pairs.seconds(k));
      store(i.x - j.x, stage_.velocity[0] + k);
      store(i.y - j.y, stage_.velocity[1] + k);
      store(i.z - j.z, stage_.velocity[2] + k);
      if constexpr (conducts) {
        store(i.w, stage_.spare_energy[0] + k);
        store(j.w, stage_.spare_energy[1] + k);
      } else {
        store(hn::Min(i.w, j.w), stage_.least_spare_energy + k);
      }
      store(i.w, stage_.i.spare_energy + k);
      store(j.w, stage_.j.spare_energy + k);
    }
  }

  HWY_INLINE void load_geometry(Round pairs) {
    using single::all, single::load, single::store, single::Real;
    const SingleQuad* phase = state_.scratch.phase.data();
    const Vec3 unit = 0x1p-32 * state_.grid.period;
    const auto apart = [](Real a, Real b, double scale) HWY_ATTR {
      return hn::ConvertTo(single::tag, single::bits_of(a) - single::bits_of(b)) * all(scale);
    };
    for (std::size_t k = 0; k < pairs.size; k += single::lanes) {
      single::Quads i = single::gather(phase, pairs.firsts(k));
      single::Quads j = single::gather(phase, pairs.seconds(k));
      const Real x = apart(i.x, j.x, unit.x), y = apart(i.y, j.y, unit.y),
                 z = apart(i.z, j.z, unit.z);
      store(x, stage_.r[0] + k);
      store(y, stage_.r[1] + k);
      store(z, stage_.r[2] + k);
      store(hn::Sqrt(x * x + y * y + z * z), stage_.distance + k);
      store(i.w * j.w, stage_.coupling + k);
    }
    gradient_factors_(stage_.distance, pairs.size, stage_.gradient_factor);
  }

  /// From j to i, as `Pair::conducted_heat` has it.
  HWY_INLINE void find_conducted_heat(Round pairs) {
    using single::all, single::load, single::store, single::Real;
    const Real rate = all(conduction_);
    for (std::size_t k = 0; k < pairs.size; k += single::lanes) {
      const Real inverse =
          load(stage_.i.inverse_heat_capacity + k) + load(stage_.j.inverse_heat_capacity + k);
      Real coupling = load(stage_.coupling + k) * load(stage_.gradient_factor + k);
      if (has_fixed_noise()) {
        coupling = coupling * all(noise_temperature_ * noise_temperature_) /
                   (load(stage_.i.temperature + k) * load(stage_.j.temperature + k));
      }
      store(all(1) / inverse, stage_.capacity + k);
      store(single::saturation(rate * coupling * inverse), stage_.heat_loss + k);
    }
    for (std::size_t k = 0; k < pairs.size; k += single::lanes) {
      const Real t_i = load(stage_.i.temperature + k), t_j = load(stage_.j.temperature + k);
      const Real loss = load(stage_.heat_loss + k), share = load(stage_.capacity + k) * loss;
      const Real deviation = hn::Sqrt(share * t_i * t_j * (all(2) - loss));
      store(share * (t_j - t_i) + deviation * load(pairs.heat_noise + k), stage_.conducted + k);
    }
  }

  /// T_i T_j/(T_i + T_j)/(1 − d), and the factor 1 − d of the coupling.
  HWY_INLINE void find_variance(Round pairs) {
    using single::all, single::load, single::store, single::Real;
    for (std::size_t k = 0; k < pairs.size; k += single::lanes) {
      const Real t_i = load(stage_.i.temperature + k), t_j = load(stage_.j.temperature + k);
      const Real inverse_sum = all(1) / (t_i + t_j), reduced = t_i * inverse_sum * t_j;
      const Real undamped = all(1) - reduced * inverse_sum *
                                         (load(stage_.i.inverse_heat_capacity + k) +
                                          load(stage_.j.inverse_heat_capacity + k));
      store(reduced / undamped, stage_.variance + k);
      store(load(stage_.coupling + k) * load(stage_.gradient_factor + k) * undamped,
            stage_.coupling + k);
    }
  }

  /// In DPD and DPDE: θ_i θ_j/(θ_i + θ_j), and the factor T0 (1/θ_i + 1/θ_j)/2 of the coupling.
  HWY_INLINE void find_variance_of_fixed_noise(Round pairs) {
    using single::all, single::load, single::store, single::Real;
    const Real half_noise = all(noise_temperature_ / 2);
    for (std::size_t k = 0; k < pairs.size; k += single::lanes) {
      const Real t_i = load(stage_.i.temperature + k), t_j = load(stage_.j.temperature + k);
      const Real variance = t_i * t_j / (t_i + t_j);
      store(variance, stage_.variance + k);
      store(load(stage_.coupling + k) * load(stage_.gradient_factor + k) * half_noise / variance,
            stage_.coupling + k);
    }
  }

  /// 1 − α across the pair and along it.
  HWY_INLINE void find_losses(Round pairs) {
    using single::all, single::load, single::store, single::Real;
    const Real across_rate = all(decay_.perpendicular), along_rate = all(decay_.parallel);
    // Without bulk viscosity α∥ = (α⊥)², which saves an exponential.
    const bool is_square = decay_.parallel == 2 * decay_.perpendicular;
    for (std::size_t k = 0; k < pairs.size; k += single::lanes) {
      const Real coupling = load(stage_.coupling + k);
      const Real across = single::saturation(across_rate * coupling);
      store(across, stage_.across + k);
      store(is_square ? across * (all(2) - across) : single::saturation(along_rate * coupling),
            stage_.along + k);
    }
  }

  HWY_INLINE void find_coefficients(Round pairs) {
    using single::all, single::load, single::store, single::Real;
    for (std::size_t k = 0; k < pairs.size; k += single::lanes) {
      const Real x = load(stage_.r[0] + k), y = load(stage_.r[1] + k), z = load(stage_.r[2] + k);
      const Real distance = load(stage_.distance + k);
      // Inert pairs have r = 0.
      const Real inverse_square = all(1) / (all(1e-30) + distance * distance);
      const Real across = load(stage_.across + k), along = load(stage_.along + k);
      const Real variance = load(stage_.variance + k);
      const Real noise_across = hn::Sqrt(variance * across * (all(2) - across));
      const Real noise_along = hn::Sqrt(variance * along * (all(2) - along));
      const float* gaussian = pairs.noise_of(k);
      const Real gx = load(gaussian), gy = load(gaussian + batch_size);
      const Real gz = load(gaussian + 2 * batch_size);
      const Real extra =
          (noise_along - noise_across) * ((gx * x + gy * y + gz * z) * inverse_square);
      store(noise_across * gx + extra * x, stage_.noise[0] + k);
      store(noise_across * gy + extra * y, stage_.noise[1] + k);
      store(noise_across * gz + extra * z, stage_.noise[2] + k);
      store(all(0.5) * across, stage_.drag + k);
      store(all(0.5) * (along - across) * inverse_square, stage_.extra_drag + k);
    }
  }

  HWY_INLINE void exchange(Round pairs) {
    Quad* motion = state_.particles.motion.data();
    const Real share = all(-share_of_heat_);
    for (std::size_t k = 0; k < pairs.size; k += lanes) {
      const auto vector = [k](const auto& field) HWY_ATTR {
        return Real3{load(field[0] + k), load(field[1] + k), load(field[2] + k)};
      };
      Real3 r = vector(stage_.r), v = vector(stage_.velocity);
      Real3 impulse = vector(stage_.noise) - load(stage_.drag + k) * v -
                      (load(stage_.extra_drag + k) * dot(v, r)) * r;
      Real heat = share * dot(impulse, v + impulse);
      Real conducted = conducts ? load(stage_.conducted + k) : all(0);
      const Real least_spare_energy = conducts
                                          ? hn::Min(load(stage_.spare_energy[0] + k) + conducted,
                                                    load(stage_.spare_energy[1] + k) - conducted)
                                          : load(stage_.least_spare_energy + k);

      const auto refused = least_spare_energy + heat <= all(0);
      if (HWY_UNLIKELY(!hn::AllFalse(tag, refused))) {
        state_.counts.refused += hn::CountTrue(tag, refused);
        impulse = hn::IfThenZeroElse(refused, all(1)) * impulse;
        heat = hn::IfThenZeroElse(refused, heat);
        conducted = hn::IfThenZeroElse(refused, conducted);
      }

      auto to_i = records({impulse.x, impulse.y, impulse.z, conducts ? heat + conducted : heat});
      auto to_j = conducts ? records({impulse.x, impulse.y, impulse.z, heat - conducted}) : to_i;
      const Record opposite = load(Quad{-1, -1, -1, 1});
      HWY_UNROLL(8)
      for (std::size_t lane = 0; lane < lanes; ++lane) {
        Quad& i = element(motion, pairs.firsts(k)[lane]);
        Quad& j = element(motion, pairs.seconds(k)[lane]);
        store(load(i) + to_i[lane], i);
        store(load(j) + opposite * to_j[lane], j);
      }
    }
  }

  Stage stage_{};
  Thermometer thermometer_;
  FrictionKernel<single::Tag> gradient_factors_;
  State& state_;
  Friction decay_;                ///< 2γΔt for a unit of coupling
  double conduction_;             ///< cΔt for a unit of coupling
  double noise_temperature_ = 0;  ///< as a Pair has it
  double share_of_heat_ = 0.5;    ///< of each particle; a bath takes all
};

template <class Thermometer>
void sweep_with(Thermometer thermometer, State& state, double duration, PairOrder order) {
  if (state.model.conductivity == 0) {
    Sweep<Thermometer, false>(state, duration, thermometer).run(order);
  } else {
    Sweep<Thermometer, true>(state, duration, thermometer).run(order);
  }
}

}  // namespace

void sweep(State& state, double duration, PairOrder order) {
  const EquationOfState* equation = state.model.equation_of_state.get();
  if (const auto* gas = dynamic_cast<const IdealGas*>(equation)) {
    sweep_with(LinearThermometer(*gas), state, duration, order);
  } else if (const auto* liquid = dynamic_cast<const Tait*>(equation)) {
    sweep_with(LinearThermometer(*liquid, state), state, duration, order);
  } else if (const auto* fluid = dynamic_cast<const LennardJones*>(equation)) {
    sweep_with(LennardJonesThermometer(*fluid, state), state, duration, order);
  } else if (const SoftRepulsion* repulsion = soft_repulsion_of(state.model)) {
    sweep_with(LinearThermometer(*repulsion, state), state, duration, order);
  } else {
    sweep_plainly(state, duration, order);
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
