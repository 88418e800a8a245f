#include <gmock/gmock.h>

#include <cmath>

#include "engine/observables.hpp"
#include "engine/schemes/built_in.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "tests/unit/engine/fluids.hpp"

namespace sdpd {
namespace {

/// Next to no friction, so that only conduction changes the energies.
const Case conductor{.cells = {5, 5, 5}, .viscosity_Pa_s = 1e-30, .conductivity_W_m_K = 0.5};

TEST(Conduction, HasTheMomentsOfTheOrnsteinUhlenbeckProcess) {
  const Pair pair{.i = {.thermo = {.temperature = 0.3, .heat_capacity = 6}},
                  .j = {.thermo = {.temperature = 0.1, .heat_capacity = 4}},
                  .conductance = 3};
  const Pair::HeatFlow brief = pair.heat_flow(1e-9), endless = pair.heat_flow(1e3);
  EXPECT_NEAR(brief.mean / 1e-9, 3 * (0.1 - 0.3), 1e-8);
  EXPECT_NEAR(brief.deviation * brief.deviation / 1e-9, 2 * 3 * 0.3 * 0.1, 1e-8);
  EXPECT_NEAR(0.3 + endless.mean / 6, 0.1 - endless.mean / 4, 1e-15);
}

TEST(Conduction, FollowsItsEquationInEveryBuiltInSchemeAndKeepsTheEnergy) {
  constexpr double dt = 1e-7;
  const System start = disordered(conductor).system;
  for (const std::string& name : scheme_names()) {
    if (name == "isothermal") continue;
    System system = start, seen = start;
    const Scheme scheme = make_scheme(name);
    const double duration = name == "strang" ? dt / 2 : dt;
    if (name == "metropolis" || name == "espanol-revenga") seen.noise();  // as they do first
    std::vector<double> heat(seen.particles().size());
    const auto expect = [&](const Pair& pair, double /*duration*/) {
      const double t_i = pair.i.thermo.temperature, t_j = pair.j.thermo.temperature;
      const double noise = name == "sph" ? 0 : pair.heat_gaussian, c = pair.conductance * duration;
      heat[pair.i.index] += c * (t_j - t_i) + std::sqrt(2 * c * t_i * t_j) * noise;
      heat[pair.j.index] -= c * (t_j - t_i) + std::sqrt(2 * c * t_i * t_j) * noise;
      return Exchange{};
    };
    seen.sweep(0, PairUpdate(expect), name == "strang" ? PairOrder::backward : PairOrder::forward);
    scheme.steps.back()(system, dt);
    const std::vector<ParticleState> before = seen.particles(), after = system.particles();
    double error = 0, size = 0;
    for (std::size_t k = 0; k < heat.size(); ++k) {
      error += std::pow(after[k].energy - before[k].energy - heat[k], 2);
      size += heat[k] * heat[k];
    }
    EXPECT_LT(std::sqrt(error / size), 1e-3) << name;
    EXPECT_NEAR(observe(system).total_energy, observe(seen).total_energy, 1e-11) << name;
  }
}

TEST(Conduction, LeavesTheNoiseOfTheMomentaAsItWas) {
  const auto gaussians = [](double conductivity) {
    std::vector<double> all;
    started({.cells = {5, 5, 5}, .conductivity_W_m_K = conductivity})
        .system.for_each_pair([&](const Pair& pair) { all.push_back(pair.gaussian.x); });
    return all;
  };
  EXPECT_EQ(gaussians(0), gaussians(1));
}

TEST(Conduction, RefusesWhatWouldMakeAnEnergyNegativeAndStaysExact) {
  on_every_instruction_set([](const std::string& set) {
    Case tiny = conductor;
    tiny.K = 2;
    System system = started(tiny).system;
    const double before = observe(system).total_energy;
    for (int sweep = 0; sweep < 20; ++sweep) system.sweep(1);
    EXPECT_GT(system.sweep_counts().refused, 0) << set;
    EXPECT_NEAR(observe(system).total_energy, before, 1e-11) << set;
  });
}

// The third moment of the Gamma law, which a large step of the plain update misses.
TEST(Conduction, IsExactAtAnyStepWithMetropolis) {
  Case small = conductor;
  small.K = 3;
  const auto skewness_bias = [&](const Step& dissipation) {
    System system = started(small).system;
    std::vector<double> biases;
    for (int sweep = 0; sweep < 1600; ++sweep) {
      dissipation(system, 1);
      double sum = 0, cubes = 0;
      for (const ParticleState& particle : system.particles()) {
        sum += particle.energy;
        cubes += std::pow(particle.energy, 3);
      }
      // The shares of the total follow Dirichlet's law, of shape 3 for each of 125 particles.
      biases.push_back(cubes / std::pow(sum, 3) / (125 * 3 * 4 * 5 / (375.0 * 376 * 377)) - 1);
    }
    return equilibrium_mean({biases});
  };
  const Estimate plain = skewness_bias(sweep(whole)), corrected = skewness_bias(metropolis_sweep);
  EXPECT_GT(std::abs(plain.value), 8 * plain.std_error);
  EXPECT_LT(std::abs(corrected.value), 4 * corrected.std_error);
}

TEST(Conduction, IsNotClaimedByAPluginsCopyOfABuiltInScheme) {
  Scheme copy = make_scheme(default_scheme);
  EXPECT_NE(copy.conduction, Scheme::Conduction::absent);
  copy.name = "silent copy";
  add_scheme(copy);
  EXPECT_EQ(make_scheme(copy.name).conduction, Scheme::Conduction::absent);
}

TEST(BodyForce, PushesTheTwoHalvesOfTheBoxInOppositeDirections) {
  const Case pushed{.cells = {5, 5, 6}, .body_force_m_s2 = 1e13};
  Simulation simulation = started(pushed);
  System& system = simulation.system;
  const std::vector<ParticleState> before = system.particles();
  simulation.scheme.steps.clear();
  simulation.advance(1);
  const ReducedUnits units = units_of(pushed);
  const double gain = 1e13 * pushed.dt * units.time_s() / units.speed_m_s();
  const std::vector<ParticleState> after = system.particles();
  for (std::size_t k = 0; k < before.size(); ++k) {
    const Vec3 expected{before[k].position.z < 3 ? gain : -gain};
    ASSERT_LT(length(after[k].velocity - before[k].velocity - expected), 1e-13);
  }
}

}  // namespace
}  // namespace sdpd
