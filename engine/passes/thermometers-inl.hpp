// Temperatures inside a sweep, where densities are fixed and energies change pair by pair.
#if defined(SDPD_THERMOMETERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_THERMOMETERS_INL
#undef SDPD_THERMOMETERS_INL
#else
#define SDPD_THERMOMETERS_INL
#endif

#include "engine/model/ideal_gas.hpp"
#include "engine/model/tait.hpp"
#include "engine/passes/equations-inl.hpp"
#include "engine/passes/floats-inl.hpp"
#include "engine/state.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

/// How many pairs go through a stage of the sweep together. More would push the particles out of
/// the first-level cache.
inline constexpr std::size_t stage_length = 64;

/// One end of each pair of a stage.
struct Readings {
  alignas(64) float spare_energy[stage_length];  ///< what it can lose before T reaches zero
  alignas(64) float temperature[stage_length];
  alignas(64) float inverse_heat_capacity[stage_length];
};

/// For a constant heat capacity C, where the spare energy is C·T.
class LinearThermometer {
 public:
  explicit LinearThermometer(const IdealGas& gas)
      : inverse_heat_capacity_(static_cast<float>(1 / gas.coefficients().heat_capacity)) {}

  LinearThermometer(const Tait& liquid, State& state)
      : LinearThermometer(liquid.coefficients().heat_capacity, state,
                          [&](double density) { return liquid.elastic_energy(density); }) {}

  /// It reads DPDE's θ, or the temperature of DPD's bath.
  LinearThermometer(const SoftRepulsion& repulsion, State& state)
      : LinearThermometer(
            repulsion.coefficients().heat_capacity / repulsion.theta_per_temperature().value_or(1),
            state, [&](double density) { return repulsion.potential_energy({density}); }) {}

  double least_energy(std::size_t particle) const {
    return least_energy_ != nullptr ? least_energy_[particle] : 0;
  }

  HWY_INLINE void read(auto /*particles*/, std::size_t count, Readings& readings) const {
    const single::Real inverse = single::all(inverse_heat_capacity_);
    for (std::size_t k = 0; k < count; k += single::lanes) {
      single::store(single::load(readings.spare_energy + k) * inverse, readings.temperature + k);
      single::store(inverse, readings.inverse_heat_capacity + k);
    }
  }

 private:
  LinearThermometer(double heat_capacity, State& state, auto least_energy_at)
      : inverse_heat_capacity_(static_cast<float>(1 / heat_capacity)) {
    const Particles& particles = state.particles;
    state.scratch.least_energy.resize(particles.site.size());
    least_energy_ = state.scratch.least_energy.data();
    for (std::size_t k = 0; k < particles.site.size(); ++k) {
      least_energy_[k] = particles.is_fluid[k] > 0 ? least_energy_at(particles.density[k]) : 0;
    }
  }

  float inverse_heat_capacity_;
  double* least_energy_ = nullptr;
};

/// A sweep changes a temperature by a few per cent. So each particle keeps its series about the
/// start, T/T₀ = 1 + x + r₂x² + … + r₅x⁵ in x = (ε − ε₀)/(C₀T₀), and the reach in x within which
/// that is exact in single precision. A particle that leaves its reach is expanded again.
class LennardJonesThermometer {
 public:
  LennardJonesThermometer(const LennardJones& fluid, State& state)
      : fluid_(&fluid), particles_(&state.particles), isochores_(fluid, state) {
    const std::size_t size = state.particles.site.size();
    Scratch& scratch = state.scratch;
    scratch.series_origin.resize(size);
    scratch.series.resize(size);
    scratch.least_energy.resize(size);
    origin_ = scratch.series_origin.data();
    series_ = scratch.series.data();
    least_energy_ = scratch.least_energy.data();
    for (std::size_t k = 0; k < size; k += lanes) {
      Isochores isochores = isochores_.of(Consecutive{k}).isochores;
      const Real low = all(LennardJones::low_temperature);
      Caloric cold = caloric_at(isochores, low);
      store((cold.energy - cold.heat_capacity * low) / all(fluid.scales().energy),
            least_energy_ + k);
      expand(k, isochores, load(&particles_->temperature[k]));
    }
  }

  double least_energy(std::size_t particle) const { return least_energy_[particle]; }

