#include <gmock/gmock.h>

#include <cmath>

#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/verdicts/references.hpp"
#include "studies/protocols/md_reference.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/protocol.hpp"
#include "studies/protocols/piston/runs.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Request with_md_tables() {
  static const Study study{.name = "shock-states", .reference_tables = md_tables};
  return References(default_references(), study, {}, {}).request();
}

double share_behind(double distance, double length) {
  return 1 / (1 + std::exp(distance / length));
}

TEST(FrontPosition, IsFoundBetweenPlanesAndDespiteADistantPulse) {
  for (const double front : {20.0, 33.37, 41.81}) {
    std::vector<ParticleState> particles;
    for (int plane = 0; plane < 80; ++plane) {
      const double z = plane + 0.5;
      const double pulse = plane == 70 ? 2 : 0;
      particles.push_back({{0, 0, z}, {0, 0, 2 * share_behind(z - front, 1.5) + pulse}});
    }
    EXPECT_NEAR(front_position(particles, 2), front, 0.005);
  }
}

TEST(FrontPosition, ThePapersIsASliceAndCanBeATroughFarBehind) {
  std::vector<ParticleState> particles;
  for (int plane = 0; plane < 200; ++plane) {
    const double z = plane + 0.5;
    particles.push_back({{0, 0, z}, {0, 0, 2 * share_behind(z - 120.6, 1)}});
  }
  EXPECT_EQ(papers_front_position(particles, 2, 200, 10, 190), 121);
  particles[4].velocity.z = particles[5].velocity.z = 1;
  EXPECT_EQ(papers_front_position(particles, 2, 200, 10, 190), 121);
  particles[100].velocity.z = particles[101].velocity.z = 1;
  EXPECT_EQ(papers_front_position(particles, 2, 200, 10, 190), 101);
  EXPECT_NEAR(front_position(particles, 2), 120.6, 0.005);
}

/// A front at reduced speed 6, with a logistic profile from density 1 to 1.5.
Samples logistic_front(const Case& parameters, double length) {
  Samples samples = {{"time", {1, 2, 3}}, {"front", {7, 13, 19}}};
  samples["behind"] = samples["ahead"] = std::vector<double>(UniformSum::size, 3);
  samples["behind"][UniformSum::volume] = 2;
  for (int slice = 0; slice < 3 * front_margin(parameters) / slice_width; ++slice) {
    const double z = profile_start(parameters) + (slice + 0.5) * slice_width;
    const double particles = slice == 3 ? 0 : 5;
    samples["slice_particles"].push_back(particles);
    samples["slice_density"].push_back(particles * (1 + share_behind(z - 1, length) / 2));
  }
  return samples;
}

TEST(ShockEstimates, RecoverAKnownFront) {
  const Experiment experiment = shock_scan(with_md_tables()).experiments.front();
  const Case& parameters = experiment.parameters;
  const Outcome outcome{experiment,
                        {logistic_front(parameters, 0.98), logistic_front(parameters, 1.02)}};
  const ShockState state = measured_state(outcome);
  EXPECT_NEAR(state.velocity.value, 6 * units_of(parameters).speed_m_s(), 1e-9);
  EXPECT_NEAR(state.density.value, 1.5 * 1150, 1e-9);

  const ShockProfile profile = measured_profile(outcome);
  EXPECT_NEAR(profile.width.value, 2 * std::log(3), 0.01);
  // Straight lines between slices follow the curve's slope to within a tenth.
  EXPECT_NEAR(profile.width.std_error / (0.02 * 2 * std::log(3)), 1, 0.1);
  EXPECT_NEAR(profile.overshoot.value, 0, 1e-6);
  for (std::size_t i = 0; i < profile.z.size(); ++i) {
    ASSERT_NEAR(profile.density[i].value, 1 + share_behind(profile.z[i], 1) / 2, 1e-3);
  }
}

TEST(ShockEstimates, AreNotNumbersIfNoFrontForms) {
  const Experiment experiment = shock_scan(with_md_tables()).experiments.front();
  const Case& parameters = experiment.parameters;
  const auto integrator = built_in_integrator();
  auto run = integrator->start_on_lattice(parameters, {1});
  Samples samples;
  piston_protocol.observe(parameters, run, samples);
  const Outcome outcome{experiment, {samples, samples}};
  EXPECT_TRUE(std::isnan(measured_state(outcome).velocity.value));
  EXPECT_TRUE(std::isnan(measured_state(outcome).pressure.value));
  EXPECT_TRUE(std::isnan(measured_profile(outcome).width.value));
}

