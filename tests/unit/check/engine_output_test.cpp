#include "studies/check/formats/engine_output.hpp"

#include <gmock/gmock.h>

#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using Numbers = std::vector<double>;

std::string fixture(const std::string& name) {
  return read_text(SDPD_SOURCE_DIR "/tests/unit/check/fixtures/" + name);
}

EngineOutput parse(const std::string& text) { return parse_engine_output(text, "f", {}); }

EngineOutput parse(const std::string& text, std::size_t run) {
  return parse_engine_output(text, "f", RunRange{run, run});
}

Numbers column(const EngineOutput& output, std::string_view name) {
  return output.table.numbers(output.table.column(name));
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

TEST(LammpsLog, ReadsEachStyleAndSaysWhichRun) {
  const std::string log = fixture("three_styles.lammps");
  EXPECT_EQ(column(parse(log, 1), "Temp"), (Numbers{300.5, 301.5, 302.5}));
  EXPECT_EQ(column(parse(log, 2), "Press"), (Numbers{1.25, 2.25}));
  EXPECT_EQ(column(parse(log, 2), "Step"), (Numbers{20, 30}));
  EXPECT_EQ(column(parse(log), "c_u[1]"), (Numbers{1.25, 1.75}));
  EXPECT_THAT(parse(log).notes, ElementsAre(HasSubstr("the last of 3 runs")));
  EXPECT_THAT(parse(log, 1).notes, ElementsAre(HasSubstr("f:10: passed over 4")));
  EXPECT_THAT(refusal_of([&] { parse(log, 4); }), HasSubstr("no run 4; the file holds 3"));
}

TEST(LammpsLog, FollowsTheTimeStep) {
  const auto step = [](const std::string& commands, const std::string& report = "") {
    return parse(commands + "run 1\nStep Temp\n0 1\nLoop time of 1\n" + report).conditions;
  };
  EXPECT_EQ(step("units real\n").time_step, (Fact<double>{1, "the default of its units"}));
  EXPECT_EQ(parse(fixture("three_styles.lammps"), 2).conditions.time_step.value, 0.5);
  EXPECT_FALSE(step("units real\necho none\n").time_step.is_known());
  // The report gives the last step of a run.
  const std::string round = "Performance: 345600.000 tau/day, 1000.000 timesteps/s\n";
  EXPECT_EQ(step("", round).time_step.value, 0.004);
  EXPECT_FALSE(step("timestep 0.004\n", round).time_step_varies);
  EXPECT_TRUE(step("Time step : 0.005\n", round).time_step_varies);
  EXPECT_FALSE(
      step("", "Performance: 345678.912 tau/day, 1000.000 timesteps/s\n").time_step.is_known());
}

TEST(LammpsLog, NeedsNoStepColumn) {
  EXPECT_EQ(column(parse("run 1\nTemp Press\n 1 2\n 3 4\nLoop time of 1\n"), "temp"),
            (Numbers{1, 3}));
}

TEST(LammpsLog, RefusesADamagedRow) {
  const std::string log = fixture("three_styles.lammps");
  EXPECT_THAT(refusal_of([&] { parse(replaced(log, "301.5", ""), 1); }),
              HasSubstr("f:11: the row"));
  EXPECT_THAT(refusal_of([&] { column(parse(replaced(log, "301.5", "-nan"), 1), "Temp"); }),
              HasSubstr("f:11: column \"Temp\""));
  EXPECT_THAT(refusal_of([] { parse("LAMMPS (1 Jan 2020)\nERROR: no\n"); }),
              HasSubstr("no thermo"));
}

TEST(LammpsDump, ReadsFramesOneAfterAnother) {
  const std::string dump = fixture("particles.dump");
  EXPECT_EQ(column(parse(dump), "c_u"), (Numbers{1.25, 2.25, 3.25, 4.25}));
  EXPECT_EQ(column(parse(dump), "timestep"), (Numbers{0, 0, 100, 100}));
  EXPECT_THAT(refusal_of([&] { parse(replaced(dump, "2 Ar 2.25\n", "")); }), HasSubstr("f:13"));
  EXPECT_THAT(refusal_of([&] { parse(replaced(dump, "2.25\n", "2.25\n3 Ar 1\n")); }),
              HasSubstr("f:14: more rows"));
  EXPECT_THAT(refusal_of([&] { parse(replaced(dump, "c_u", "c_v")); }),
              HasSubstr("columns differ"));
}

TEST(LammpsAverages, ReadsScalarsAndVectors) {
  EXPECT_EQ(column(parse(fixture("scalar.ave")), "v_p"), (Numbers{-3.5, -4.5}));
  EXPECT_EQ(column(parse(fixture("vector.ave")), "c_g[2]"), (Numbers{0.25, 1.25, 0.75, 1.75}));
}

TEST(LammpsDump, InYamlIsToldByItsKeys) {
  const EngineOutput dump = parse(replaced(fixture("particles.yaml"), "creator: LAMMPS\n", ""));
  EXPECT_EQ(column(dump, "c_u"), (Numbers{1.25, 2.25, 3.25, 4.25}));
  EXPECT_EQ(dump.conditions.units.value, "metal");
}

TEST(Xvg, NamesColumnsByLegendOrAxis) {
  const std::string text = fixture("energies.xvg");
  EXPECT_THAT(parse(text).table.header(), ElementsAre("Time (ps)", "Kinetic En.", "Potential"));

  EXPECT_EQ(column(parse(text), "potential"), (Numbers{-40.25, -41.25, -42.25}));
  const std::string sets = "@ yaxis label \"Angle\"\n0 1\n1 2\n&\n0 3\n1 4\n&\n";
  EXPECT_EQ(column(parse(sets), "Angle"), (Numbers{3, 4}));
  EXPECT_EQ(column(parse(sets, 1), "Angle"), (Numbers{1, 2}));
}

const std::string memory_report = "Per MPI rank memory allocation\n";

std::string run_of(const std::string& table, const std::string& command = "run 10") {
  return command + "\n" + memory_report + table + "Loop time of 1\n";
}

EngineOutput joined_runs(const std::string& text) {
  return parse_engine_output(text, "f", RunRange::parse("all"));
}

TEST(LammpsLog, TellsPrintedLinesFromRowsOrRefuses) {
  const std::string padded = "Step Temp\n10000000   1.5\n10000010 7\n10000010   2.5\n";
  EXPECT_EQ(column(parse(run_of(padded)), "Temp"), (Numbers{1.5, 2.5}));
  EXPECT_THAT(refusal_of([] { parse(run_of("Step Temp\n0 1.5\n10 7\n10 2.5\n")); }),
              HasSubstr("f:6: printed lines cannot be told"));
  EXPECT_THAT(refusal_of([] {
                parse("fix p all print 5 \"$s $v\"\n" + run_of("Step Temp\n0 1.5\n5 7\n10 2.5\n"));
              }),
              HasSubstr("a fix prints as many"));
  const std::string printed = "Step Temp\n7 7\n";
  EXPECT_EQ(parse(printed + run_of("Step Temp\n0 1.5\n") + printed).runs, 1);
}

TEST(LammpsLog, PassesOverWhatIsNoDynamics) {
  const std::string dynamics = run_of("Step Temp\n0 1\n10 2\n"), table = "Step Temp\n10 2\n";
  const std::string unechoed = run_of(table, "") + "Minimization stats:\n";
  const std::string no_steps = memory_report + table + "Loop time of 0 on 1 procs for 0 steps\n";
  EXPECT_EQ(column(parse(dynamics + unechoed + no_steps), "Temp"), (Numbers{1, 2}));
  EXPECT_THAT(parse(dynamics + unechoed, 2).notes, Contains(HasSubstr("is a minimisation")));
  EXPECT_THAT(refusal_of([&] { parse(unechoed); }), HasSubstr("only minimisations"));
}

TEST(LammpsLog, JoinsConsecutiveRunsOnly) {
  const std::string first = run_of("Step Temp\n0 1\n10 2\n20 3\n");
  EXPECT_EQ(column(joined_runs(first + run_of("Step Temp\n20 3\n30 4\n")), "Temp"),
            (Numbers{1, 2, 3, 4}));
  EXPECT_EQ(column(joined_runs(first + run_of("Step Temp\n10 5\n20 6\n")), "Temp"),
            (Numbers{1, 5, 6}));
  EXPECT_THAT(refusal_of([&] { joined_runs(first + first); }), HasSubstr("starts anew"));
  EXPECT_THAT(refusal_of([&] { joined_runs(first + run_of("Step Press\n20 3\n")); }),
              HasSubstr("columns change"));
  EXPECT_THAT(refusal_of([&] {
                joined_runs("timestep 1\n" + first + "timestep 2\n" + run_of("Step Temp\n20 3\n"));
              }),
              HasSubstr("time step"));
  EXPECT_THAT(refusal_of([] { RunRange::parse("3-2"); }), HasSubstr("range"));
}

TEST(LammpsLog, ReadsNamesWithBlanks) {
  EXPECT_EQ(column(parse(run_of("Step    Total energy\n0 1\n")), "total energy"), Numbers{1});
  const std::string tight = run_of("Step Total energy\n0 1\n");
  EXPECT_EQ(column(parse("thermo_modify colname 2 \"Total energy\"\n" + tight), "total energy"),
            Numbers{1});
  EXPECT_THAT(refusal_of([&] { parse(tight); }), HasSubstr("holds a blank"));
}

TEST(LammpsAverages, NeedNotHaveTheUsualTitles) {
  const std::string blocks = "mine\n# too\nRow g\n10 2\n1 0.5\n2 1.5\n20 2\n1 2.5\n2 3.5\n";
  EXPECT_EQ(column(parse(blocks), "g"), (Numbers{0.5, 1.5, 2.5, 3.5}));
  const std::string yaml = "# Time-averaged data\n---\nkeywords: ['Step', 'c_t', ]\ndata:\n";
  const EngineOutput restarted = parse(yaml + "  - [1, 1.5, ]\n" + yaml + "  - [2, 2.5, ]\n");
  EXPECT_EQ(column(restarted, "c_t"), (Numbers{1.5, 2.5}));
  EXPECT_THAT(restarted.notes, ElementsAre());
}

TEST(Xyz, ReadsAtomsAndTheNumbersOfTheirFrame) {
  const EngineOutput extended = parse(fixture("particles.xyz"));
  EXPECT_EQ(column(extended, "pos[1]"), (Numbers{0.5, 1.5, 0.5, 1.5}));
  EXPECT_EQ(column(extended.others.at(0), "energy"), (Numbers{-1.5, -2.5}));
  const EngineOutput cp2k = parse("1\n i =  5, time =  2.5, E =  -3.5\nAr 0 0 0\n");
  EXPECT_EQ(column(cp2k, "Step"), Numbers{5});
  EXPECT_EQ(column(cp2k.others.at(0), "E"), Numbers{-3.5});
  EXPECT_EQ(column(parse("1\n\nAr 1 2 3\n1\n\nAr 4 5 6\n"), "pos[3]"), (Numbers{3, 6}));
}

TEST(Xyz, AFrameWithoutAtomsKeepsItsNumbers) {
  const std::string head = "\nProperties=u:R:1 e=";
  EXPECT_EQ(column(parse("0" + head + "0\n2" + head + "5\n1\n2\n").others.at(0), "e"),
            (Numbers{0, 5}));
}

TEST(Xvg, TiesEachSetToItsLegend) {
  const std::string legends = "@ s0 legend \"A\"\n@ s1 legend \"B\"\n", a = "0 1\n1 2\n",
                    b = "0 3\n1 4\n";
  const std::vector<std::string> texts = {
      legends + a + "&\n" + b,
      "@ s0 legend \"A\"\n" + a + "&\n@ s1 legend \"B\"\n" + b + "&\n",
      "@ s0 legend \"A\"\n" + a + "&\n@ s0 legend \"B\"\n" + b,
      "@type xy\n" + a + "&\n" + b + "&\n" + legends,
      "@ s0 legend \"B\"\n@ s1 legend \"A\"\n@target G0.S1\n" + a + "&\n@target G0.S0\n" + b,
      "@with g0\n@ s0 legend \"A\"\n@with g1\n@ s0 legend \"B\"\n@target G0.S0\n" + a +
          "&\n@target G1.S0\n" + b,
      legends + "@TYPE xydy\n0 1 9\n1 2 9\n&\n0 3 9\n1 4 9\n"};
  for (const std::string& text : texts) {
    SCOPED_TRACE(text);
    EXPECT_EQ(column(parse(text), "B"), (Numbers{3, 4}));
    EXPECT_EQ(column(parse(text).others.at(0), "A"), (Numbers{1, 2}));
    EXPECT_EQ(column(parse(text, 1), "A"), (Numbers{1, 2}));
    EXPECT_THAT(refusal_of([&] { joined_runs(text); }), HasSubstr("the columns change"));
  }
}

TEST(Restart, TheLaterRowsReplaceThoseThatTheyRepeat) {
  for (const std::string text : {"step e\n0 1\n10 2\n20 9\n30 9\n20 3\n30 4\n",
                                 "step e\n0 1\n10 2\n20 9\n30 9\n15 3\n20 4\n",
                                 "#! FIELDS time e\n0 1\n1 2\n2 9\n#! FIELDS time e\n2 3\n3 4\n",
                                 "step e\n0 1\n1 2\n2 3\nstep e\n0 1\n1 2\n2 3\n3 4\n"}) {
    EXPECT_EQ(column(parse(text), "e"), (Numbers{1, 2, 3, 4})) << text;
    EXPECT_THAT(parse(text).notes, Contains(HasSubstr("as after a restart")));
  }
  const std::string dump = fixture("particles.dump");
  const EngineOutput twice = parse(dump + dump.substr(dump.rfind("ITEM: TIMESTEP")));
  EXPECT_EQ(column(twice, "c_u"), (Numbers{1.25, 2.25, 3.25, 4.25}));
  EXPECT_THAT(twice.frame_starts, ElementsAre(0, 2));
}

TEST(Restart, RowsThatRepeatNothingStay) {
  for (const std::string text :
       {"step e\n0 1\n1 2\n0 3\n1 4\n", "step e\n3 1\n2 2\n1 3\n0 4\n",
        "step e\n0 1\n0 2\n1 3\n1 4\n", "step time e\n0 0 1\n1 1 2\n1 2 3\n2 3 4\n"}) {
    EXPECT_EQ(column(parse(text), "e"), (Numbers{1, 2, 3, 4})) << text;
  }
}

TEST(Restart, FramesThatAllClaimOneStepStay) {
  const std::string head = "1\nProperties=e:R:1 step=0\n";
  EXPECT_EQ(column(parse(head + "1\n" + head + "2\n" + head + "3\n"), "e"), (Numbers{1, 2, 3}));
}

TEST(Restart, OtherColumnsAreRefusedAtTheirLine) {
  for (const std::string text :
       {"t a b\n0 1 2\n1 1 2\nt b a\n2 2 1\n", "# t a\n0 1\n1 1\n# t a b\n2 1 2\n",
        "#\"t\",\"a\"\n0,1\n1,1\n#\"x\",\"y\"\n2,1\n",
        "@ s0 legend a\n0 1\n@ s0 legend b\n1 2\n"}) {
    EXPECT_THAT(refusal_of([&] { parse(text); }), HasSubstr("f:4: the columns change")) << text;
  }
}

TEST(Foreign, ALineOfTextAmongTheStepsIsRefused) {
  EXPECT_THAT(refusal_of([] { parse("step e\n0 1\n1 2\n2 3\nSaving 100\n3 4\n4 5\n"); }),
              HasSubstr("f:5: column \"step\": \"Saving\""));
}

TEST(Foreign, AKnownFormatIsRefusedByName) {
  EXPECT_THAT(refusal_of([] { parse("   :-) GROMACS - gmx mdrun (-:\n1 2\n"); }),
              HasSubstr("a GROMACS log"));
  EXPECT_THAT(refusal_of([] { parse("{\n\"e\": [1, 2]}\n"); }), HasSubstr("JSON"));
}

TEST(Crash, ATablesLastNumberIsJudgedByThoseAbove) {
  const auto rows = [](const std::string& above, const std::string& last) {
    return parse("# step e\n" + above + last).table.rows();
  };
  const std::string trimmed_zeros = "0 301.25\n1 299.5\n2 300.75\n", fixed = "0 1.50e+02\n";
  EXPECT_EQ(rows(trimmed_zeros, "3 300.5"), 4);
  EXPECT_EQ(rows(trimmed_zeros, "3 30"), 3);
  EXPECT_EQ(rows(trimmed_zeros, "3 30\n"), 4);
  EXPECT_EQ(rows(trimmed_zeros, "3"), 3);
  EXPECT_EQ(rows(fixed, "1 2.50e+0"), 1);
  EXPECT_EQ(rows(fixed, "1 2.50e+03"), 2);
  EXPECT_EQ(parse("e\n1.5\n2.5\n3").table.rows(), 3);  // typed by hand
}

struct Cut {
  const char* file;
  std::size_t run;
  const char* last_column;
  const char* inside_last_number;
};

const std::vector<Cut> cuts{{"three_styles.lammps", 1, "TotEng", "-10.7"},
                            {"three_styles.lammps", 2, "Press", " 2.2"},
                            {"three_styles.lammps", 3, "c_u[1]", " 1.7"},
                            {"particles.dump", 1, "c_u", "4.2"},
                            {"scalar.ave", 1, "v_p", "-4."},
                            {"vector.ave", 1, "c_g[2]", "1.7"},
                            {"vector.yaml", 1, "c_g[2]", "1.7"},
                            {"particles.yaml", 1, "c_u", "4.2"},
                            {"particles.xyz", 1, "u", "4.2"},
                            {"energies.xvg", 1, "Potential", "-42.2"}};

TEST(Crash, ThePartialRowIsDroppedWithANote) {
  for (const Cut& cut : cuts) {
    const std::string text = fixture(cut.file);
    const std::string_view end = cut.inside_last_number;
    const EngineOutput output = parse(text.substr(0, text.find(end) + end.size()), cut.run);
    EXPECT_THAT(output.notes, Contains(HasSubstr("dropped a partial"))) << cut.file;
    EXPECT_GT(output.table.rows(), 0);
    EXPECT_LT(output.table.rows(), parse(text, cut.run).table.rows());
  }
}

TEST(Crash, AMissingLastLineEndIsNone) {
  for (const Cut& cut : cuts) {
    const std::string text = fixture(cut.file);
    EXPECT_EQ(column(parse(text.substr(0, text.size() - 1), cut.run), cut.last_column),
              column(parse(text, cut.run), cut.last_column));
  }
}

TEST(Crash, NoCutGivesAWrongNumber) {
  for (const Cut& cut : cuts) {
    const std::string text = fixture(cut.file);
    const Numbers whole = column(parse(text, cut.run), cut.last_column);
    for (std::size_t length = 0; length < text.size(); ++length) {
      Numbers part;
      refusal_of([&] { part = column(parse(text.substr(0, length), cut.run), cut.last_column); });
      ASSERT_LE(part.size(), whole.size());
      EXPECT_TRUE(std::equal(part.begin(), part.end(), whole.begin())) << text.substr(0, length);
    }
  }
}

}  // namespace
}  // namespace sdpd
