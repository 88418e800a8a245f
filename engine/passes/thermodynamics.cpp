// The equation of state of every particle, at its density and its energy or entropy.

#include <cmath>

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/thermodynamics.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/equations-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

/// `solve_from` completes the states of a vector of particles, from the given one on.
void solve_all(Particles& particles, auto solve_from) {
  for (std::size_t k = 0; k < particles.padded_count(); k += lanes) {
    Quads motion = gather(particles.motion.data(), Consecutive{k});
    Thermo at{load(&particles.density[k]),     motion.w, load(&particles.entropy[k]),
              load(&particles.temperature[k]), all(0),   all(0)};
    solve_from(k, at);
    motion.w = at.energy;
    scatter(motion, particles.motion.data(), Consecutive{k});
    store(at.entropy, &particles.entropy[k]);
    store(at.temperature, &particles.temperature[k]);
    store(at.pressure, &particles.pressure[k]);
  }
}

template <class Equation>
void solve_all(const Equation& equation, Conserved conserved, State& state) {
  solve_all(state.particles,
            [&](std::size_t /*first*/, Thermo& at) HWY_ATTR { solve(equation, conserved, at); });
}

void solve_all(const LennardJones& fluid, Conserved conserved, State& state) {
  Particles& particles = state.particles;
  const KeptIsochores kept(fluid, state);
  const LennardJones::Scales scale = fluid.scales();
  // In loops of their own these short steps overlap, and mostly leave the full one only to confirm.
  for (int step = 0; step < 2 && conserved == Conserved::energy; ++step) {
    for (std::size_t k = 0; k < particles.padded_count(); k += lanes) {
      const Real t =
          closer_temperature(kept.of(Consecutive{k}).isochores,
                             load(&particles.temperature[k]) * all(scale.temperature),
                             gather(particles.motion.data(), Consecutive{k}).w * all(scale.energy));
      store(t * all(1 / scale.temperature), &particles.temperature[k]);
    }
  }
  solve_all(particles, [&](std::size_t first, Thermo& at)
                           HWY_ATTR { solve(fluid, kept.of(Consecutive{first}), conserved, at); });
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
    solve_all(*gas, conserved, state);
  } else if (const auto* fluid = dynamic_cast<const LennardJones*>(&equation)) {
    solve_all(*fluid, conserved, state);
  } else if (const SoftRepulsion* repulsion = soft_repulsion_of(state.model)) {
    solve_all(*repulsion, conserved, state);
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
