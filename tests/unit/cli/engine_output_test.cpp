#include "studies/cli/check/formats/engine_output.hpp"

#include <gmock/gmock.h>

#include "tests/unit/scratch_folder.hpp"

namespace sdpd {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using Values = std::vector<double>;

std::string fixture(const std::string& name) {
  return read_text(SDPD_SOURCE_DIR "/tests/unit/tables/fixtures/" + name);
}

EngineOutput parse(const std::string& text) { return parse_engine_output(text, "f", {}); }

EngineOutput parse(const std::string& text, std::size_t run) {
  return parse_engine_output(text, "f", RunRange{run, run});
}

Values column(const EngineOutput& output, std::string_view name) {
  return output.table.numbers(output.table.column(name));
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

TEST(LammpsLog, ReadsEachStyleAndSaysWhichRun) {
  const std::string log = fixture("three_styles.lammps");
  EXPECT_EQ(column(parse(log, 1), "Temp"), (Values{300.5, 301.5, 302.5}));
  EXPECT_EQ(column(parse(log, 2), "Press"), (Values{1.25, 2.25}));
  EXPECT_EQ(column(parse(log, 2), "Step"), (Values{20, 30}));
  EXPECT_EQ(column(parse(log), "c_u[1]"), (Values{1.25, 1.75}));
  EXPECT_THAT(parse(log).notes, ElementsAre(HasSubstr("the last of 3 runs")));
  EXPECT_THAT(parse(log, 1).notes, ElementsAre(HasSubstr("f:10: passed over 4")));
  EXPECT_THAT(refusal_of([&] { parse(log, 4); }), HasSubstr("no run 4; the file holds 3"));
}

TEST(LammpsLog, FollowsTheTimeStep) {
  const Conditions first = parse(fixture("three_styles.lammps"), 1).conditions;
  EXPECT_EQ(first.time_step, std::nullopt);
  EXPECT_EQ(first.default_time_step, 1);
  EXPECT_EQ(parse(fixture("three_styles.lammps"), 2).conditions.time_step, 0.5);
}

TEST(LammpsLog, NeedsNoStepColumn) {
  EXPECT_EQ(column(parse("run 1\nTemp Press\n 1 2\n 3 4\nLoop time of 1\n"), "temp"),
            (Values{1, 3}));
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
  EXPECT_EQ(column(parse(dump), "c_u"), (Values{1.25, 2.25, 3.25, 4.25}));
  EXPECT_EQ(column(parse(dump), "timestep"), (Values{0, 0, 100, 100}));
  EXPECT_THAT(refusal_of([&] { parse(replaced(dump, "2 Ar 2.25\n", "")); }), HasSubstr("f:13"));
  EXPECT_THAT(refusal_of([&] { parse(replaced(dump, "2.25\n", "2.25\n3 Ar 1\n")); }),
              HasSubstr("f:14: more rows"));
  EXPECT_THAT(refusal_of([&] { parse(replaced(dump, "c_u", "c_v")); }),
              HasSubstr("columns differ"));
}

TEST(LammpsAverages, ReadsScalarsAndVectors) {
  EXPECT_EQ(column(parse(fixture("scalar.ave")), "v_p"), (Values{-3.5, -4.5}));
  EXPECT_EQ(column(parse(fixture("vector.ave")), "c_g[2]"), (Values{0.25, 1.25, 0.75, 1.75}));
}

TEST(Xvg, NamesColumnsByLegendOrAxis) {
  const std::string text = fixture("energies.xvg");
  EXPECT_THAT(parse(text).table.header(), ElementsAre("Time (ps)", "Kinetic En.", "Potential"));

  EXPECT_EQ(column(parse(text), "potential"), (Values{-40.25, -41.25, -42.25}));
  const std::string sets = "@ yaxis label \"Angle\"\n0 1\n1 2\n&\n0 3\n1 4\n&\n";
  EXPECT_EQ(column(parse(sets), "Angle"), (Values{3, 4}));
  EXPECT_EQ(column(parse(sets, 1), "Angle"), (Values{1, 2}));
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
    const Values whole = column(parse(text, cut.run), cut.last_column);
    for (std::size_t length = 0; length < text.size(); ++length) {
      Values part;
      refusal_of([&] { part = column(parse(text.substr(0, length), cut.run), cut.last_column); });
      ASSERT_LE(part.size(), whole.size());
      EXPECT_TRUE(std::equal(part.begin(), part.end(), whole.begin())) << text.substr(0, length);
    }
  }
}

}  // namespace
}  // namespace sdpd
