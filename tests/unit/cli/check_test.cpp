// `sdpd check` as a user runs it, from arguments to JSON and exit status.

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <cstdlib>
#include <nlohmann/json.hpp>

#include <fmt/ranges.h>
#include "studies/cli/commands.hpp"
#include "studies/harness/io/files.hpp"
#include "tests/unit/statistics/synthetic.hpp"

namespace sdpd {
namespace {

using testing::HasSubstr;
using Values = std::vector<double>;

constexpr int passed = 0, failed = 1, bad_input = 2, inconclusive = 3;

struct Answer {
  int status;
  std::string output, errors;

  double operator[](const std::string& path) const {
    const auto value = nlohmann::json::parse(output).at(nlohmann::json::json_pointer("/" + path));
    return value.is_null() ? std::nan("") : value.get<double>();
  }
};

/// Each test works in a folder of its own.
class CheckCommand : public testing::Test {
 protected:
  void SetUp() override {
    folder_ = testing::TempDir() + "sdpd-check-" + std::to_string(std::random_device()());
    std::filesystem::create_directories(folder_);
    std::filesystem::current_path(folder_);
  }

  void TearDown() override {
    std::filesystem::current_path(folder_.parent_path());
    std::filesystem::remove_all(folder_);
  }

  static Answer check(const std::string& arguments) {
    std::istringstream stream("check " + arguments);
    std::vector<std::string> words{std::istream_iterator<std::string>(stream), {}};
    std::vector<char*> argv(words.size());
    std::ranges::transform(words, argv.begin(), [](std::string& word) { return word.data(); });
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const int status = execute(check_command(), static_cast<int>(argv.size()), argv.data());
    return {status, testing::internal::GetCapturedStdout(), testing::internal::GetCapturedStderr()};
  }

  static void write(const std::string& file, const Values& values) {
    write_atomically(file, fmt::format("x\n{}\n", fmt::join(values, "\n")));
  }

  Values noise(std::size_t length, double mean, double scatter, double correlation_time = 1) {
    Values series = random_.correlated(length, correlation_time);
    for (double& value : series) value = mean + scatter * value;
    return series;
  }

  /// A dump whose energies follow the Gamma law, widened by a factor.
  void write_dump(int frames, double shape, double scale, double widening) {
    std::string text;
    for (int frame = 0; frame < frames; ++frame) {
      text += fmt::format("ITEM: TIMESTEP\n{}\nITEM: NUMBER OF ATOMS\n400\nITEM: ATOMS u\n", frame);
      const double narrowing = 1 / (widening * widening);
      for (int i = 0; i < 400; ++i) {
        text += fmt::format("{}\n", random_.gamma(shape * narrowing) * scale / narrowing);
      }
    }
    write_atomically("dump", text);
  }

  Synthetic random_{1};

