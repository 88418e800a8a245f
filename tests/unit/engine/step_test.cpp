#include <gmock/gmock.h>

#include <algorithm>
#include <random>
#include <set>

#include "engine/observables.hpp"
#include "engine/schemes/relaxation.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "tests/unit/engine/fluids.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<Turn> turns_of_next_step(Simulation copy) {
  copy.scheme.steps.pop_back();
  copy.advance(1);
  std::vector<Turn> turns;
  copy.system.for_each_pair([&](const Pair& pair) {
    turns.push_back({pair.i.index, pair.j.index, pair.gaussian, pair.heat_gaussian});
  });
  return turns;
}

double largest_difference(System& system, const auto& expected) {
  double largest = 0;
  const std::vector<ParticleState> particles = system.particles();
  for (std::size_t k = 0; k < particles.size(); ++k) {
    const double difference = length(particles[k].velocity - expected[k].velocity) +
                              std::abs(particles[k].energy - expected[k].energy);
    if (!(difference <= largest)) largest = difference;
    if (std::isnan(largest)) break;
  }
  return largest;
}

TEST(Step, MatchesThePlainScalarStepOnEveryInstructionSet) {
  Case cold_argon = argon_case();
  cold_argon.temperature_K = 110;
  cold_argon.density_kg_m3 = 1300;
  cold_argon.dt = 0.01;
  // The terms of its energy nearly cancel, and its particles lie on both sides of 100 K.
  Case liquid_argon = cold_argon;
  liquid_argon.temperature_K = 100;
  liquid_argon.density_kg_m3 = 1420;
  liquid_argon.K = 17;
  Case conducting_argon = argon_case();
  conducting_argon.conductivity_W_m_K = 1;
  Case conducting_dpde = soft_case("dpde");
  conducting_dpde.heat_friction = 3;
  // The built-in sweep's coefficients are in single precision. A plain pair update has double
  // precision throughout.
  constexpr double single_bound = 1e-6, double_bound = 1e-12, newton_bound = 1e-10;
  const std::pair<Case, double> cases[] = {
      {Case{}, double_bound},
      {Case{.eos = "ideal-printed", .kernel = "lucy", .K = 50, .bulk_viscosity_Pa_s = 1e-3},
       double_bound},
      {Case{.kernel = "wendland", .conductivity_W_m_K = 0.3}, double_bound},
      {Case{.eos = "tait", .dt = 0.03, .conductivity_W_m_K = 0.6}, newton_bound},
      {soft_case("dpd"), double_bound},
      {soft_case("dpde"), double_bound},
      {conducting_dpde, double_bound},
      {conducting_argon, newton_bound},
      {argon_case(), newton_bound},
      {cold_argon, newton_bound},
      {liquid_argon, newton_bound}};
  for (const auto& [parameters, bound] : cases) {
    const Simulation start = disordered(parameters);
    Simulation copy = start;
    const PlainSystem scalar = plain_copy(asked_fluid(parameters), copy.system.configuration());
    on_every_instruction_set([&, bound = bound](const std::string& set) {
      Simulation engine = start;
      PlainSystem plain = scalar;
      plain.kick(engine.time_step / 2);
      plain.drift(engine.time_step);
      plain.kick(engine.time_step / 2);
      plain.sweep(engine.time_step, turns_of_next_step(engine));
      const auto difference_with = [&](Step dissipation) {
        Simulation stepped = engine;
        stepped.scheme.steps.back() = std::move(dissipation);
        stepped.advance(1);
        return largest_difference(stepped.system, plain.particles());
      };
      EXPECT_LT(difference_with(sweep(whole)), single_bound) << set;
      EXPECT_LT(difference_with(sweep(whole, shardlow_update)), bound) << set;
      EXPECT_LT(difference_with(sweep<shardlow_update>(whole)), bound) << set;
    });
  }
}

