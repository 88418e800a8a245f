// Files as other programs write them, and the numbers that the checks must find in them.

#include "tests/unit/check/files.hpp"

namespace sdpd::checking {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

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
           {"sets-a.xvg", "Solute", 200, 329.9545},
           {"gcmc.xyz", "energy", 392, -1.9672424},
           {"esc-check.xyz", "energy", 80, -7.0050088},
           {"clash.xyz", "energy", 320, -1.9999906, "the frames have one too, -7.99"},
           {"clash.xyz", "frame.energy", 80, -8.0027271},
           {"dlmeso-table.txt", "temperature", 200, 0.99953513, "rolling averages"},
           {"plain5.xyz", "pos[1]", 180, 4.3070556},
           {"gpumd-thermo.out", "T", 120, 298.74138},
           {"pad", "v", 2000, 5.0184003},
           {"units-row.csv", "t_kin_K", 40, 997.55953},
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
  EXPECT_THAT(refusal_of([] { check_mean(field({"sum.xvg"}), {{"Potential"}}); }),
              HasSubstr("3 legends for 1 column"));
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
  EXPECT_EQ(field({"echo_screen_dt0.001.log"})[0].conditions.time_step.value, 0.001);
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
