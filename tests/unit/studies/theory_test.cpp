#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>

#include "engine/model/ideal_gas.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/runs.hpp"
#include "studies/theory/linear_waves.hpp"
#include "studies/theory/navier_stokes_shock.hpp"

namespace sdpd {
namespace {

// A monatomic gas, with P = ρT.
const IdealGas gas({.heat_capacity = 1.5, .density = 1});
constexpr double heat_ratio = 5.0 / 3;

double gas_shock_velocity(const PistonProblem& problem) {
  const double half = (heat_ratio + 1) * problem.piston_velocity / 4;
  return half + std::sqrt(half * half + heat_ratio * problem.temperature.value);
}

TEST(Hugoniot, MatchesThePerfectGasFromSoundToStrongShocks) {
  for (const double piston : {1e-3, 0.1, 1.0, 10.0, 300.0}) {
    const PistonProblem problem{{2}, {0.7}, piston};
    const double speed = gas_shock_velocity(problem);
    const double pressure = 2 * 0.7 + 2 * speed * piston;
    const double density = 2 * speed / (speed - piston);
    const ShockedState state = hugoniot_state(gas, problem);
    EXPECT_NEAR(state.shock_velocity / speed, 1, 1e-10) << piston;
    EXPECT_NEAR(state.density / density, 1, 1e-10) << piston;
    EXPECT_NEAR(state.pressure / pressure, 1, 1e-10) << piston;
    EXPECT_NEAR(state.temperature * density / pressure, 1, 1e-10) << piston;
  }
}

TEST(Hugoniot, GivesThePapersRowForArgonAtEverySize) {
  for (const double K : {1.0, 100.0, 25000.0}) {
    Case parameters = papers_shock();
    parameters.K = K;
    const ShockState state = rankine_hugoniot_state(parameters);
    EXPECT_NEAR(state.velocity.value, 1975, 0.5);
    EXPECT_NEAR(state.density.value, 1540, 0.5);
    EXPECT_NEAR(state.pressure.value, 1.47e9, 0.005e9);
    EXPECT_NEAR(state.temperature.value, 969, 0.5);
  }
}

TEST(Hugoniot, RefusesAPistonThatDoesNotAdvance) {
  for (const double piston : {0.0, -1.0, std::nan("")}) {
    EXPECT_THROW(hugoniot_state(gas, {{1}, {1}, piston}), std::domain_error);
  }
}

// In a perfect gas without conduction, μ·dv/dz = −(γ + 1)/2 · ρ0·U · v(v_P − v)/(U − v).
TEST(NavierStokesShock, MatchesThePerfectGas) {
  const PistonProblem problem{{2}, {0.7}, 1.3};
  const double piston = problem.piston_velocity, speed = gas_shock_velocity(problem);
  const double length = (4 * 0.3 / 3 + 0.2) / ((heat_ratio + 1) / 2 * 2 * speed * piston);
  const auto profile = navier_stokes_shock(gas, problem, {.shear = 0.3, .bulk = 0.2});
  for (const auto& [z, velocity, density] : profile) {
    const double exact = length * ((speed - piston) * std::log(2 * (1 - velocity / piston)) -
                                   speed * std::log(2 * velocity / piston));
    ASSERT_NEAR(z, exact, 1e-6);
    ASSERT_NEAR(density * (speed - velocity), 2 * speed, 1e-9);
  }
  EXPECT_NEAR(profile.front().velocity, piston, 1e-5);
  EXPECT_NEAR(profile.back().velocity, 0, 1e-5);
}

// Becker's solution: at κ = μ·c_p the front is that without conduction, stretched by γ.
TEST(NavierStokesShock, MatchesBeckersFrontWithConduction) {
  for (const double piston : {0.1, 1.3, 20.0}) {
    const PistonProblem problem{{2}, {0.7}, piston};
    const auto plain = navier_stokes_shock(gas, problem, {0.3, 0.2});
    const auto becker = navier_stokes_shock(gas, problem, {0.3, 0.2, 0.6 * 2.5});
    const auto faint = navier_stokes_shock(gas, problem, {0.3, 0.2, 1e-7});
    for (std::size_t k = 0; k < plain.size(); ++k) {
      ASSERT_NEAR(becker[k].z, heat_ratio * plain[k].z, 1e-4 * std::abs(plain[k].z)) << piston;
      ASSERT_NEAR(faint[k].z, plain[k].z, 1e-5 * std::abs(plain[k].z)) << piston;
    }
  }
}

TEST(LinearWaves, GoFromKirchhoffsDampingToIsothermalSound) {
  Fluid fluid{std::make_shared<IdealGas>(gas), {}, 0.3, 0.2, 0.7, 2};
  const LinearWaves waves = linear_waves(fluid);
  EXPECT_NEAR(waves.sound_diffusivity(), 0.6 + (heat_ratio - 1) * 2 / 2.5, 1e-7);
  const LongitudinalModes longest = waves.modes(1e-3);
  EXPECT_NEAR(longest.heat_decay / 1e-6, 2 / 2.5, 1e-5);
  EXPECT_NEAR(longest.sound_damping / 1e-6, waves.sound_diffusivity() / 2, 1e-5);
  EXPECT_NEAR(longest.sound_frequency / 1e-3, std::sqrt(heat_ratio * 0.7), 1e-5);
  fluid.conductivity = 1e7;
  EXPECT_NEAR(linear_waves(fluid).modes(0.01).sound_frequency / 0.01, std::sqrt(0.7), 1e-4);
}

TEST(NavierStokesShock, RefusesAnInviscidFluid) {
  EXPECT_THROW(navier_stokes_shock(gas, {{1}, {1}, 1}, {0, 0}), std::domain_error);
}

TEST(NavierStokesShock, HasOnePhysicalWidthAtEverySize) {
  const auto width_m = [](double K) {
    Case parameters = papers_shock();
    parameters.K = K;
    return navier_stokes_profile(parameters).width.value * units_of(parameters).length_m();
  };
  EXPECT_NEAR(width_m(10) / width_m(10000), 1, 1e-6);
}

}  // namespace
}  // namespace sdpd