TEST(Step, TheScalarPairUpdateMatchesTheVectorisedOne) {
  System fast = disordered({}).system, plain = fast;
  fast.sweep(0.13, PairOrder::backward);
  plain.sweep(0.13, shardlow_update, PairOrder::backward);
  EXPECT_LT(largest_difference(fast, plain.configuration().particles), 1e-6);
}

TEST(Step, APairUpdateSeesTheStateThatEarlierPairsLeft) {
  Case with_walls = argon_case();
  with_walls.piston_velocity_m_s = 100;
  for (const Case& parameters : {Case{}, with_walls}) {
    const System start = disordered(parameters).system;
    on_every_instruction_set([&](const std::string& set) {
      System system = start;
      std::vector<ParticleState> known = system.particles();
      const SweepCounts before = system.sweep_counts();
      std::uint64_t calls = 0;
      double largest = 0;
      system.sweep(
          parameters.dt, [&](const Pair& pair, double duration) -> std::optional<Exchange> {
            for (const PairMember& member : {pair.i, pair.j}) {
              const ThermoState at = pair.equation_of_state->with_energy(
                  {member.density}, {known.at(member.index).energy}, {member.thermo.temperature});
              largest = std::max({largest, length(member.velocity - known[member.index].velocity),
                                  std::abs(member.thermo.temperature / at.temperature - 1),
                                  std::abs(member.thermo.entropy - at.entropy),
                                  std::abs(member.thermo.pressure - at.pressure),
                                  std::abs(member.thermo.heat_capacity / at.heat_capacity - 1)});
            }
            if (++calls % 3 == 0) return std::nullopt;
            const Exchange exchange = shardlow_update(pair, duration);
            known[pair.i.index].velocity += exchange.impulse;
            known[pair.j.index].velocity -= exchange.impulse;
            known[pair.i.index].energy += exchange.heat_i;
            known[pair.j.index].energy += exchange.heat_j;
            return exchange;
          });
      EXPECT_LT(largest, 1e-8) << set;
      EXPECT_LT(largest_difference(system, known), 1e-13) << set;
      EXPECT_EQ(system.sweep_counts().attempted - before.attempted, calls);
      EXPECT_EQ(system.sweep_counts().refused - before.refused, calls / 3);
    });
  }
}

TEST(Step, AskingForTheVirialChangesNoBit) {
  on_every_instruction_set([&](const std::string& set) {
    System asked = disordered({}).system, left = asked;
    EXPECT_GT(asked.virial(), 0);
    asked.kick(0.1);
    left.kick(0.1);
    EXPECT_EQ(largest_difference(asked, left.particles()), 0) << set;
  });
}

TEST(Step, ForcesAreTheGradientOfTheEnergyAtFixedEntropy) {
  Case with_walls = argon_case();
  with_walls.piston_velocity_m_s = 0;
  Case frozen = argon_case();
  frozen.temperature_K = 90;
  frozen.density_kg_m3 = 1400;
  frozen.dt = 0.005;
  for (const Case& parameters :
       {Case{}, Case{.kernel = "lucy"}, argon_case(), with_walls, frozen, soft_case("dpde")}) {
    // Along the velocities: dU/dt = −Σ F·v.
    System system = disordered(parameters).system, kicked = system;
    kicked.kick(1);
    const std::vector<ParticleState> before = system.particles(), after = kicked.particles();
    double power = 0;
    for (std::size_t k = 0; k < before.size(); ++k) {
      power += dot(after[k].velocity - before[k].velocity, before[k].velocity);
    }
    const auto energy_after = [&](double time) {
      System moved = system;
      moved.drift(time);
      return observe(moved).total_energy;
    };
    EXPECT_GT(std::abs(power), 1e-3);
    EXPECT_NEAR((energy_after(1e-5) - energy_after(-1e-5)) / 2e-5, -power, 1e-5);
  }
}

