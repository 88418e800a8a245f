// The equation of state of every particle, at its density and its energy or entropy.

#include <cmath>

#include "engine/model/ideal_gas.hpp"
#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/thermodynamics.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/lennard_jones-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

struct Thermo {
  Real density, energy, entropy, temperature, pressure;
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
  at.pressure = all(b) * at.density * at.temperature;
}

HWY_INLINE void solve(const LennardJones& fluid, Conserved conserved, Thermo& at) {
  constexpr int iteration_limit = 100;
  // Convergence is quadratic, so the error left after a step this small is round-off.
  constexpr double last_step = 1e-8;
  const LennardJones::Scales& scale = fluid.scales();
  const Real rho = at.density * all(scale.density);
  const Real log_rho = hn::Log(tag, rho);
  const Isochores isochores = isochores_at(rho);
  const Real energy = at.energy * all(scale.energy);
  const Real entropy = at.entropy * all(scale.entropy) + log_rho;

  Real t = at.temperature * all(scale.temperature);
  for (int iteration = 0;; ++iteration) {
    const Caloric now = caloric_at(isochores, t);
    const Real heat =
        conserved == Conserved::entropy ? t * (entropy - now.entropy) : energy - now.energy;
    const Real step = heat / (now.heat_capacity * t);
    const auto solved = hn::And(hn::Abs(step) < all(last_step), now.heat_capacity > all(0));
    // The second-order term makes the step exact for a constant heat capacity.
    const Real growth = conserved == Conserved::entropy ? step + all(0.5) * step * step : step;
    t += t * hn::Min(hn::Max(growth, all(-0.5)), all(1));
    if (!hn::AllTrue(tag, solved) && iteration < iteration_limit) continue;

    if (conserved == Conserved::entropy) {
      at.energy = (now.energy + heat) / all(scale.energy);
    } else {
      at.entropy = (now.entropy + now.heat_capacity * step - log_rho) / all(scale.entropy);
    }
    at.temperature = hn::IfThenElseZero(solved, t / all(scale.temperature));
    at.pressure = at.density * rho * free_energy_slope_at(isochores, rho, t) / all(scale.energy);
    return;
  }
}

template <class Equation>
void solve_all(const Equation& equation, Conserved conserved, Particles& particles) {
  for (std::size_t k = 0; k < particles.padded_count(); k += lanes) {
    Quads motion = gather(particles.motion.data(), Consecutive{k});
    Thermo at{load(&particles.density[k]), motion.w, load(&particles.entropy[k]),
              load(&particles.temperature[k]), all(0)};
    solve(equation, conserved, at);
    motion.w = at.energy;
    scatter(motion, particles.motion.data(), Consecutive{k});
    store(at.entropy, &particles.entropy[k]);
    store(at.temperature, &particles.temperature[k]);
    store(at.pressure, &particles.pressure[k]);
  }
}

void solve_each(const EquationOfState& equation, Conserved conserved, Particles& particles) {
  for (std::size_t k = 0; k < particles.count; ++k) {
    const Density density{particles.density[k]};
    const Temperature guess{particles.temperature[k]};
    double& energy = particles.motion[k].w;
    double& entropy = particles.entropy[k];
    const ThermoState at = conserved == Conserved::entropy
                               ? equation.with_entropy(density, {entropy}, guess)
                               : equation.with_energy(density, {energy}, guess);
    if (conserved == Conserved::entropy) {
      energy = at.energy;
    } else {
      entropy = at.entropy;
    }
    particles.temperature[k] = at.temperature;
    particles.pressure[k] = at.pressure;
  }
}

}  // namespace

void thermodynamics(State& state, Conserved conserved) {
  const EquationOfState& equation = *state.model.equation_of_state;
  if (const auto* gas = dynamic_cast<const IdealGas*>(&equation)) {
    solve_all(*gas, conserved, state.particles);
  } else if (const auto* fluid = dynamic_cast<const LennardJones*>(&equation)) {
    solve_all(*fluid, conserved, state.particles);
  } else {
    solve_each(equation, conserved, state.particles);
  }
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(thermodynamics);

void update_thermodynamics(State& state, Conserved conserved) {
  HWY_DYNAMIC_DISPATCH(thermodynamics)(state, conserved);
  const Particles& particles = state.particles;
  for (std::size_t k = 0; k < particles.count; ++k) {
    if (!(particles.temperature[k] > 0) ||
        !std::isfinite(particles.pressure[k] + particles.motion[k].w)) {
      break_down(state, k, "left the domain of the equation of state");
    }
  }
}
}  // namespace sdpd
#endif