TEST(ShockPlan, HasThePapersBoxAndSizesAtThePaperTier) {
  Request request = with_md_tables();
  request.tier = Tier::paper;
  const ShockScan scan = shock_scan(request);
  EXPECT_EQ(scan.experiments.size(), 12);
  for (const Experiment& experiment : scan.experiments) {
    EXPECT_THAT(experiment.parameters.cells, testing::ElementsAre(16, 16, 212));
  }
}

TEST(ShockPlan, StopsBeforeTheFrontReachesTheWall) {
  for (const char* piston : {"100", "500", "1500"}) {
    const Request request{.settings = {{"piston_velocity", piston}, {"steps", "1000000"}}};
    for (const Experiment& experiment : shock_scan(request).experiments) {
      const Case& parameters = experiment.parameters;
      const double travel = static_cast<double>(parameters.steps) * parameters.dt *
                            rankine_hugoniot_state(parameters).velocity.value /
                            units_of(parameters).speed_m_s();
      EXPECT_NEAR(travel, parameters.cells[2] - wall_margin, 0.2) << piston;
    }
  }
}

TEST(ShockPlan, SaysWhichDefaultCasesItLeavesOut) {
  EXPECT_THAT(shock_scan({.settings = {{"piston_velocity", "1000"}}}).omissions,
              testing::ElementsAre(HasSubstr("viscosity=0.0001")));
  EXPECT_THAT(shock_scan({.settings = {{"piston_velocity", "100"}}}).omissions,
              testing::ElementsAre(HasSubstr("longer box")));
}

TEST(ShockPlan, RefusesWhatItCannotMeasure) {
  const auto refusal = [](const ParameterTexts& settings, const char* words) {
    EXPECT_THAT([&] { shock_scan({.settings = settings}); },
                ThrowsMessage<InputError>(HasSubstr(words)));
  };
  refusal({{"cells", "10"}}, "longer box, such as cells=10,10,");
  refusal({{"viscosity", "1"}}, "longer box");
  refusal({{"steps", "50"}}, "too few times");
  refusal({{"thermo_every", "200"}}, "too few times");
}

// Nothing in the reduction of the LAMMPS runs imposes these.
TEST(MdReference, ConservesMassAndMomentumAcrossTheFront) {
  const Estimate speed = md_shock(with_md_tables(), "shock_velocity");
  const Case shock = papers_shock();
  const double pressure_ahead = model_of(shock).equation_of_state->at({1}, {1 / shock.K}).pressure *
                                units_of(shock).pressure_Pa();
  EXPECT_NEAR(md_shock(with_md_tables(), "shock_density").value * (1 - 500 / speed.value), 1150, 5);
  EXPECT_NEAR(md_shock(with_md_tables(), "shock_pressure").value - 1150 * 500 * speed.value,
              pressure_ahead, 0.015e9);
}

TEST(MdReference, ProfileJoinsTheTwoStates) {
  const MdProfile profile = md_shock_profile(with_md_tables());
  EXPECT_NEAR(profile.density_kg_m3.front(), md_shock(with_md_tables(), "shock_density").value,
              4 * profile.std_error_kg_m3.front());
  EXPECT_NEAR(profile.density_kg_m3.back(), 1150, 4 * profile.std_error_kg_m3.back());
}

TEST(MdReference, EquilibriumPressureIsNearTheEquationOfState) {
  const Case argon = argon_case();
  const double pressure = model_of(argon).equation_of_state->at({1}, {1 / argon.K}).pressure *
                          units_of(argon).pressure_Pa();
  EXPECT_NEAR(md_equilibrium(with_md_tables(), "pressure").value / pressure, 1, 0.01);
}

TEST(MdReference, NamesWhatIsMissing) {
  EXPECT_THAT(
      [] { md_shock(with_md_tables(), "colour"); },
      ThrowsMessage<InputError>(HasSubstr("shock_state.csv: no row for the quantity colour")));
  EXPECT_THAT([] { md_shock_profile({}); },
              ThrowsMessage<InputError>(HasSubstr("shock_profile.csv")));
}

}  // namespace
}  // namespace sdpd
