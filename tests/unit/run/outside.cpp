#include <gmock/gmock.h>

#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/integrators/frames.hpp"
#include "studies/harness/integrators/outside/description.hpp"
#include "studies/harness/integrators/outside/parameters.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/protocols/probes/probe.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

XyzFrame first_frame_of(const std::string& text) {
  Lines lines(text);
  lines.next();
  return read_xyz_frame(std::stoul(text),
                        [&] { return lines.next() ? std::optional(lines.line()) : std::nullopt; });
}

TEST(StoredFormats, EngineDescription) {
  const EngineDescription engine =
      parse_description(read_text(stored_format("1/engine/description.txt")), "stored");
  EXPECT_THAT(engine.kernels, testing::ElementsAre("lucy", "cubic"));
  EXPECT_THAT(engine.files, testing::ElementsAre("a.out", "my source.f90"));
  EXPECT_TRUE(engine.has_walls && engine.has_bulk_viscosity && engine.is_isothermal &&
              engine.has_noise && engine.has_papers_equations);
  EXPECT_EQ(engine.digits, 9);
  EXPECT_EQ(engine.patience_s, 20);
  EXPECT_FALSE(engine.can(Ability::constant_energy));
}

TEST(Contract, NeedsOnlyTheModelAndTheFiles) {
  const EngineDescription least = parse_description("model=dpd\nfile=a", "");
  EXPECT_TRUE(least.name.empty() && least.has_noise && !least.can(Ability::second_leg));
  EXPECT_EQ(name_from("/codes/my dpd/./run"), "my-dpd");
  EXPECT_EQ(name_from("/codes/wrap_it.py"), "wrap-it");
  const EngineDescription most =
      parse_description("model=dpd\nfile=a\nreports=pressure\nsecond_leg=yes\nnoise=none", "");
  EXPECT_TRUE(most.reports_pressure && most.can(Ability::second_leg));
  EXPECT_FALSE(most.reports_temperature || most.can(Ability::thermal_noise));
}

TEST(Contract, GivesConductionAndABodyForceOnlyToAnEngineThatTakesThem) {
  const std::string text = "contract=1\nname=a\nkernels=wendland\neos=ideal\ndigits=9\nfile=a\n";
  const EngineDescription older = parse_description(text, "");
  const EngineDescription newer = parse_description(text + "conductivity=yes\nbody_force=yes", "");
  for (const Ability ability : {Ability::conduction, Ability::body_force}) {
    EXPECT_TRUE(newer.can(ability) && !older.can(ability));
  }
}

TEST(Contract, TakesNoFluidFromAnEngineOfDpd) {
  const std::string text = "contract=1\nname=a\ndigits=9\nfile=a\nmodel=";
  EXPECT_TRUE(parse_description(text + "dpde\nconductivity=yes", "").can(Ability::conduction));
  EXPECT_FALSE(parse_description(text + "dpd", "").can(Ability::constant_energy));
  for (const char* const rest :
       {"dpde\neos=ideal", "dpde\nisothermal=yes", "dpd\nconductivity=yes"}) {
    EXPECT_THAT([&] { parse_description(text + rest, ""); },
                ThrowsMessage<InputError>(HasSubstr("does not go with model=")));
  }
  EXPECT_THROW(parse_description(text + "sdpd", ""), InputError);
}

TEST(Contract, GivesDpdeItsOwnEnergiesAndCoefficients) {
  // At K = 4 and r_c = 2, the temperature is 1/4 and DPD's unit of time is 4.
  const Case state{
      .K = 4, .support = 2, .model = "dpde", .repulsion = 24, .friction = 8, .heat_friction = 64};
  const std::string frame =
      "2\nProperties=pos:R:3:velo:R:3:internal_energy:R:1\n1 1 1 0 0 0 1\n2 1 1 0 0 0 3\n";
  System system = system_in(first_frame_of(frame), {{5, 5, 5}}, model_of(state), {});
  EXPECT_THAT(parameters_text(state, system, {}),
              testing::EndsWith("model=dpde\ncutoff=2\ntemperature=0.25\nrepulsion=3\nfriction=2\n"
                                "noise_amplitude=1\nheat_capacity=4\nheat_friction=1\n"));
  EXPECT_NEAR(first_frame_of(frame_text(system, {}, units_of(state), 17)).rows.at(1).energy, 3,
              1e-14);

  // With w = 1/2, and θ = 1/4 and 3/4.
  const PlainSystem plain = plain_copy(asked_fluid(state), system.configuration());
  const PairTerms terms = plain.terms(plain.pairs().at(0));
  const double gap =
      plain.particles()[1].thermo.temperature - plain.particles()[0].thermo.temperature;
  EXPECT_NEAR(plain.mechanics().forces[1].x, 1.5, 1e-13);
  EXPECT_NEAR(terms.noise.along, 0.25, 1e-13);
  EXPECT_NEAR(terms.friction.along, 0.25 * (4 + 4.0 / 3) / 4, 1e-13);
  EXPECT_NEAR(terms.conductance * gap, 0.25 * (4 - 4.0 / 3), 1e-13);
}