void expect_all_pairs_found(Vec3 box, double crowding, std::size_t count) {
  std::mt19937_64 random(count);
  std::uniform_real_distribution<double> unit;
  Configuration start{box};
  for (std::size_t k = 0; k < count; ++k) {
    // Centred on a corner, so that a crowd straddles every face.
    const auto along = [&](double side) { return (unit(random) - 0.5) * side / crowding; };
    start.particles.push_back({{along(box.x), along(box.y), along(box.z)}, {}, 1});
  }
  std::multiset<std::pair<std::size_t, std::size_t>> expected;
  const PlainSystem plain = plain_copy(asked_fluid({}), start);
  for (const PlainPair& pair : plain.pairs()) expected.emplace(pair.j, pair.i);
  on_every_instruction_set([&](const std::string& set) {
    System system(model_of({}), start, {});
    std::multiset<std::pair<std::size_t, std::size_t>> found;
    system.for_each_pair(
        [&](const Pair& pair) { found.insert(std::minmax(pair.i.index, pair.j.index)); });
    EXPECT_TRUE(found == expected) << set << ": " << found.size() << " of " << expected.size();
    const std::vector<ParticleState> particles = system.particles();
    for (std::size_t k = 0; k < count; ++k)
      ASSERT_NEAR(particles[k].density, plain.particles()[k].density, 1e-11);
  });
}

TEST(Neighbours, AreAllPairsInRange) {
  expect_all_pairs_found({5, 5, 5}, 1, 125);
  expect_all_pairs_found({5.001, 5.001, 5.001}, 1, 131);
  expect_all_pairs_found({7.49, 5.2, 7.51}, 1, 250);
  expect_all_pairs_found({40, 6, 21}, 1, 1100);
  expect_all_pairs_found({9, 9, 9}, 1, 2);
  expect_all_pairs_found({10, 10, 10}, 1, 1025);  // One particle is left for the last tiles.
}

TEST(Neighbours, AreFoundInACrowdThatOverflowsTheColours) {
  expect_all_pairs_found({10, 10, 10}, 5, 170);
}

TEST(PairUpdate, HasTheMomentsOfTheOrnsteinUhlenbeckProcess) {
  const ThermoState hot{.temperature = 0.3, .heat_capacity = 6};
  const ThermoState cold{.temperature = 0.1, .heat_capacity = 4};
  Pair pair{.i = {.velocity = {1, 0.5, 0}, .thermo = hot},
            .j = {.velocity = {-1, 0, 0}, .thermo = cold},
            .direction = {1, 0, 0},
            .friction = {3, 1}};
  const double dt = 0.2, d = 0.03 / 0.16 * (1.0 / 6 + 1.0 / 4), theta = 0.03 / 0.4;
  const auto after = [&](Vec3 gaussian) {
    pair.gaussian = gaussian;
    return pair.relative_velocity() + 2 * shardlow_update(pair, dt).impulse;
  };
  // The update is linear in its noise, so these are the exact mean and standard deviation.
  const Vec3 mean = after({}), deviation = after({1, 1, 1}) - mean;
  const double along = std::exp(-2 * 3 * (1 - d) * dt), across = std::exp(-2 * (1 - d) * dt);
  EXPECT_NEAR(mean.x, 2 * along, 1e-15);
  EXPECT_NEAR(mean.y, 0.5 * across, 1e-15);
  EXPECT_NEAR(deviation.x * deviation.x, 4 * theta / (1 - d) * (1 - along * along), 1e-15);
  EXPECT_NEAR(deviation.z * deviation.z, 4 * theta / (1 - d) * (1 - across * across), 1e-15);
}

TEST(Sweep, RefusesWhatWouldMakeAnEnergyNegativeAndStaysExact) {
  Simulation simulation = disordered({.K = 2, .dt = 0.02});
  const Observables before = observe(simulation.system);
  const std::uint64_t refused = simulation.system.sweep_counts().refused;
  for (int sweep = 0; sweep < 20; ++sweep) simulation.system.sweep(0.1);
  const Observables after = observe(simulation.system);
  EXPECT_GT(simulation.system.sweep_counts().refused, refused);
  EXPECT_NEAR(after.total_energy, before.total_energy, 1e-11);
  EXPECT_LT(length(after.momentum), 1e-12);
  for (const ParticleState& particle : simulation.system.particles()) EXPECT_GT(particle.energy, 0);
}

