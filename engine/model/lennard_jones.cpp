#include "engine/model/lennard_jones.hpp"

#include <algorithm>
#include <cmath>

#include "engine/model/jzg_terms.hpp"

namespace sdpd {
namespace {

using ByPower = std::array<double, jzg::powers.size()>;

/// The factor of each power of T in the residual free energy, and its derivative in density.
struct Isochore {
  ByPower value{}, slope{};
};

Isochore isochore_at(double rho) {
  std::array<double, jzg::density_functions> value{}, slope{};
  double power = 1;
  for (std::size_t i = 0; i < jzg::polynomial_functions; ++i) {
    slope[i] = power;
    power *= rho;
    value[i] = power / static_cast<double>(i + 1);
  }
  double damped = std::exp(-jzg::gamma * rho * rho);
  double lower_order = 1;
  for (std::size_t i = 0; i < jzg::gaussian_functions; ++i) {
    const std::size_t f = jzg::polynomial_functions + i;
    value[f] = (lower_order - damped) / (2 * jzg::gamma);
    slope[f] = damped * rho;
    lower_order = 2 * static_cast<double>(i + 1) * value[f];
    damped *= rho * rho;
  }
  Isochore isochore;
#pragma GCC unroll 32
  for (const jzg::Term& term : jzg::terms) {
    isochore.value[term.power] += term.coefficient * value[term.density_function];
    isochore.slope[term.power] += term.coefficient * slope[term.density_function];
  }
  return isochore;
}

struct Residual {
  double free_energy = 0, entropy = 0, heat_capacity = 0;
};

Residual residual_at(const ByPower& factors, double t) {
  const double u = 1 / t;
  const ByPower t_to_the = {t, std::sqrt(t), 1, u, u * u, u * u * u, u * u * u * u};
  Residual sum;
  for (std::size_t k = 0; k < factors.size(); ++k) {
    const double p = jzg::powers[k];
    const double term = factors[k] * t_to_the[k];
    sum.free_energy += term;
    sum.entropy -= p * term * u;
    sum.heat_capacity += p * (1 - p) * term * u;
  }
  return sum;
}

ThermoState state_on(const Isochore& isochore, const LennardJones::Scales& scales, Density density,
                     Temperature temperature) {
  const double rho = density.value * scales.density;
  const double t = temperature.value * scales.temperature;
  const double fitted_t = std::max(t, LennardJones::low_temperature);
  // Both vanish above the low temperature.
  const double below = t - fitted_t;
  const double log_below = t < fitted_t ? std::log(t / fitted_t) : 0;

  const Residual value = residual_at(isochore.value, fitted_t);
  const Residual slope = residual_at(isochore.slope, fitted_t);
  const double heat_capacity = 1.5 + value.heat_capacity;
  const double energy =
      value.free_energy + fitted_t * (value.entropy + 1.5) + heat_capacity * below;
  const double entropy =
      value.entropy + 1.5 * std::log(fitted_t) - std::log(rho) + heat_capacity * log_below;
  const double free_energy_slope = t / rho + slope.free_energy - slope.entropy * below +
                                   slope.heat_capacity * (below - t * log_below);
  return {.temperature = temperature.value,
          .energy = energy / scales.energy,
          .entropy = entropy / scales.entropy,
          .pressure = density.value * rho * free_energy_slope / scales.energy,
          .heat_capacity = heat_capacity / scales.entropy};
}

}  // namespace

LennardJones::LennardJones(const ReducedUnits& units)
    : scales_{.density = units.density_kg_m3 / units.molecule_mass_kg * std::pow(sigma_m, 3),
              .temperature = units.energy_J() / epsilon_J,
              .energy = units.energy_J() / epsilon_J / units.molecules_per_particle,
              .entropy = 1 / units.molecules_per_particle} {}

ThermoState LennardJones::at(Density density, Temperature temperature) const {
  return state_on(isochore_at(density.value * scales_.density), scales_, density, temperature);
}

ThermoState LennardJones::with_energy(Density density, Energy energy, Temperature guess) const {
  // A scalar sweep calls this twice a pair, with a good guess: plain Newton on one isochore will
  // do.
  constexpr int most_steps = 4;
  constexpr double last_step = 1e-8;
  const Isochore isochore = isochore_at(density.value * scales_.density);
  double t = guess.value * scales_.temperature;
  for (int steps = 0; steps < most_steps && t > low_temperature; ++steps) {
    const Residual residual = residual_at(isochore.value, t);
    const double heat_capacity = 1.5 + residual.heat_capacity;
    const double step =
        (energy.value * scales_.energy - residual.free_energy - t * (residual.entropy + 1.5)) /
        heat_capacity;
    t += step;
    if (std::abs(step) < last_step * t && heat_capacity > 0) {
      return state_on(isochore, scales_, density, {t / scales_.temperature});
    }
  }
  return EquationOfState::with_energy(density, energy, guess);
}

}  // namespace sdpd