TEST(StoredFormats, EngineInput) {
  const Case state{.eos = "tait", .dt = 0.25, .steps = 40, .thermo_every = 8};
  System system = system_in(first_frame_of(read_text(stored_format("1/engine/start.xyz"))),
                            {{5, 6, 30}, Walls{0.5, 12.5}}, model_of(state), {});
  EXPECT_NEAR(system.piston_position().value(), 12.5, 1e-12);
  const ParticleState second = system.particles().at(1);
  EXPECT_NEAR(length(second.position - Vec3{2, 2, 14}), 0, 1e-12);
  EXPECT_NEAR(length(second.velocity - Vec3{-0.25, 0.5, 1}), 0, 1e-12);
  EXPECT_NEAR(second.energy, 14.5, 1e-12);

  const auto on_one_line = [](const std::string& text) {
    return joined(parts_of(text, "\n"), " ");
  };
  const std::string written = on_one_line(parameters_text(state, system, {6}));
  const std::string stored = on_one_line(read_text(stored_format("1/engine/parameters.txt")));
  for (const auto& [key, text] : entries_of(stored)) {
    const std::string_view ours = value_of(entries_of(written), {folded(key)}).value_or("");
    if (const auto number = parse_number(text)) {
      EXPECT_NEAR(parse_number(ours).value_or(-1), *number, 1e-8 * *number) << key;
    } else {
      EXPECT_EQ(ours, text);
    }
  }
}

TEST(EngineDescription, NamesTheLineAndTheCauseOfARefusal) {
  const std::string sound = "contract=1\nname=a\nkernels=lucy\neos=ideal\nfile=a\n";
  const std::pair<std::string, std::string> refusals[] = {
      {"model=dpd\n", "file= is missing"},
      {sound + "reports=energy\n", "temperature, pressure"},
      {"contract=2\n", "line 1: \"contract=2\": this sdpd speaks version 1"},
      {sound + "digits=3\n", "line 6"},
      {sound + "wall=yes\n", "walls"},
      {sound + "walls=1\n", "no, yes"},
      {sound + "eos=tait\n", "twice"},
      {"name=<b>\n", "letters"},
      {"kernels=quintic\n", "cubic, lucy"},
      {"Compiling...\n", "key=value"}};
  for (const auto& refusal : refusals) {
    EXPECT_THAT([&] { parse_description(refusal.first, "it"); },
                ThrowsMessage<InputError>(HasSubstr(refusal.second)));
  }
}

TEST(XyzFrame, TakesItsColumnsInAnyOrderAndFortransNumbers) {
  const XyzFrame frame = first_frame_of(
      "1\nProperties=internal_energy:R:1:velo:R:3:id:I:1:pos:R:3\n"
      " 1.5D+00 -0.0012345d-3 2.0-100 +3 7\t4 5 6 \n");
  EXPECT_THAT(frame.rows.at(0).position, testing::ElementsAre(4, 5, 6));
  EXPECT_THAT(frame.rows.at(0).velocity, testing::ElementsAre(-0.0012345e-3, 2e-100, 3));
  EXPECT_EQ(frame.rows.at(0).energy, 1.5);
  EXPECT_EQ(frame.digits, 5);
}

TEST(Lammps, HasThePressureForcesAndTheFrictionOfTheIsothermalScheme) {
  const std::filesystem::path folder = SDPD_SOURCE_DIR "/reference_data/lammps";
  const Table table = Table::read(folder / "forces.csv");
  const auto stored = [&](const std::string& force, double scale) {
    std::vector<Vec3> all;
    for (std::size_t row = 0; row < table.rows(); ++row) {
      const auto at = [&](const char* axis) {
        return table.number(row, table.column(force + axis));
      };
      all.push_back(scale * Vec3{at("_x"), at("_y"), at("_z")});
    }
    return all;
  };
  const auto impulses = [](const std::vector<Change>& changes) {
    std::vector<Vec3> all(changes.size());
    std::ranges::transform(changes, all.begin(), &Change::impulse);
    return all;
  };
  const auto isothermal = built_in_integrator("isothermal");
  Case state{.eos = "tait", .kernel = "lucy", .dt = 1e-5};
  const Configuration start =
      system_in(first_frame_of(read_text(folder / "start.xyz")), {{5, 5, 6}}, model_of(state), {})
          .configuration();
  ASSERT_EQ(table.rows(), start.particles.size());

  // The densities that LAMMPS got have nine digits, and the pressure magnifies their error.
  const double sound_speed = 1500 / si_units(units_of(state)).speed_m_s;
  const auto pushed = Twins(inviscid(state), *isothermal, start, {}).advance(1).even;
  EXPECT_LT(
      relative_error(impulses(pushed), stored("pressure", sound_speed * sound_speed * state.dt)),
      1e-6);
  // The pairs are updated in turn, which leaves an error of the order of the strength.
  constexpr double strength = 1e-8;
  const auto slowed = Twins(frozen(state, strength), *isothermal, start, {}).advance(1).odd;
  EXPECT_LT(relative_error(impulses(slowed), stored("friction", strength)), 1e-6);
}

}  // namespace
}  // namespace sdpd
