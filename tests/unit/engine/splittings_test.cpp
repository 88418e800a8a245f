#include <gmock/gmock.h>

#include <cmath>

#include "engine/observables.hpp"
#include "tests/unit/engine/fluids.hpp"

namespace sdpd {
namespace {

/// The root mean square of the energy's change in a step.
double energy_error(std::string_view scheme) {
  Simulation simulation = disordered({.dt = 0.2, .cells = {5, 5, 5}}, scheme);
  simulation.time_step = 0.2;
  double squares = 0;
  for (int step = 0; step < 40; ++step) {
    const double before = observe(simulation.system).total_energy;
    simulation.advance(1);
    squares += std::pow(observe(simulation.system).total_energy - before, 2);
  }
  return std::sqrt(squares / 40);
}

TEST(Splittings, EachStageLowersTheEnergyErrorAndAProjectionRemovesIt) {
  const double two_stage = energy_error("two-stage");
  EXPECT_LT(two_stage, energy_error("shardlow") / 5);
  EXPECT_LT(energy_error("three-stage"), two_stage / 1.5);
  EXPECT_LT(energy_error("projection"), 1e-11);
  EXPECT_LT(energy_error("two-stage-projection"), 1e-11);
}

TEST(Splittings, AProjectionLeavesThePistonsWork) {
  const auto work = [](std::string_view scheme) {
    Simulation simulation = starting_simulation(
        {.dt = 0.05, .cells = {5, 5, 8}, .piston_velocity_m_s = 300}, scheme, {1});
    const double before = observe(simulation.system).total_energy;
    simulation.advance(20);
    return observe(simulation.system).total_energy - before;
  };
  EXPECT_GT(work("shardlow"), 1);
  EXPECT_DOUBLE_EQ(work("projection"), work("shardlow"));
}

}  // namespace
}  // namespace sdpd
