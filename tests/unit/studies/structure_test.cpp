#include "studies/protocols/equilibrium/structure.hpp"
#include "studies/harness/integrators/built_in.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <numeric>

#include "engine/observables.hpp"
#include "studies/catalogue/ideal_consistency/study.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd {
namespace {

const Case box{.dt = 0.2, .cells = {6, 7, 8}};

TEST(BraggPeak, IsOneOnALatticeAndSmallOnceItMelts) {
  Simulation fluid = starting_simulation(box, default_scheme, {1});
  EXPECT_NEAR(bragg_peak(fluid.system.particles(), fluid.system.box()), 1, 1e-12);
  fluid.advance(100);
  EXPECT_LT(bragg_peak(fluid.system.particles(), fluid.system.box()), 20.0 / 336);
}

TEST(RivalStructures, EachReplicaKeepsItsOwnLatePressure) {
  Outcome outcome{{nullptr, box}};
  for (const double frozen : {1.004, 0.968, 0.97}) {
    std::vector<double> pressures(100, frozen);
    pressures[0] = 2;
    const std::vector<double> constant(100, 1);
    outcome.replicas.push_back(
        {{"pressure", pressures}, {"energy_mean", constant}, {"t_kin", constant}});
  }
  const std::vector<double> pressures = ideal_consistency::replica_pressures_Pa(outcome);
  EXPECT_NEAR(pressures.front() / units_of(box).pressure_Pa(), 0.968, 1e-12);
  EXPECT_NEAR(pressures.back() / units_of(box).pressure_Pa(), 1.004, 1e-12);
}

TEST(BraggPeak, FallsByTheSquareOfTheCosineOfADisplacement) {
  System lattice = starting_simulation(box, default_scheme, {1}).system;
  std::vector<ParticleState> particles = lattice.particles();
  // A sixth of a period either way, along every axis, halves each first peak's amplitude.
  std::vector<ParticleState> split;
  for (ParticleState particle : particles) {
    particle.position += {1.0 / 6, 1.0 / 6, 1.0 / 6};
    split.push_back(particle);
    particle.position -= {1.0 / 3, 1.0 / 3, 1.0 / 3};
    split.push_back(particle);
  }
  EXPECT_NEAR(bragg_peak(split, lattice.box()), 0.25, 1e-12);
}

TEST(VirialShares, AddUpToThePressureTimesTheVolume) {
  Simulation fluid = starting_simulation(box, default_scheme, {1});
  fluid.advance(20);
  const std::vector<double> shares = virial_shares(fluid.system);
  const Observables now = observe(fluid.system);
  // The pressure counts 3N − 3 degrees of freedom.
  EXPECT_NEAR(std::reduce(shares.begin(), shares.end()) + now.kinetic_temperature,
              336 * now.pressure, 1e-4);
}

}  // namespace
}  // namespace sdpd
