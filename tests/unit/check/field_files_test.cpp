// Files as other programs write them, and the numbers that the checks must find in them.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "studies/check/checks.hpp"
#include "tests/unit/scratch_folder.hpp"

namespace sdpd::checking {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using Files = std::vector<EngineOutput>;

Files field(std::initializer_list<std::string> names, RunChoice run = {}) {
  Files files;
  for (const std::string& name : names) {
    const std::string path = SDPD_SOURCE_DIR "/tests/unit/check/fixtures/field/" + name;
    files.push_back(read_engine_output(std::filesystem::exists(path) ? path : path + ".gz", run));
  }
  return files;
}

Files written(std::initializer_list<std::string> texts) {
  Files files;
  for (const std::string& text : texts) files.push_back(parse_engine_output(text, "f", {}));
  return files;
}

double value(const Analysis& analysis, const std::string& path) {
  const auto json = nlohmann::json::parse(readout_json(analysis.readout, analysis.results()));
  const auto& found = json.at(nlohmann::json::json_pointer("/" + path));
  return found.is_null() ? std::nan("") : found.get<double>();
}

auto has_note(const char* part) { return Contains(HasSubstr(part)); }

TEST(FieldFiles, GiveTheirRowsAndMean) {
  struct Case {
    const char *file, *column;
    double rows, mean;
    const char* note = nullptr;
  };
  for (const auto& [file, column, rows, mean, note] : std::vector<Case>{
           {"fixprint_late_step.log", "Temp", 61, 1.498002, "passed over 12"},
           {"print_looks_like_a_run.log", "Temp", 101, 0.788379},
           {"dump.yaml", "c_k", 1080, 1.263008, "10 frame(s)"},
           {"run_then_minimize.log", "Temp", 61, 1.498002, "minimise"},
           {"cut_last_row.csv", "Temperature", 119, 299.43681, "partial row"},
           {"restart_overlap.xvg", "Temperature", 120, 299.452, "restart"},
           {"own_trajectory.xyz", "internal_energy", 375, 1.346226, "3 frame(s)"},
           {"run_every.log", "Temp", 61, 1.498002, "joined runs 1-6"},
           {"ave_chunk.dat", "temp", 60, 1.499333, "30 frame(s)"},
           {"fix_print_title.dat", "2", 61, 1.498002},
           {"xmgr_style.xvg", "Temperature", 201, 101.425689},
           {"openmm_energy_first.csv", "Total Energy", 120, -4999.404042},
           {"COLVAR", "temp", 120, 299.452},
           {"cp2k.ener", "Temp", 120, 299.452},
           {"ipi.out", "temperature", 120, 299.452},
           {"hoomd_restart.txt", "kinetic_temperature", 120, 0.998173, "repeated header"}}) {
    SCOPED_TRACE(file);
    const Analysis analysis = check_mean(field({file}), {{column, 0}});
    EXPECT_EQ(value(analysis, "samples"), rows);
    EXPECT_NEAR(value(analysis, "mean"), mean, 1e-6 * std::abs(mean));
    if (note != nullptr) {
      EXPECT_THAT(analysis.findings.notes, has_note(note));
    }
  }
  EXPECT_EQ(field({"print_looks_like_a_run.log"})[0].runs, 1);
  EXPECT_THAT(refusal_of([] { field({"COLVAR_fields_change"}); }),
              HasSubstr(":62: the columns change"));
}

TEST(FieldFiles, GiveTheirTimeStepAndRate) {
  struct Case {
    const char* file;
    std::vector<double> given;
    double time_step, rate;
  };
  for (const auto& [file, given, time_step, rate] :
       std::vector<Case>{{"openmm.csv", {}, 0.002, 0.04996},
                         {"ipi.out", {}, 0.002, 0.04996},
                         {"cp2k.ener", {}, 2, 0.04996e-3},
                         {"hoomd_energy.txt", {0.002}, 0.002, 0.04996}}) {
    const Analysis analysis = check_drift(field({file}), {.time_steps = given});
    EXPECT_EQ(value(analysis, "series/0/dt"), time_step) << file;
    EXPECT_NEAR(value(analysis, "series/0/drift_rate"), rate, 2e-4 * rate) << file;
  }
  EXPECT_EQ(field({"echo_screen_dt0.001.log"})[0].conditions.time_step, 0.001);
}

TEST(Meaning, AnAssumedTimeStepGetsANote) {
  const Analysis analysis =
      check_drift(written({"units lj\nrun 1\nStep TotEng\n0 1\n1 2\nLoop time of 1\n"}), {});
  EXPECT_THAT(analysis.findings.notes, has_note("0.005 assumed"));
}

TEST(Meaning, UnitsThatDifferAreRefused) {
  EXPECT_THAT(
      refusal_of([] {
        check_drift(field({"drift_ps.xvg", "drift_ns.xvg"}), {.time_steps = {0.004, 0.002}});
      }),
      HasSubstr("\"ns\", but \"ps\""));
  const std::string run = "\nrun 1\nStep TotEng\n0 1\n1 2\nLoop time of 1\n";
  EXPECT_THAT(refusal_of([&] {
                check_drift(written({"units real" + run, "units metal" + run}), {});
              }),
              HasSubstr("\"eV\", but \"kcal/mol\""));
  const Files lj = written({"units lj" + run, "units lj\nthermo_modify norm no" + run});
  EXPECT_THAT(refusal_of([&] { check_drift(lj, {}); }), HasSubstr("only one gives its energy per"));
}

TEST(Meaning, AnUnconservedEnergyGetsANote) {
  EXPECT_THAT(check_drift(field({"thermostat.log"}), {}).findings.notes,
              has_note("not conserved under fix \"nvt\""));
  const auto notes = [](const std::string& commands, const std::string& column) {
    const std::string log = commands + "timestep 1\nrun 1\nStep " + column + "\n0 1\n1 2\n";
    return check_drift(written({log + "Loop time of 1\n"}), {}).findings.notes;
  };
  const std::string thermostat = "fix t all nvt temp 1 1 1\n";
  EXPECT_THAT(notes("fix e all eos/cv 1\n", "Econserve"), has_note("DPDE"));
  EXPECT_THAT(notes(thermostat, "Econserve"), Not(has_note("conserved")));
  EXPECT_THAT(notes(thermostat + "unfix t\n", "TotEng"), Not(has_note("conserved")));
  EXPECT_THAT(notes("", "TotEng"), has_note("only without a thermostat"));
}

TEST(Meaning, AnEnergyPerAtomGivesTheTemperature) {
  const Analysis analysis = check_gamma(field({"kineng_per_atom.log"}), {.shape = 160.5});
  EXPECT_NEAR(value(analysis, "temperature_from_mean"), 1.48, 0.03);
  EXPECT_THAT(analysis.findings.notes, has_note("per atom, of 108"));
  const Files ase = written({"Time[ps] Ekin/N[eV]\n0 1\n1 2\n"});
  EXPECT_THAT(refusal_of([&] {
                check_gamma(ase, {{}, 3, {}, 300, Width{1}});
              }),
              HasSubstr("per atom"));
}

TEST(Meaning, BoltzmannsConstantComesFromTheHeading) {
  // CP2K's fixture has Kin. = T/4000 hartree.
  const double shape = 1 / (4000 * 3.166811563e-6);
  const Analysis analysis = check_gamma(field({"cp2k.ener"}), {{.skip = 0}, shape});
  EXPECT_NEAR(value(analysis, "temperature_from_mean"), 299.452, 1e-3);
}

TEST(PrintedDigits, BoundADriftThatTheyHide) {
  const Analysis analysis = check_drift(field({"flat_six_digits.dat"}), {});
  EXPECT_GE(value(analysis, "series/0/drift_rate_std_error"), 0.1);
  EXPECT_TRUE(std::isnan(value(analysis, "largest_step_within_budget")));
  EXPECT_THAT(analysis.findings.notes, has_note("printed digits"));
}

TEST(PrintedDigits, DoNotLowerTheOrder) {
  const Analysis analysis =
      check_drift(field({"rounded_dt0.002.dat", "rounded_dt0.004.dat", "rounded_dt0.008.dat"}), {});
  EXPECT_NEAR(value(analysis, "fluctuation_order"), 2.006, 0.15);
  EXPECT_THAT(analysis.findings.notes, has_note("the orders leave this file out"));
}

TEST(PrintedDigits, IncludeThoseOfSinglePrecision) {
  const Files flat = written({"t e\n0 -278048.593750\n1 -278048.562500\n2 -278048.593750\n"});
  EXPECT_THAT(check_drift(flat, {.time_steps = {1}}).findings.notes, has_note("only 0.031"));
}

TEST(FieldFiles, CleanOnesGetNoNoteFromTheirReader) {
  for (const char* file : {"openmm.csv", "COLVAR", "cp2k.ener", "ipi.out", "dump.yaml",
                           "ave_chunk.dat", "own_trajectory.xyz", "fix_print_title.dat"}) {
    EXPECT_THAT(field({file})[0].notes, IsEmpty()) << file;
  }
}

}  // namespace
}  // namespace sdpd::checking