 private:
  std::filesystem::path folder_;
};

TEST_F(CheckCommand, AConstantMeetsItsExactValue) {
  write("f", Values(256, 0.45));
  EXPECT_EQ(check("mean f --expect 0.45 --tolerance 0").status, passed);
  EXPECT_EQ(check("mean f --expect 0.46 --tolerance 1%").status, failed);
  EXPECT_EQ(check("mean f --json")["std_error"], 0);
  EXPECT_EQ(check("mean f").status, passed);  // no verdict was asked for
}

TEST_F(CheckCommand, NoRowsAreBadInputAndOneOrTwoDecideNothing) {
  write("f", {});
  EXPECT_THAT(check("mean f").errors, HasSubstr("f: has no rows"));
  for (const Values& few : {Values{1}, Values{1, 1}, Values{1, 1.1}}) {
    write("f", few);
    EXPECT_EQ(check("mean f --expect 1 --tolerance 100").status, inconclusive);
    EXPECT_EQ(check("gamma f --shape 2 --tolerance 100").status, inconclusive);
  }
}

TEST_F(CheckCommand, AWildFirstSampleIsCutUnlessEveryRowIsAskedFor) {
  Values series = noise(1000, 1, 0.01);
  series[0] = 1000;
  write("f", series);
  EXPECT_EQ(check("mean f --expect 1 --tolerance 0.5%").status, passed);
  const Answer all = check("mean f --skip 0 --json");
  EXPECT_EQ(all["samples"], 1000);
  EXPECT_NEAR(all["mean"], 1.999, 0.002);
}

TEST_F(CheckCommand, ALargeMeanKeepsItsTinyScatter) {
  write("f", noise(2500, 1e9, 1e-4));
  const Answer answer = check("mean f --expect 1e9 --tolerance 2e-5 --json");
  EXPECT_EQ(answer.status, passed);
  EXPECT_NEAR(answer["std_error"], 2e-6, 4e-7);
}

TEST_F(CheckCommand, ASeriesShorterThanItsCorrelationTimeIsInconclusive) {
  int decided = 0;
  for (int trial = 0; trial < 100; ++trial) {
    write("f", noise(300, 0, 1, 1000));
    decided += check("mean f --expect 0 --tolerance 0.5").status != inconclusive ? 1 : 0;
  }
  EXPECT_LE(decided, 3);
}

TEST_F(CheckCommand, ASeriesThatStillRisesOrRelaxesGetsNoVerdict) {
  Values rising = noise(400, 295, 3.5), relaxing = noise(400, 300, 3);
  for (int row = 0; row < 400; ++row) {
    rising[row] += row / 40.0;
    relaxing[row] += 10 * std::exp(-row / 160.0);
  }
  write("rising", rising);
  write("relaxing", relaxing);
  for (const std::string arguments :
       {"mean rising --expect 301 --tolerance 1%", "mean relaxing --expect 300 --tolerance 0.3%",
        "gamma rising --shape 1e4 --tolerance 90%"}) {
    for (const char* skip : {"", " --skip 0"}) {
      const Answer answer = check(arguments + skip);
      EXPECT_EQ(answer.status, inconclusive) << arguments << skip;
      EXPECT_THAT(answer.output, HasSubstr("has not settled"));
    }
  }
}

TEST_F(CheckCommand, AWeakSlowModeIsInTheError) {
  Values series = noise(20'000, 0, 1);
  const Values slow = noise(series.size(), 0, 0.2, 200);
  for (std::size_t row = 0; row < series.size(); ++row) series[row] += slow[row];
  write("f", series);
  const double true_error = std::sqrt((1 + 0.04 * 200) / 20'000);
  EXPECT_NEAR(check("mean f --json")["std_error"] / true_error, 1, 0.3);
}

TEST_F(CheckCommand, RunsTogetherShowARiseThatEachHides) {
  std::string files;
  for (int run = 0; run < 16; ++run) {
    Values series = noise(400, 0, 1);
    for (int row = 0; row < 400; ++row) series[row] += 0.3 * row / 400;
    write(std::to_string(run), series);
    files += fmt::format(" {}", run);
  }
  const Answer answer = check("mean --expect 0 --tolerance 1" + files);
  EXPECT_EQ(answer.status, inconclusive);
  EXPECT_THAT(answer.output, HasSubstr("averaged with 15 more run(s): the series has not settled"));
}

TEST_F(CheckCommand, RowsThatTheUserSkipsAreNoEvidenceOfATransient) {
  Values series = noise(1000, 0, 1);
  for (int row = 0; row < 600; ++row) series[row] += 5;
  write("f", series);
  EXPECT_EQ(check("mean f --expect 0 --tolerance 1").status, inconclusive);
  EXPECT_EQ(check("mean f --expect 0 --tolerance 1 --skip 600").status, passed);
}

TEST_F(CheckCommand, ASmallBiasInAMillionSamplesPassesAndShows) {
  write("f", noise(1'000'000, 1.001, 0.01));
  const Answer answer = check("mean f --expect 1 --tolerance 0.5%");
  EXPECT_EQ(answer.status, passed);
  EXPECT_THAT(answer.output, testing::ContainsRegex(R"(\(\+0\.(09|1)[0-9]*%\))"));
}

TEST_F(CheckCommand, FilesAreIndependentRuns) {
  write("a", noise(900, 1, 1));
  write("b", noise(900, 1, 1));
  write("c", noise(900, 3, 1));
  EXPECT_NEAR(check("mean a b --json")["std_error"], 1 / std::sqrt(1800), 0.005);
  EXPECT_NEAR(check("mean a c --json")["std_error"], 1, 0.1);
}

TEST_F(CheckCommand, StandardInputGivesTheSameBytesAsTheFile) {
  write("f", noise(500, 1, 1, 3));
  ASSERT_NE(std::freopen("f", "r", stdin), nullptr);
  EXPECT_EQ(check("mean - --json").output, check("mean f --json").output);
}

TEST_F(CheckCommand, BadUsageNamesItsCause) {
  write_atomically("f", "step,a (K),b\n0,1,2\n1,2,-3\n");
  write_atomically("g", "step,a (eV)\n1,1\n0,2\n");
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"mean f", "choose a column"},
           {"mean f --column a --expect 1", "--tolerance"},
           {"mean f --column a --expect 1 --tolerance -1", "percentage"},
           {"mean f --column a --skip 2", "leaves nothing"},
           {"mean f ./f", "twice"},
           {"mean f g --column a", "g:1: the unit is \"eV\", but \"K\""},
           {"gamma f --column 3", "f:3: column \"b\": -3 is negative"},
           {"gamma g --K 10 --units ev", "the choices are"},
           {"gamma g --tolerance 1", "shape"},
           {"drift f --column b", "--dt"},
           {"drift g --dt 1,2", "2 time step(s) for 1 file(s)"},
           {"drift g --dt 1", "g:3: column \"step\" goes back"}}) {
    const Answer answer = check(arguments);
    EXPECT_EQ(answer.status, bad_input) << arguments;
    EXPECT_THAT(answer.errors, HasSubstr(message));
  }
}

TEST_F(CheckCommand, GammaGivesBothTemperatures) {
  constexpr double energy_eV_at_300_K = 0.025852;
  write_dump(60, 13.5, energy_eV_at_300_K, 1);
  const Answer answer = check("gamma dump --K 10 --units metal --expect 300 --tolerance 4% --json");
  EXPECT_EQ(answer.status, passed);
  EXPECT_NEAR(answer["temperature_from_mean"], 300, 2);

  write_dump(60, 13.5, energy_eV_at_300_K, 1.1);
  const Answer wide = check("gamma dump --K 10 --tolerance 4% --json --figure out");
  EXPECT_EQ(wide.status, failed);
  EXPECT_NEAR(wide["temperature_ratio"], 1.1, 0.02);
  EXPECT_TRUE(std::filesystem::exists("out/check-gamma.csv"));
}

TEST_F(CheckCommand, GammasErrorsAreThoseOfTheory) {
  constexpr double shape = 1.5, count = 50'000;
  Values energies(count);
  for (double& energy : energies) energy = random_.gamma(shape);
  write("f", energies);
  const Answer answer = check("gamma f --dof 3 --json");
  // Mean and width vary together, so their ratio is known better than the width.
  EXPECT_NEAR(answer["temperature_from_width_std_error"] / std::sqrt((0.5 + 1.5 / shape) / count),
              1, 0.12);
  EXPECT_NEAR(answer["temperature_ratio_std_error"] / std::sqrt((0.5 + 0.5 / shape) / count), 1,
              0.12);
}

TEST_F(CheckCommand, AFewFramesCountAsOne) {
  write_dump(3, 4, 1, 1);
  const double error = check("mean dump --json")["std_error"], of_one_frame = 2 / std::sqrt(400);
  EXPECT_GT(error, 0.8 * of_one_frame);
  EXPECT_LT(error, 3 * of_one_frame);
}

TEST_F(CheckCommand, DriftGivesTheExponentAndTheStepForABudget) {
  for (const double step : {0.1, 0.2, 0.4}) {
    std::string text = "step,time,total_energy\n";
    const Values walk = random_.random_walk(400, 0);
    for (int row = 0; row < 400; ++row) {
      const double time = 10 * row * step;
      const double energy = -100 - std::pow(step, 4) * (2 * time + step * walk[row]);
      text += fmt::format("{},{},{}\n", 10 * row, time, energy);
    }
    write_atomically(fmt::format("at{}", step), text);
  }
  const std::string arguments = "drift at0.1 at0.4 at0.2 --json --tolerance 0.1 --expect-exponent ";
  // A thousand steps of 0.3 drift by 2·0.3⁵·1000.
  const Answer answer = check(arguments + "4 --budget 4.86 --steps 1000");
  EXPECT_EQ(answer.status, passed);
  EXPECT_NEAR(answer["series/0/drift_rate"], -2 * std::pow(0.4, 4), 1e-3);
  EXPECT_NEAR(answer["step_for_budget"], 0.3, 1e-3);
  EXPECT_EQ(answer["largest_step_within_budget"], 0.2);
  EXPECT_EQ(check(arguments + "2").status, failed);
}

TEST_F(CheckCommand, NoiseAloneHasAnOrderButNoDriftExponent) {
  write("dt0.01.txt", noise(2000, 5, 1e-4));
  write("dt_2e-2.txt", noise(2000, 5, 4e-4));
  const Answer answer =
      check("drift dt0.01.txt dt_2e-2.txt --expect-exponent 2 --tolerance 1 --json");
  EXPECT_EQ(answer.status, inconclusive);
  EXPECT_TRUE(std::isnan(answer["drift_exponent"]));
  EXPECT_NEAR(answer["fluctuation_order"], 2, 0.13);
}

TEST_F(CheckCommand, RecoversVerletsSecondOrderFromLammps) {
  if (std::system("command -v lmp >/dev/null") != 0) GTEST_SKIP() << "lmp is not installed";
  ASSERT_EQ(std::system("lmp -screen none -log none -in '" SDPD_SOURCE_DIR
                        "/tests/unit/cli/verlet.lammps'"),
            0);
  const Answer answer = check("drift 1.log 2.log 4.log --expect-order 2 --tolerance 0.3 --json");
  EXPECT_EQ(answer.status, passed) << answer.output << answer.errors;
  EXPECT_EQ(answer["series/0/dt"], 0.004);
  EXPECT_EQ(answer["series/2/samples"], 1002);
}

}  // namespace
}  // namespace sdpd
