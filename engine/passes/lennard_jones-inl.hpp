// The Lennard-Jones equation of state of model/lennard_jones.cpp on vectors, in Lennard-Jones
// units.
#if defined(SDPD_LENNARD_JONES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_LENNARD_JONES_INL
#undef SDPD_LENNARD_JONES_INL
#else
#define SDPD_LENNARD_JONES_INL
#endif

#include "engine/model/jzg_terms.hpp"
#include "engine/model/lennard_jones.hpp"
#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

using ByPower = std::array<Real, jzg::powers.size()>;

struct Isochores {
  ByPower value, slope;
};

HWY_INLINE Isochores isochores_at(Real rho) {
  std::array<Real, jzg::density_functions> value, slope;
  Real power = all(1);
  HWY_UNROLL(8)
  for (std::size_t i = 0; i < jzg::polynomial_functions; ++i) {
    slope[i] = power;
    power = power * rho;
    value[i] = power * all(1 / static_cast<double>(i + 1));
  }
  Real damped = hn::Exp(tag, all(-jzg::gamma) * rho * rho);
  Real lower_order = all(1);
  HWY_UNROLL(8)
  for (std::size_t i = 0; i < jzg::gaussian_functions; ++i) {
    const std::size_t f = jzg::polynomial_functions + i;
    value[f] = (lower_order - damped) * all(0.5 / jzg::gamma);
    slope[f] = damped * rho;
    lower_order = all(2 * static_cast<double>(i + 1)) * value[f];
    damped = damped * rho * rho;
  }
  Isochores sums;
  sums.value.fill(all(0));
  sums.slope.fill(all(0));
  HWY_UNROLL(32)
  for (const jzg::Term& term : jzg::terms) {
    sums.value[term.power] += all(term.coefficient) * value[term.density_function];
    sums.slope[term.power] += all(term.coefficient) * slope[term.density_function];
  }
  return sums;
}

struct Residuals {
  Real free_energy, entropy, heat_capacity;
};

HWY_INLINE Residuals residuals_at(const ByPower& factors, Real t) {
  const Real u = all(1) / t;
  const ByPower t_to_the = {t, hn::Sqrt(t), all(1), u, u * u, u * u * u, u * u * (u * u)};
  Residuals sums{all(0), all(0), all(0)};
  HWY_UNROLL(8)
  for (std::size_t k = 0; k < factors.size(); ++k) {
    const double p = jzg::powers[k];
    const Real term = factors[k] * t_to_the[k];
    sums.free_energy += term;
    sums.entropy -= all(p) * term;
    sums.heat_capacity += all(p * (1 - p)) * term;
  }
  return {sums.free_energy, sums.entropy * u, sums.heat_capacity * u};
}

struct Caloric {
  Real energy, entropy, heat_capacity;
};

/// The entropy lacks its −ln ρ, which an inversion need not recompute.
HWY_INLINE Caloric caloric_at(const Isochores& isochores, Real t) {
  const Real fitted_t = hn::Max(t, all(LennardJones::low_temperature));
  Residuals value = residuals_at(isochores.value, fitted_t);
  const Real heat_capacity = all(1.5) + value.heat_capacity;
  Real entropy = value.entropy + all(1.5) * hn::Log(tag, fitted_t);
  if (!hn::AllTrue(tag, t == fitted_t)) entropy += heat_capacity * hn::Log(tag, t / fitted_t);
  return {
      value.free_energy + fitted_t * (value.entropy + all(1.5)) + heat_capacity * (t - fitted_t),
      entropy, heat_capacity};
}

/// ∂F/∂ρ at fixed temperature.
HWY_INLINE Real free_energy_slope_at(const Isochores& isochores, Real rho, Real t) {
  const Real fitted_t = hn::Max(t, all(LennardJones::low_temperature));
  Residuals slope = residuals_at(isochores.slope, fitted_t);
  const Real fitted = t / rho + slope.free_energy;
  if (hn::AllTrue(tag, t == fitted_t)) return fitted;
  const Real below = t - fitted_t;
  return fitted - slope.entropy * below +
         slope.heat_capacity * (below - t * hn::Log(tag, t / fitted_t));
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