  HWY_INLINE void read(auto particles, std::size_t count, Readings& readings) const {
    using single::all, single::load, single::store, single::Real;
    for (std::size_t k = 0; k < count; k += single::lanes) {
      const Real energy = load(readings.spare_energy + k);
      single::Quads origin = single::gather(origin_, particles.from(k));
      const auto strays = hn::Abs((energy - origin.x) * origin.y) > origin.w;
      if (HWY_UNLIKELY(!hn::AllFalse(single::tag, strays))) {
        for (std::size_t pair = k; pair < k + single::lanes; ++pair) {
          recentre(particles[pair].index(), readings.spare_energy[pair]);
        }
        origin = single::gather(origin_, particles.from(k));
      }
      single::Quads r = single::gather(series_, particles.from(k));
      const Real x = (energy - origin.x) * origin.y;
      const Real ratio = all(1) + x * (all(1) + x * (r.x + x * (r.y + x * (r.z + x * r.w))));
      const Real slope =
          all(1) + x * (all(2) * r.x + x * (all(3) * r.y + x * (all(4) * r.z + all(5) * x * r.w)));
      // Round-off must not take a particle that has next to no energy below zero.
      store(origin.z * hn::Max(ratio, all(1e-7)), readings.temperature + k);
      store(origin.z * origin.y * slope, readings.inverse_heat_capacity + k);
    }
  }

 private:
  /// Of a vector of particles, from `first` on.
  void expand(std::size_t first, const Isochores& isochores, Real temperature) const {
    constexpr double allowed_error = 1e-7, longest_reach = 0.2;
    const LennardJones::Scales scale = fluid_->scales();
    const Real t = temperature * all(scale.temperature), u = all(1) / t;
    Caloric now = caloric_at(isochores, t);
    const Real unit = u / now.heat_capacity;
    // Below the low temperature the energy is linear.
    const Real margin = all(1) - all(LennardJones::low_temperature) * u;
    const Real weight = hn::IfThenElseZero(margin > all(0), unit);
    const ByPower t_to_the = {t, hn::Sqrt(t), all(1), u, u * u, u * u * u, u * u * (u * u)};
    std::array<Real, 7> a;  // x = Σ a[n] (T/T₀ − 1)ⁿ, with a[1] = 1
    a.fill(all(0));
    HWY_UNROLL(8)
    for (std::size_t k = 0; k < t_to_the.size(); ++k) {
      const double p = jzg::powers[k];
      const Real term = all(1 - p) * isochores.value[k] * t_to_the[k] * weight;
      double binomial = p;
      HWY_UNROLL(8)
      for (int n = 2; n < 7; ++n) a[n] += all(binomial *= (p - n + 1) / n) * term;
    }
    // The reversion of that series: Abramowitz and Stegun, 3.6.25.
    const Real square = a[2] * a[2];
    const Real r5 = square * (all(14) * square - all(21) * a[3]) + all(6) * a[2] * a[4] +
                    all(3) * a[3] * a[3] - a[5];
    store({all(0) - a[2], all(2) * square - a[3], all(5) * a[2] * (a[3] - square) - a[4], r5},
          series_ + first);

    const Real next_term = hn::Abs(r5) + hn::Abs(a[5]) + hn::Abs(a[6]) + all(allowed_error);
    const Real reach =
        hn::Min(hn::Exp(tag, hn::Log(tag, all(allowed_error) / next_term) * all(1. / 6)),
                hn::Min(all(longest_reach), all(0.8) * hn::Abs(margin) + all(2e-4)));
    store({now.energy / all(scale.energy) - load(least_energy_ + first), unit * all(scale.energy),
           temperature, reach},
          origin_ + first);
  }

  /// Expands the particle's whole vector at its present energies, if the particle has strayed.
  HWY_NOINLINE void recentre(std::size_t particle, float spare_energy) const {
    const SingleQuad& origin = origin_[particle];
    if (!(std::abs((spare_energy - origin.x) * origin.y) > origin.w)) return;
    const std::size_t first = particle / lanes * lanes;
    const Real spare = gather(particles_->motion.data(), Consecutive{first}).w;
    Thermo at{load(&particles_->density[first]),
              spare + load(least_energy_ + first),
              all(0),
              load(&particles_->temperature[first]),
              all(0),
              all(0)};
    FixedDensity fixed = isochores_.of(Consecutive{first});
    solve(*fluid_, fixed, Conserved::energy, at);
    // Newton's method fails only where next to no energy is left.
    expand(first, fixed.isochores,
           hn::Max(at.temperature, all(1e-7) * load(&particles_->temperature[first])));
  }

  const LennardJones* fluid_;
  const Particles* particles_;
  KeptIsochores isochores_;
  SingleQuad* origin_;  ///< the spare energy ε₀, 1/(C₀T₀), T₀ and the reach
  SingleQuad* series_;  ///< r₂ to r₅
  double* least_energy_;
};

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
