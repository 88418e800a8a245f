#include <gmock/gmock.h>

#include <cmath>

#include "engine/observables.hpp"
#include "engine/schemes/built_in.hpp"
#include "studies/harness/statistics/series.hpp"
#include "tests/unit/engine/fluids.hpp"

namespace sdpd {
namespace {

/// The variance of the energies over its exact value, less 1, in a sparse fluid held in place.
Estimate frozen_variance_bias(const Step& dissipation, double dt, int sweeps) {
  constexpr double K = 4, shape = 1.5 * (K - 1);
  const Model model = model_of({.K = K});
  Configuration start = lattice_start(model, {{5, 5, 5}, {1 / K}}, {1});
  // Only nearest neighbours touch, which makes a sweep cheap and each update strong.
  start.box = 1.9 * start.box;
  for (Particle& particle : start.particles) particle.position = 1.9 * particle.position;
  System system(model, start, {1});
  std::vector<double> biases;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    dissipation(system, dt);
    std::vector<double> energies;
    for (const ParticleState& particle : system.particles()) energies.push_back(particle.energy);
    const auto count = static_cast<double>(energies.size());
    biases.push_back(variance_of(energies) / std::pow(mean_of(energies), 2) * (shape + 1 / count) -
                     1);
  }
  return equilibrium_mean({biases});
}

TEST(Metropolis, RemovesTheBiasOfTheGammaLawWithPositionsFrozen) {
  const Estimate plain = frozen_variance_bias(sweep(whole), 1, 3000);
  const Estimate corrected = frozen_variance_bias(metropolis_sweep, 1, 3000);
  EXPECT_GT(plain.value, 8 * plain.std_error);
  EXPECT_LT(std::abs(corrected.value), 4 * corrected.std_error);
  EXPECT_LT(4 * corrected.std_error, plain.value / 2);
}

TEST(Schemes, KeepMomentumAndAllButTheEntropyFormAndTheIsothermalKeepEnergyInTheirDissipation) {
  for (const std::string& name : scheme_names()) {
    Simulation simulation = disordered({}, name);
    const double energy = observe(simulation.system).total_energy;
    simulation.scheme.steps.back()(simulation.system, 0.002);
    const Observables after = observe(simulation.system);
    EXPECT_LT(dot(after.momentum, after.momentum), 1e-24) << name;
    EXPECT_EQ(std::abs(after.total_energy - energy) < 1e-11,
              name != "espanol-revenga" && name != "isothermal")
        << name;
  }
}

/// A sweep's gains, from a state far from equilibrium: the sum of the squared impulses, and the
/// impulses along the velocities.
std::array<Estimate, 2> noise_and_friction(std::string_view scheme, double kinetic_boost,
                                           double dt) {
  Simulation simulation = disordered({.cells = {5, 5, 5}}, scheme);
  std::vector<Gain> boosts;
  for (const ParticleState& particle : simulation.system.particles()) {
    boosts.push_back({kinetic_boost * particle.velocity});
  }
  simulation.system.apply(boosts);
  const std::vector<ParticleState> before = simulation.system.particles();
  std::vector<double> squares, powers;
  for (int trial = 0; trial < 24; ++trial) {
    simulation.system.noise();  // so that the next copy draws other numbers
    System copy = simulation.system;
    simulation.scheme.steps.back()(copy, dt);
    const std::vector<ParticleState> after = copy.particles();
    double square = 0, power = 0;
    for (std::size_t k = 0; k < before.size(); ++k) {
      const Vec3 impulse = after[k].velocity - before[k].velocity;
      square += dot(impulse, impulse);
      power += dot(impulse, before[k].velocity);
    }
    squares.push_back(square);
    powers.push_back(power);
  }
  return {mean_of_independent(squares), mean_of_independent(powers)};
}

TEST(Schemes, AgreeWithThePapersNoiseAndFrictionAtASmallStep) {
  const Estimate noise = noise_and_friction("shardlow", 0, 1e-4)[0];
  const Estimate friction = noise_and_friction("shardlow", 30, 1e-4)[1];
  for (const char* name : {"ser", "espanol-revenga"}) {
    const Estimate noise_ratio = noise_and_friction(name, 0, 1e-4)[0] / noise;
    const Estimate friction_ratio = noise_and_friction(name, 30, 1e-4)[1] / friction;
    for (const Estimate& ratio : {noise_ratio, friction_ratio}) {
      EXPECT_LT(ratio.std_error, 0.03) << name;
      EXPECT_NEAR(ratio.value, 1, 4 * ratio.std_error) << name;
    }
  }
}

TEST(Schemes, ConstantSigmaSamplesTheGammaLawAsTheStepVanishes) {
  const Estimate at_zero_step = 1.5 * frozen_variance_bias(constant_sigma_sweep, 0.01, 10000) -
                                0.5 * frozen_variance_bias(constant_sigma_sweep, 0.03, 3000);
  EXPECT_LT(at_zero_step.std_error, 0.02);
  EXPECT_NEAR(at_zero_step.value, 0, 4 * at_zero_step.std_error);
}

TEST(Schemes, SphOnlyEverTurnsMotionIntoHeat) {
  Simulation simulation = disordered({}, "sph");
  const double before = observe(simulation.system).kinetic_temperature;
  simulation.advance(30);
  EXPECT_LT(observe(simulation.system).kinetic_temperature, before / 100);
}

TEST(Schemes, OneThatThrowsIsNamedWithItsStep) {
  Simulation simulation = started({.cells = {5, 5, 5}});
  simulation.scheme = {"mine", {[](System&, double) { throw std::runtime_error("no"); }}};
  EXPECT_THAT([&] { simulation.advance(1); },
              testing::ThrowsMessage<Breakdown>("the scheme 'mine' threw at step 1: no"));
}

}  // namespace
}  // namespace sdpd
