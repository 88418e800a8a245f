// Temperatures inside a sweep, where densities are fixed and energies change pair by pair.
#if defined(SDPD_THERMOMETERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_THERMOMETERS_INL
#undef SDPD_THERMOMETERS_INL
#else
#define SDPD_THERMOMETERS_INL
#endif

#include "engine/model/ideal_gas.hpp"
#include "engine/model/tait.hpp"
#include "engine/passes/floats-inl.hpp"
#include "engine/passes/lennard_jones-inl.hpp"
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
      : inverse_heat_capacity_(static_cast<float>(1 / liquid.at({1}, {1}).heat_capacity)) {
    const Particles& particles = state.particles;
    state.scratch.least_energy.resize(particles.site.size());
    least_energy_ = state.scratch.least_energy.data();
    for (std::size_t k = 0; k < particles.site.size(); ++k) {
      least_energy_[k] =
          particles.is_fluid[k] > 0 ? liquid.elastic_energy(particles.density[k]) : 0;
    }
  }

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
  float inverse_heat_capacity_;
  double* least_energy_ = nullptr;
};

/// At fixed density the spare energy is 1.5T + a·√T + b + c/T + d/T² + e/T³ + f/T⁴. Each particle
/// keeps these six factors, and its tangent at the start of the sweep, where Newton's method
/// begins.
class LennardJonesThermometer {
 public:
  LennardJonesThermometer(const LennardJones& fluid, State& state) : scale_(fluid.scales()) {
    const Particles& particles = state.particles;
    Scratch& scratch = state.scratch;
    scratch.isochore_a.resize(particles.site.size());
    scratch.isochore_b.resize(particles.site.size());
    scratch.least_energy.resize(particles.site.size());
    abcd_ = scratch.isochore_a.data();
    rest_ = scratch.isochore_b.data();
    least_energy_ = scratch.least_energy.data();
    for (std::size_t k = 0; k < particles.site.size(); k += lanes) {
      Isochores isochores = isochores_at(load(&particles.density[k]) * all(scale_.density));
      const auto factor = [&](std::size_t p)
                              HWY_ATTR { return all(1 - jzg::powers[p]) * isochores.value[p]; };
      const Real low = all(LennardJones::low_temperature);
      const Real t = load(&particles.temperature[k]) * all(scale_.temperature);
      Caloric cold = caloric_at(isochores, low), now = caloric_at(isochores, t);
      const Real least = cold.energy - cold.heat_capacity * low, slope = all(1) / now.heat_capacity;
      store(least / all(scale_.energy), least_energy_ + k);
      store({factor(1), factor(2) - least, factor(3), factor(4)}, abcd_ + k);
      store({factor(5), factor(6), t - (now.energy - least) * slope, slope}, rest_ + k);
    }
  }

  double least_energy(std::size_t particle) const { return least_energy_[particle]; }

  void read(auto particles, std::size_t count, Readings& readings) const {
    using single::all, single::load, single::store, single::Real;
    constexpr int iteration_limit = 50;
    // Leaves an error in T of round-off, and one of this order in the heat capacity.
    constexpr double last_step = 1e-4;
    struct Isochore {
      Real a, excess, c, d, e, f, t;
    };
    std::array<Isochore, stage_length / single::lanes> isochores;
    for (std::size_t k = 0; k < count; k += single::lanes) {
      single::Quads abcd = single::gather(abcd_, particles.from(k));
      single::Quads rest = single::gather(rest_, particles.from(k));
      const Real energy = load(readings.spare_energy + k) * all(scale_.energy);
      isochores[k / single::lanes] = {abcd.x, energy - abcd.y,         abcd.z, abcd.w, rest.x,
                                      rest.y, rest.z + rest.w * energy};
    }
    const Real to_temperature = all(1 / scale_.temperature), to_heat = all(scale_.entropy);
    for (int iteration = 0; iteration < iteration_limit; ++iteration) {
      Real largest_step = all(0);
      for (std::size_t k = 0; k < count; k += single::lanes) {
        auto& [a, excess, c, d, e, f, t] = isochores[k / single::lanes];
        const Real fitted_t = hn::Max(t, all(LennardJones::low_temperature));
        const Real u = all(1) / fitted_t, u2 = u * u;
        const Real root_term = a * hn::Sqrt(fitted_t);
        const Real fitted = all(1.5) * fitted_t + root_term + u * (c + u * d + u2 * (e + u * f));
        const Real inverse_heat_capacity =
            all(1) / (all(1.5) + all(0.5) * root_term * u -
                      u2 * (c + all(2) * u * d + u2 * (all(3) * e + all(4) * u * f)));
        // Below the low temperature the energy is linear, so this is exact there.
        const Real next = fitted_t + (excess - fitted) * inverse_heat_capacity;
        largest_step = hn::Max(largest_step, hn::Abs(next - t) * u);
        t = next;
        // Round-off must not take a particle that has next to no energy below zero.
        store(hn::Max(next, all(1e-7)) * to_temperature, readings.temperature + k);
        store(inverse_heat_capacity * to_heat, readings.inverse_heat_capacity + k);
      }
      if (hn::AllTrue(single::tag, largest_step < all(last_step))) return;
    }
  }

 private:
  LennardJones::Scales scale_;
  SingleQuad *abcd_, *rest_;
  double* least_energy_;
};

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