TEST(Start, IsExactlyAtItsTemperatureAndAtRest) {
  for (Case parameters : {Case{}, argon_case()}) {
    parameters.cells = {5, 5, 6};
    Simulation simulation = started(parameters);
    const Observables start = observe(simulation.system);
    EXPECT_NEAR(start.kinetic_temperature, 0.1, 1e-14);
    EXPECT_NEAR(start.internal_temperature, 0.1, 1e-13);
    EXPECT_LT(length(start.momentum), 1e-13);
  }
}

TEST(Restart, ContinuesBitForBit) {
  Case shock = argon_case();
  shock.cells = {5, 5, 9};
  shock.piston_velocity_m_s = 500;
  for (const auto& [parameters, scheme] : {std::pair{Case{.cells = {5, 6, 5}}, "metropolis"},
                                           {shock, "shardlow"},
                                           {soft_case("dpde"), "shardlow"},
                                           {soft_case("dpd"), "strang"},
                                           {tait_case(), "shardlow"}}) {
    Simulation whole_run = started(parameters, scheme), resumed = started(parameters, scheme);
    whole_run.advance(7);
    resumed.system.restore(whole_run.system.save());
    whole_run.advance(7);
    resumed.advance(7);
    EXPECT_EQ(largest_difference(resumed.system, whole_run.system.configuration().particles), 0);
  }
}

TEST(Walls, HoldTheFluidAndDoWorkOnlyWhenMoving) {
  Case parameters = argon_case();
  parameters.cells = {5, 5, 12};
  // The stiff walls start with an energy of 50, which Verlet keeps only to order dt².
  parameters.dt /= 4;
  for (const double speed : {0.0, 500.0}) {
    parameters.piston_velocity_m_s = speed;
    Simulation simulation = started(parameters);
    const double energy = observe(simulation.system).total_energy;
    simulation.advance(240);
    const double gain = observe(simulation.system).total_energy - energy;
    EXPECT_EQ(std::abs(gain) < 0.5, speed == 0) << gain;
    for (const ParticleState& particle : simulation.system.particles()) {
      EXPECT_GT(particle.position.z, simulation.system.piston_position().value_or(NAN) - 0.5);
      EXPECT_LT(particle.position.z, 12.5);
    }
  }
}

TEST(Walls, BothRepelInABoxOfAnyShape) {
  Case parameters = argon_case();
  parameters.piston_velocity_m_s = 0;
  for (const int width : {5, 20}) {
    parameters.cells = {width, 5, 12};
    // On the lattice each particle next to a wall is one spacing from it, with an energy of 1.
    EXPECT_NEAR(started(parameters).system.wall_energy(), 2 * width * 5, 1e-9);
  }
}

TEST(Breakdown, NamesStepParticleAndRemedy) {
  for (Case parameters : {Case{}, argon_case()}) {
    parameters.cells = {5, 5, 5};
    parameters.dt = 3;
    on_every_instruction_set([&](const std::string& /*set*/) {
      EXPECT_THAT([&] { started(parameters).advance(200); },
                  ThrowsMessage<Breakdown>(testing::AllOf(
                      HasSubstr("at step "), HasSubstr("particle "), HasSubstr("smaller dt"))));
    });
  }
}

TEST(Breakdown, FollowsAnEnergyOutsideTheDomain) {
  for (const double heat : {-1e3, 1.0 * NAN, 1.0 * INFINITY}) {
    for (const Case& parameters : {Case{}, argon_case()}) {
      System system = disordered(parameters).system;
      std::vector<Gain> gains(system.particles().size());
      gains[17].heat = heat;
      system.apply(gains);
      EXPECT_THAT([&] { system.kick(0.1); }, ThrowsMessage<Breakdown>(HasSubstr("particle 17 ")));
    }
  }
}

}  // namespace
}  // namespace sdpd
