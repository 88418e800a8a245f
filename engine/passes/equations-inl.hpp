// The built-in equations of state on vectors, solved at a density and an energy or entropy.
#if defined(SDPD_EQUATIONS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_EQUATIONS_INL
#undef SDPD_EQUATIONS_INL
#else
#define SDPD_EQUATIONS_INL
#endif

#include <utility>

#include "engine/model/dpd.hpp"
#include "engine/model/ideal_gas.hpp"
#include "engine/passes/lennard_jones-inl.hpp"
#include "engine/passes/passes.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

struct Thermo {
  Real density, energy, entropy, temperature, pressure, heat_capacity;
};

HWY_INLINE void solve(const IdealGas& gas, Conserved conserved, Thermo& at) {
  const auto [c, b] = gas.coefficients();
  const Real density_term = all(b) * hn::Log(tag, at.density);
  if (conserved == Conserved::entropy) {
    at.energy = hn::Exp(tag, (at.entropy + density_term) / all(c));
  } else {
    at.entropy = all(c) * hn::Log(tag, at.energy) - density_term;
  }
  at.temperature = at.energy / all(c);
  at.heat_capacity = all(c);
  at.pressure = all(b) * at.density * at.temperature;
}

HWY_INLINE Real potential_energy(const SoftRepulsion& repulsion, Real density) {
  return all(repulsion.coefficients().stiffness) * (density - all(1));
}

/// A fixed entropy is a fixed temperature, so the entropy is left as it is.
HWY_INLINE void solve(const SoftRepulsion& repulsion, Conserved conserved, Thermo& at) {
  const auto& [stiffness, capacity, bath] = repulsion.coefficients();
  const Real potential = potential_energy(repulsion, at.density);
  if (bath) at.temperature = all(*bath);
  if (bath || conserved == Conserved::entropy) {
    at.energy = all(capacity) * at.temperature + potential;
  } else {
    at.temperature = (at.energy - potential) * all(1 / capacity);
  }
  at.heat_capacity = all(capacity);
  at.pressure = all(stiffness) * at.density * at.density;
}

/// What follows from the density alone.
struct FixedDensity {
  Isochores isochores;
  Real log_rho;
};

/// Each particle's, which serves from one drift to the next.
class KeptIsochores {
 public:
  KeptIsochores(const LennardJones& fluid, State& state) : size_(state.particles.density.size()) {
    state.scratch.isochores.resize(4 * size_);
    kept_ = state.scratch.isochores.data();
    if (std::exchange(state.has_isochores, true)) return;
    for (std::size_t k = 0; k < size_; k += lanes) {
      const Real rho = load(&state.particles.density[k]) * all(fluid.scales().density);
      auto [v, s] = isochores_at(rho);
      scatter({v[0], v[1], v[2], v[3]}, kept_, Consecutive{k});
      scatter({v[4], v[5], v[6], hn::Log(tag, rho)}, kept_ + size_, Consecutive{k});
      scatter({s[0], s[1], s[2], s[3]}, kept_ + 2 * size_, Consecutive{k});
      scatter({s[4], s[5], s[6], rho}, kept_ + 3 * size_, Consecutive{k});
    }
  }

  HWY_INLINE FixedDensity of(auto places) const {
    Quads a = gather(kept_, places), b = gather(kept_ + size_, places);
    Quads c = gather(kept_ + 2 * size_, places), d = gather(kept_ + 3 * size_, places);
    return {{{a.x, a.y, a.z, a.w, b.x, b.y, b.z}, {c.x, c.y, c.z, c.w, d.x, d.y, d.z}}, b.w};
  }

 private:
  std::size_t size_;
  Quad* kept_;  ///< four arrays of `size_`
};

/// One step of Newton's method towards an energy, in Lennard-Jones units. It needs no logarithm.
HWY_INLINE Real closer_temperature(const Isochores& isochores, Real t, Real energy) {
  Caloric at = caloric_at(isochores, t);
  return hn::Max(t + (energy - at.energy) / at.heat_capacity, all(0.5) * t);
}

HWY_INLINE void solve(const LennardJones& fluid, const FixedDensity& fixed, Conserved conserved,
                      Thermo& at) {
  const auto& [isochores, log_rho] = fixed;
  constexpr int iteration_limit = 100;
  // Convergence is quadratic, so the error left after a step this small is round-off.
  constexpr double last_step = 1e-8;
  const LennardJones::Scales& scale = fluid.scales();
  const Real rho = at.density * all(scale.density);
  const Real energy = at.energy * all(scale.energy);
  const Real entropy = at.entropy * all(scale.entropy) + log_rho;

  Real t = at.temperature * all(scale.temperature);
  for (int iteration = 0;; ++iteration) {
    Caloric now = caloric_at(isochores, t);
    const Real heat =
        conserved == Conserved::entropy ? t * (entropy - now.entropy) : energy - now.energy;
    const Real step = heat / (now.heat_capacity * t);
    const auto solved = hn::And(hn::Abs(step) < all(last_step), now.heat_capacity > all(0));
    // The second-order term makes the step exact for a constant heat capacity.
    const Real growth = conserved == Conserved::entropy ? step + all(0.5) * step * step : step;
    t += t * hn::Min(hn::Max(growth, all(-0.5)), all(1));
    if (!hn::AllTrue(tag, solved) && iteration < iteration_limit) continue;

    if (conserved == Conserved::entropy) {
      at.energy = (now.energy + heat) * all(1 / scale.energy);
    } else {
      at.entropy = (now.entropy + now.heat_capacity * step - log_rho) * all(1 / scale.entropy);
    }
    at.temperature = hn::IfThenElseZero(solved, t * all(1 / scale.temperature));
    at.heat_capacity = now.heat_capacity * all(1 / scale.entropy);
    at.pressure =
        at.density * rho * free_energy_slope_at(isochores, rho, t) * all(1 / scale.energy);
    return;
  }
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
