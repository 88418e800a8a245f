// No verdict may rest on a guess about a column's unit, normalisation, conservation or time step.

#include <fmt/format.h>

#include "studies/harness/io/number.hpp"
#include "tests/unit/check/files.hpp"
#include "tests/unit/statistics/synthetic.hpp"

namespace sdpd::checking {
namespace {

using enum Verdict;
using testing::HasSubstr;

constexpr Width percent(double size) { return {size / 100, Width::Kind::relative}; }

Verdict first_verdict(const Analysis& analysis) { return analysis.results().checks.at(0).verdict; }

/// Such as "eV: its heading".
std::string fact(const Analysis& analysis, const std::string& name) {
  const auto json = nlohmann::json::parse(readout_json(analysis.readout, analysis.results()));
  for (const auto& row : json.at("meaning")) {
    if (row.at("fact") == name)
      return row.at("value").get<std::string>() + ": " + row.at("source").get<std::string>();
  }
  return "";
}

constexpr double shape = 150;

/// Rows of a step and, for each scale, one series of kinetic temperatures about 1 times it.
std::string rows(std::initializer_list<double> scales) {
  Synthetic random(1);
  std::string text;
  for (int row = 0; row < 1000; ++row) {
    const double temperature = random.gamma(shape) / shape;
    text += std::to_string(row);
    for (const double scale : scales) text += fmt::format(" {:.8g}", scale * temperature);
    text += '\n';
  }
  return text;
}

std::string log_of(const std::string& commands, const std::string& table) {
  return commands + "run 1\nStep " + table +
         "Loop time of 1 on 1 procs for 9 steps with 100 atoms\n";
}

Analysis gamma_of(const std::string& text, double expected, const Stated& stated = {}) {
  return check_gamma(written({text}), {{"2", 0, stated}, shape, expected, percent(15)});
}

TEST(PrintedDigits, ThatHideTheScatterGiveNoVerdictThatRoundingCouldChange) {
  const auto flat = [](const std::string& cell) {
    std::string text = "step T\n";
    for (int row = 0; row < 1000; ++row) text += fmt::format("{} {}\n", row, cell);
    return written({text});
  };
  const auto verdict = [&](const std::string& cell, double expected, double tolerance) {
    return first_verdict(check_mean(flat(cell), {{"T"}, expected, Width{tolerance}}));
  };
  EXPECT_EQ(verdict("300", 300, 0.1), inconclusive);
  EXPECT_EQ(verdict("300", 300.4, 0.1), inconclusive);
  EXPECT_EQ(verdict("300", 300, 1), pass);
  EXPECT_EQ(verdict("300", 302, 1), fail);
  EXPECT_EQ(verdict("300.00", 300, 0.1), pass);
  EXPECT_EQ(verdict("0", 0, 1e-9), pass);
  const auto of_gamma = [&](const std::string& cell) {
    return first_verdict(check_gamma(flat(cell), {{"T"}, shape, std::nullopt, percent(5)}));
  };
  EXPECT_EQ(of_gamma("2"), inconclusive);
  EXPECT_EQ(of_gamma("2.000"), fail);
}

TEST(Meaning, FieldFilesGiveTheirTemperature) {
  struct Case {
    const char *file, *column;
    double freedom, temperature;
    Stated stated = {};
  };
  for (const auto& [file, column, freedom, temperature, stated] :
       std::vector<Case>{{"real-norm-on.log", "KinEng", 324, 120.1},
                         {"lj-norm-no.screen", "KinEng", 324, 1.510, {.divisor = 1}},
                         {"lj-colname.log", "Ekin", 324, 1.510},
                         {"real-second.log", "KinEng", 324, 120.5},
                         {"nmol.xvg", "Kinetic En.", 372, 149.2},
                         {"t-system.xvg", "T-System", 372, 149.2},
                         {"gpumd-thermo.out", "KE", 1500, 298.7},
                         // CP2K's fixture has Kin. = T/4000 hartree.
                         {"cp2k.ener", "Kin.", 2 / (4000 * 3.166811563e-6), 299.452}}) {
    const Analysis analysis = check_gamma(field({file}), {{column, 0, stated}, freedom / 2});
    EXPECT_NEAR(value(analysis, "temperature_from_mean") / temperature, 1, 5e-4) << file;
  }
  const Analysis screen = check_gamma(field({"lj-norm-no.screen"}), {{}, 162, 1.5, percent(20)});
  EXPECT_EQ(first_verdict(screen), inconclusive);
  EXPECT_THAT(screen.findings.notes, has_note("a factor of 108"));
  EXPECT_THAT(screen.findings.notes, has_note("--divided-by"));
}

TEST(Meaning, AKnownOneCanPassAndFail) {
  const double kcal = shape * 0.0019872, kj = 4.184 * kcal;
  const std::string gromacs = "@ yaxis label \"(kJ/mol)\"\n@ s0 legend \"Kinetic En.\"\n";
  for (const std::string& text :
       {log_of("units real\n", "KinEng\n" + rows({kcal})),
        log_of("units real\nthermo_modify norm no norm True\n", "KinEng\n" + rows({kcal / 100})),
        log_of("units lj\nthermo_modify norm off\n", "KinEng\n" + rows({shape})),
        log_of("units lj\nthermo_style custom step ke\nthermo_modify colname -1 Temp\n",
               "Temp\n" + rows({shape / 100})),
        log_of("units lj\ncompute k all ke\n", "c_k\n" + rows({shape / 100})),
        log_of("units real\ncompute t all temp/com\n", "c_t\n" + rows({1})),
        log_of("", "KinEng Temp\n" + rows({kcal / 100, 1})),
        "# gmx energy -f a.edr -nmol 50\n" + gromacs + rows({kj / 50}),
        "# gmx energy -f a.edr\n" + gromacs + rows({kj}),
        "@ yaxis label \"(K)\"\n@ s0 legend \"Water\"\n" + rows({1}),
        "step ke temp\n" + rows({kj, 1})}) {
    SCOPED_TRACE(text.substr(0, 100));
    EXPECT_EQ(first_verdict(gamma_of(text, 1)), pass);
    EXPECT_EQ(first_verdict(gamma_of(text, 2)), fail);
  }
}

TEST(Meaning, AnUnknownOneNamesItsOption) {
  const double kcal = shape * 0.0019872;
  struct Case {
    std::string text;
    const char* option;
    Stated stated;
  };
  for (const auto& [text, option, stated] : std::vector<Case>{
           {"step ke\n" + rows({kcal}), "--units", {"real", 1}},
           {"step ke[kT]\n" + rows({shape}), "--units", {"lj", 1}},
           {"step Ekin/N[kcal/mol]\n" + rows({kcal / 7}), "--divided-by", {.divisor = 7}},
           {log_of("units real\necho none\n", "KinEng\n" + rows({kcal / 100})),
            "--divided-by",
            {.divisor = 100}},
           {log_of("units lj\n", "v_k\n" + rows({shape / 100})), "--divided-by", {.divisor = 100}},
           // As an energy in kJ/mol it would give 0.8, near enough to be believed.
           {"@ yaxis label \"(kJ/mol), (K)\"\n@ s0 legend \"Water\"\n" + rows({1}),
            "--units",
            {"temperature"}}}) {
    SCOPED_TRACE(text.substr(0, 100));
    const Analysis unsettled = gamma_of(text, 1);
    EXPECT_EQ(first_verdict(unsettled), inconclusive);
    EXPECT_THAT(unsettled.findings.notes, has_note(option));
    EXPECT_EQ(first_verdict(gamma_of(text, 1, stated)), pass);
    EXPECT_EQ(first_verdict(gamma_of(text, 2, stated)), fail);
  }
}

TEST(Meaning, AnExpectedTemperatureNearbyConfirmsReducedUnits) {
  const std::string text = "step u\n" + rows({shape});
  EXPECT_EQ(first_verdict(gamma_of(text, 1)), pass);
  EXPECT_EQ(first_verdict(gamma_of(text, 1.3)), fail);
  EXPECT_EQ(first_verdict(gamma_of(text, 1.5)), inconclusive);
}

TEST(Meaning, EachFactIsPrintedWithItsSource) {
  const Analysis log = check_drift(field({"gjf.log"}), {});
  EXPECT_EQ(fact(log, "unit"), "epsilon: the units command");
  EXPECT_EQ(fact(log, "normalisation"), "per atom, of 108: the default of its units");
  EXPECT_EQ(fact(log, "conserved"), "no: the log's commands");
  EXPECT_EQ(fact(log, "time step"), "0.004 tau: the timestep command");
  EXPECT_EQ(fact(check_mean(written({"x\n1\n"}), {}), "unit"), "unknown: none");
}

TEST(CrossCheck, AMeanOffByAKnownFactorSaysSo) {
  const auto mean = [](const std::string& text, double expected, const Stated& stated = {}) {
    return check_mean(written({text}), {{"2", 0, stated}, expected, percent(2)});
  };
  const Analysis per_atom = mean(log_of("units lj\n", "PotEng\n" + rows({-5})), -500);
  EXPECT_EQ(first_verdict(per_atom), fail);
  EXPECT_THAT(per_atom.findings.notes, has_note("100, which is the number of atoms"));
  const std::string table = "step e\n" + rows({4.184});
  EXPECT_EQ(first_verdict(mean(table, 1)), inconclusive);
  EXPECT_THAT(mean(table, 1).findings.notes, has_note("between kcal/mol and kJ/mol"));
  EXPECT_EQ(first_verdict(mean(table, 1, {"real"})), fail);
  EXPECT_EQ(first_verdict(mean(table, 1.1)), fail);
}

TEST(CrossCheck, TheTemperatureShowsWrongDegreesOfFreedom) {
  EXPECT_THAT(check_gamma(field({"real-norm-on.log"}), {.shape = 54}).findings.notes,
              has_note("implies 321 degrees of freedom, not 108"));
}

TEST(Frames, OneValueAFrameIsOneSample) {
  const MeanRequest request{{"temperature"}, 300, percent(1)};
  EXPECT_EQ(first_verdict(check_mean(field({"oneframe.xyz"}), request)), inconclusive);
  const Analysis table =
      check_mean(written({"step temperature\n0 1\n0 1\n0 1\n0 1\n1 3\n1 3\n"}), request);
  EXPECT_EQ(value(table, "samples"), 2);
  EXPECT_EQ(value(table, "mean"), 2);
  const Analysis drift =
      check_drift(written({"step e\n0 1\n0 1\n0 1\n0 1\n1 3\n1 3\n"}), {.time_steps = {1}});
  EXPECT_EQ(value(drift, "series/0/mean"), 2);
}

/// Three runs whose energy fluctuates as this power of the time step.
Analysis drift_of(const std::string& commands, const std::string& column, double power,
                  double expected, const Stated& stated = {}) {
  Files files;
  for (const int step : {1, 2, 4}) {
    const std::string table = column + "\n" + rows({std::pow(step, power)});
    files.push_back(parse_engine_output(
        log_of(fmt::format("{}timestep {}\n", commands, step), table), "f", {}));
  }
  return check_drift(
      files, {.selection = {"2", 0, stated}, .expected_order = expected, .tolerance = Width{0.3}});
}

TEST(Conservation, OnlyAConservedEnergyCanFail) {
  const std::string lj = "units lj\n", thermostat = lj + "fix t all nvt temp 1 1 1\n";
  struct Case {
    std::string commands, column;
    Verdict verdict;
    const char* note = nullptr;
  };
  for (const auto& [commands, column, verdict, note] :
       std::vector<Case>{{lj + "fix e all nve\n", "TotEng", fail},
                         {thermostat, "Econserve", fail},
                         {thermostat + "unfix t\n", "TotEng", fail},
                         {lj + "fix t all langevin 1 1 1 1 tally on\n", "Econserve", fail},
                         {thermostat, "TotEng", inconclusive, "not conserved under fix \"nvt\""},
                         {lj + "fix t all gjf 1 1 1 1\n", "TotEng", inconclusive,
                          "not conserved under fix \"gjf\""},
                         {lj + "fix e all eos/cv 1\n", "Econserve", inconclusive, "not conserved"},
                         {lj + "fix t all novel\n", "TotEng", inconclusive,
                          "not known to be conserved under fix \"novel\""},
                         {"fix e all nve\n", "TotEng", inconclusive, "--conserved"},
                         {lj, "v_e", inconclusive, "--conserved"},
                         {lj, "PotEng", inconclusive, "--conserved"}}) {
    SCOPED_TRACE(commands + column);
    const Analysis analysis = drift_of(commands, column, 0, 2);
    EXPECT_EQ(first_verdict(analysis), verdict);
    if (note != nullptr) {
      EXPECT_THAT(analysis.findings.notes, has_note(note));
    }
    EXPECT_EQ(first_verdict(drift_of(commands, column, 0, 2, {.is_conserved = true})), fail);
  }
}

TEST(Conservation, AnErrorThatVanishesWithTheStepShowsIt) {
  EXPECT_EQ(first_verdict(drift_of("", "v_e", 2, 2)), pass);
  EXPECT_EQ(first_verdict(drift_of("", "v_e", 2, 4)), fail);
  EXPECT_EQ(first_verdict(drift_of("", "v_e", 1, 2)), inconclusive);
  EXPECT_EQ(first_verdict(drift_of("", "v_e", 0, 0)), inconclusive);
}

TEST(Conservation, ThePotentialEnergyOfAseIsRefused) {
  EXPECT_THAT(refusal_of([] {
                check_drift(field({"ase-dt8.xyz", "ase-dt4.xyz", "ase-dt2.xyz"}), {});
              }),
              HasSubstr("only a part of the energy"));
}

TEST(TimeStep, OneThatVariesNeedsTimesOrItsMean) {
  EXPECT_THAT(refusal_of([] { check_drift(field({"dtreset.log"}), {}); }), HasSubstr("--dt"));
  EXPECT_NEAR(
      value(check_drift(field({"dtreset.log"}), {.time_steps = {0.011556}}), "series/0/drift_rate"),
      6.5e-5, 1e-6);
  const Files dump = field({"dtreset.dump"});
  const Analysis timed = check_drift(dump, {.selection = {"v_e", 0}});
  EXPECT_NEAR(value(timed, "series/0/dt"), 0.011556, 1e-6);
  EXPECT_EQ(value(check_drift(dump, {{"v_e", 0}, {1}}), "series/0/drift_rate"),
            value(timed, "series/0/drift_rate"));
}

TEST(TimeStep, AGuessOfItOrOfTheRowsSpacingFailsNothing) {
  const auto drift = [](const char* header, DriftRequest request) {
    Files files;
    for (const auto& [name, size] : {std::pair{"dt25", 1.0}, {"dt5", 4.0}}) {
      std::string text = header;
      Synthetic random(1);
      for (int row = 0; row < 1000; ++row)
        text += fmt::format("{} {}\n", row, size * (random.normal() + 1e-3 * row));
      files.push_back(parse_engine_output(text, name, {}));
    }
    request.tolerance = Width{0.5};
    request.selection.column = "conserved";
    return check_drift(files, request);
  };
  EXPECT_THAT(drift("step conserved\n", {.expected_order = 2}).findings.notes,
              has_note("give them all with --dt"));
  EXPECT_EQ(first_verdict(
                drift("step conserved\n", {.time_steps = {0.0025, 0.005}, .expected_order = 2})),
            pass);
  const Analysis rows_only =
      drift("frame conserved\n", {.time_steps = {1, 2}, .expected_exponent = 2});
  EXPECT_EQ(rows_only.withheld.size(), 1);
  EXPECT_THAT(rows_only.findings.notes, has_note("--interval"));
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

}  // namespace
}  // namespace sdpd::checking
