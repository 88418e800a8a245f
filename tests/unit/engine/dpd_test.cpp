#include "studies/harness/study/dpd.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <fstream>

#include "engine/observables.hpp"
#include "engine/plugin.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "tests/unit/engine/fluids.hpp"

namespace sdpd {
namespace {

/// Forces that LAMMPS gave, in reduced units.
struct StoredForces {
  System system;
  std::vector<Vec3> repulsion, friction;
};

StoredForces lammps_forces(const std::string& name) {
  const Case state = soft_case(name);
  const Model model = model_of(state);
  const double energy = 1 / state.K, force = energy / state.support;
  Configuration start{.box = {4, 4, 4}};
  std::vector<double> thetas;
  std::vector<Vec3> repulsion, friction;
  std::ifstream file(SDPD_SOURCE_DIR "/tests/unit/engine/fixtures/lammps-forces.txt");
  const auto next = [&](double unit) {
    Vec3 vector;
    file >> vector.x >> vector.y >> vector.z;
    return unit * vector;
  };
  while (file >> std::ws, file.good()) {
    start.particles.push_back({next(state.support), next(std::sqrt(energy))});
    file >> thetas.emplace_back();
    repulsion.push_back(next(force));
    const Vec3 in_dpd = next(force), in_dpde = next(force);
    friction.push_back(name == "dpd" ? in_dpd : in_dpde);
  }
  const PlainSystem plain = plain_copy(asked_fluid(state), start);
  for (std::size_t k = 0; k < thetas.size(); ++k) {
    start.particles[k].energy =
        state.K * thetas[k] * energy +
        soft_repulsion_of(model)->potential_energy({plain.particles()[k].density});
  }
  return {System(model, start, {1}), repulsion, friction};
}

std::vector<Vec3> velocity_gaps(System a, System b, double unit) {
  const std::vector<ParticleState> first = a.particles(), second = b.particles();
  std::vector<Vec3> gaps(first.size());
  for (std::size_t k = 0; k < gaps.size(); ++k)
    gaps[k] = 1 / unit * (first[k].velocity - second[k].velocity);
  return gaps;
}

TEST(Dpd, HasTheRepulsionAndFrictionOfLammps) {
  for (const char* const name : {"dpd", "dpde"}) {
    on_every_instruction_set([&](const std::string& set) {
      auto [system, repulsion, friction] = lammps_forces(name);
      ASSERT_EQ(repulsion.size(), 64);
      System kicked = system;
      kicked.kick(1);
      EXPECT_LT(relative_error(velocity_gaps(kicked, system, 1), repulsion), 1e-10) << name << set;

      std::vector<Vec3> shown(friction.size());
      system.for_each_pair([&](const Pair& pair) {
        const Vec3 drag = paper_coefficients(pair).gamma * pair.friction.parallel *
                          pair.parallel_part(pair.relative_velocity());
        shown[pair.i.index] -= drag;
        shown[pair.j.index] += drag;
      });
      EXPECT_LT(relative_error(shown, friction), 1e-10) << name << set;

      // A twin at rest has the same noise. Over √dt the noise also changes the temperatures.
      constexpr double dt = 1e-5;
      Configuration still = system.configuration();
      System moving(system.model(), still, {2});
      for (Particle& particle : still.particles) particle.velocity = {};
      System at_rest(system.model(), still, {2});
      moving.sweep(dt);
      at_rest.sweep(dt);
      std::vector<Vec3> swept = velocity_gaps(moving, system, dt);
      const std::vector<ParticleState> noise = at_rest.particles();
      for (std::size_t k = 0; k < swept.size(); ++k) swept[k] -= 1 / dt * noise[k].velocity;
      EXPECT_LT(relative_error(swept, friction), 3e-3) << name << set;
    });
  }
}

TEST(Dpd, ConductsWithTheMeanAndNoiseOfItsEquation) {
  Case state = soft_case("dpde");
  state.heat_friction = 2;
  constexpr double dt = 1e-9;
  const double kappa = dpd_coefficients(state).heat_friction;
  disordered(state).system.for_each_pair([&](const Pair& pair) {
    const double strength = kappa * std::pow(1 - pair.distance / state.support, 2);
    const auto theta = [&](const PairMember& one) {
      return one.thermo.temperature * (state.K + 1) / state.K;
    };
    const auto [mean, deviation] = pair.heat_flow(dt);
    EXPECT_NEAR(mean / dt, strength * (1 / theta(pair.i) - 1 / theta(pair.j)), 1e-8);
    EXPECT_NEAR(deviation * deviation / dt, 2 * strength, 1e-8);
  });
}

TEST(Dpd, EverySchemeKeepsDpdesEnergyAndDpdsBath) {
  for (const char* const model : {"dpd", "dpde"}) {
    Case state = soft_case(model);
    state.cells = {4, 4, 4};
    const System start = disordered(state).system;
    for (const std::string& name : scheme_names()) {
      Simulation run{start, make_scheme(name), 1e-4};
      const double energy = observe(run.system).total_energy;
      run.advance(3);
      const Observables after = observe(run.system);
      if (state.model == "dpd" || name == "isothermal") {
        EXPECT_NEAR(after.internal_temperature, 0.1, 1e-14) << name;
      } else {
        EXPECT_NEAR(after.total_energy, energy, name == "espanol-revenga" ? 1e-2 : 1e-9) << name;
      }
    }
  }
}

TEST(Dpd, IsExactForAPairSoMetropolisRefusesNothing) {
  Case state = soft_case("dpd");
  state.K = 1e14;
  state.dt = 0.01 * dpd_time_unit(state);
  Simulation run = disordered(state, "metropolis");
  run.advance(10);
  EXPECT_EQ(run.system.sweep_counts().refused, 0);
}

TEST(Dpd, RefusesASchemeThatReplacesItsEquationOfState) {
  const Scheme scheme{.name = "gas", .adjust_model = [](Model& model) {
                        model.equation_of_state = model_of({}).equation_of_state;
                      }};
  EXPECT_THROW(model_of(soft_case("dpde"), scheme), InputError);
}

}  // namespace
}  // namespace sdpd
