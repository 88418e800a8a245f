// Temperatures inside a sweep, where densities are fixed and energies change pair by pair.
#if defined(SDPD_THERMOMETERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_THERMOMETERS_INL
#undef SDPD_THERMOMETERS_INL
#else
#define SDPD_THERMOMETERS_INL
#endif

#include "engine/model/ideal_gas.hpp"
#include "engine/passes/lennard_jones-inl.hpp"
#include "engine/state.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

struct Reading {
  Real temperature;
  Real inverse_heat_capacity;
  Real spare_energy;  ///< what the particle can lose before its temperature reaches zero
};

class IdealThermometer {
 public:
  explicit IdealThermometer(const IdealGas& gas)
      : inverse_heat_capacity_(1 / gas.coefficients().heat_capacity) {}

  HWY_INLINE Reading read(auto /*particles*/, Real energy) const {
    return {energy * all(inverse_heat_capacity_), all(inverse_heat_capacity_), energy};
  }
  HWY_INLINE void expect(auto /*particles*/, const Reading& /*last*/, Real /*heat*/) const {}

 private:
  double inverse_heat_capacity_;
};

/// At fixed density the energy is 1.5T + a·√T + b + c/T + d/T² + e/T³ + f/T⁴. Each particle keeps
/// these six factors, its energy at T = 0, and a prediction of T from which Newton's method mostly
/// needs one step.
class LennardJonesThermometer {
 public:
  LennardJonesThermometer(const LennardJones& fluid, State& state) : scale_(fluid.scales()) {
    const Particles& particles = state.particles;
    state.scratch.isochore_a.resize(particles.site.size());
    state.scratch.isochore_b.resize(particles.site.size());
    abcd_ = state.scratch.isochore_a.data();
    rest_ = state.scratch.isochore_b.data();
    for (std::size_t k = 0; k < particles.site.size(); k += lanes) {
      const Isochores isochores = isochores_at(load(&particles.density[k]) * all(scale_.density));
      ByPower factor;
      for (std::size_t p = 0; p < factor.size(); ++p) {
        factor[p] = all(1 - jzg::powers[p]) * isochores.value[p];
      }
      const Real low = all(LennardJones::low_temperature);
      const Caloric cold = caloric_at(isochores, low);
      scatter({factor[1], factor[2], factor[3], factor[4]}, abcd_, Consecutive{k});
      scatter({factor[5], factor[6], cold.energy - cold.heat_capacity * low,
               load(&particles.temperature[k]) * all(scale_.temperature)},
              rest_, Consecutive{k});
    }
  }

  HWY_INLINE Reading read(auto particles, Real reduced_energy) const {
    constexpr int iteration_limit = 50;
    // The error left in T is of the order of the paper's tolerance, 1e-9.
    constexpr double last_step = 1e-4;
    const auto [a, b, c, d] = gather(abcd_, particles);
    const auto [e, f, floor, prediction] = gather(rest_, particles);
    const Real energy = reduced_energy * all(scale_.energy);
    Real t = prediction;
    for (int iteration = 0;; ++iteration) {
      const Real fitted_t = hn::Max(t, all(LennardJones::low_temperature));
      const Real u = all(1) / fitted_t, u2 = u * u;
      const Real root_term = a * hn::Sqrt(fitted_t);
      const Real fitted_energy =
          all(1.5) * fitted_t + b + root_term + u * (c + u * d + u2 * (e + u * f));
      const Real inverse_heat_capacity =
          all(1) / (all(1.5) + all(0.5) * root_term * u -
                    u2 * (c + all(2) * u * d + u2 * (all(3) * e + all(4) * u * f)));
      // Below the low temperature the energy is linear, so this is exact there.
      const Real next = fitted_t + (energy - fitted_energy) * inverse_heat_capacity;
      if (hn::AllTrue(tag, hn::Abs(next - t) < all(last_step) * fitted_t) ||
          iteration == iteration_limit) {
        return {next * all(1 / scale_.temperature), inverse_heat_capacity * all(scale_.entropy),
                (energy - floor) * all(1 / scale_.energy)};
      }
      t = next;
    }
  }

  HWY_INLINE void expect(auto particles, const Reading& last, Real heat) const {
    const LaneValues prediction((last.temperature + heat * last.inverse_heat_capacity) *
                                all(scale_.temperature));
    HWY_UNROLL(8)
    for (std::size_t lane = 0; lane < lanes; ++lane)
      rest_[particles[lane]].w = prediction.value[lane];
  }

 private:
  LennardJones::Scales scale_;
  Quad *abcd_, *rest_;
};

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
