#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/fit.hpp"
#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/statistics/trend.hpp"
#include "studies/harness/statistics/wave_fit.hpp"
#include "studies/harness/verdicts/verdict.hpp"
#include "tests/unit/statistics/synthetic.hpp"

namespace sdpd {
namespace {

using Numbers = std::vector<double>;
constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr MissRate one_percent{0.01};

TEST(Estimate, IntervalsAreStudents) {
  // Closed forms: tan(π(1 − α)/2) at one degree of freedom, √(2/(α(2 − α)) − 2) at two.
  EXPECT_NEAR(half_width({0, 1, 1}, {1e-5}), std::tan(M_PI * (1 - 1e-5) / 2), 1e-3);
  EXPECT_NEAR(half_width({0, 1, 2}, {1e-5}), std::sqrt(2 / (1e-5 * (2 - 1e-5)) - 2), 1e-6);
  EXPECT_NEAR(half_width({0, 2}, {std::erfc(4 / std::sqrt(2))}), 8, 1e-5);
}

TEST(Estimate, ArithmeticCombinesErrorsAndFreedom) {
  const Estimate a{10, 3, 4}, b{2, 4, 9};
  EXPECT_DOUBLE_EQ((a - b).std_error, 5);
  EXPECT_NEAR((a + b).degrees_of_freedom, 625 / (81 / 4.0 + 256 / 9.0), 1e-12);
  EXPECT_DOUBLE_EQ((a - Estimate{1}).degrees_of_freedom, 4);
  const Estimate ratio = propagate(std::array{a, b}, [](auto x) { return x[0] / x[1]; });
  EXPECT_NEAR(ratio.std_error, (a / b).std_error, 1e-4);
  EXPECT_NEAR(ratio.std_error, std::hypot(1.5, 10), 1e-4);
}

TEST(Estimate, JackknifeOfAMeanIsItsStandardError) {
  const Estimate mean = jackknife({{1}, {2}, {6}}, [](auto means) { return means[0]; });
  EXPECT_DOUBLE_EQ(mean.value, 3);
  EXPECT_NEAR(mean.std_error, std::sqrt(7 / 3.0), 1e-12);
  EXPECT_EQ(mean.degrees_of_freedom, 2);
}

TEST(Series, AConstantIsExact) {
  const Estimate mean = equilibrium_mean({Numbers(256, 0.45)});
  EXPECT_EQ(judge({mean, {0.45}, 0}, one_percent), Verdict::pass);
  EXPECT_EQ(judge({mean, {0.4500001}, 0}, one_percent), Verdict::fail);
}

TEST(Series, OneOrTwoSamplesDecideNothing) {
  for (const Numbers& few : {Numbers{1}, Numbers{1, 1}, Numbers{1, 2}}) {
    EXPECT_EQ(judge({equilibrium_mean({few}), {1}, 1e9}, one_percent), Verdict::inconclusive);
  }
}

TEST(Series, NothingOrANaNIsAnError) {
  EXPECT_EQ(judge({equilibrium_mean({Numbers()}), {0}, 1}, one_percent), Verdict::error);
  for (const std::size_t at : {0, 1, 40, 199}) {
    for (const double broken : {not_a_number, infinity}) {
      Numbers series = Synthetic(1).correlated(200, 1);
      series[0] = 1000;
      series[at] = broken;
      EXPECT_EQ(judge({equilibrium_mean({series}), {0}, 1e9}, one_percent), Verdict::error) << at;
    }
  }
}

TEST(Series, ALargeMeanLeavesTheErrorUnchanged) {
  Numbers series = Synthetic(2).correlated(4000, 5);
  const double error = correlated_mean(series).mean.std_error;
  for (double& value : series) value = 1e9 + 1e-3 * value;
  EXPECT_NEAR(correlated_mean(series).mean.std_error, 1e-3 * error, 1e-2 * 1e-3 * error);
}

TEST(Series, FindsTheAutocorrelationTime) {
  for (const double time : {1, 10, 50}) {
    const SeriesMean found = correlated_mean(Synthetic(3).correlated(200'000, time));
    EXPECT_NEAR(found.autocorrelation_time / time, 1,
                4 * std::sqrt(2 / found.mean.degrees_of_freedom));
  }
}

TEST(Series, ReplicasThatDisagreeWidenTheError) {
  Synthetic random(4);
  std::vector replicas{random.correlated(500, 1), random.correlated(500, 1)};
  for (double& value : replicas[1]) value += 2;
  EXPECT_NEAR(equilibrium_mean(replicas).std_error, 1, 0.15);
}

TEST(Series, ALeastCutHidesNoSpoiltSample) {
  Numbers series = Synthetic(4).correlated(400, 1);
  const double rest = mean_of(std::span(series).subspan(100));
  EXPECT_DOUBLE_EQ(equilibrium_mean({series}, 100).value, rest);
  series[3] = NAN;
  EXPECT_TRUE(std::isnan(equilibrium_mean({series}, 100).value));
}

TEST(RandomWalk, BlocksOfUnequalLengthAddNoError) {
  Numbers times(23), line(23);
  std::iota(times.begin(), times.end(), 0);
  std::ranges::transform(times, line.begin(), [](double time) { return 5 + 2 * time; });
  const Estimate steady = random_walk_slope(times, {line, line, line});
  EXPECT_DOUBLE_EQ(steady.value, 2);
  EXPECT_LT(steady.std_error, 1e-14);
}

TEST(Equilibration, ReplicasTogetherShowASlowTransientOnEverySeed) {
  Synthetic random(8);
  int missed = 0;
  for (int seed = 0; seed < 100; ++seed) {
    Replicas replicas(4);
    for (Numbers& replica : replicas) {
      replica = random.correlated(1000, 60);
      for (std::size_t i = 0; i < 200; ++i) replica[i] += 3;
    }
    missed += equilibrium_mean(replicas).value > 0.5 ? 1 : 0;
  }
  EXPECT_LE(missed, 2);
}

TEST(Equilibration, CutsAWildFirstSample) {
  Numbers series = Synthetic(5).correlated(1000, 1);
  series[0] = 1000;
  EXPECT_GE(equilibration_length(series), 1);
  EXPECT_LE(equilibration_length(series), 10);
}

TEST(Equilibration, CutsARelaxationAndLittleMore) {
  Numbers series = Synthetic(6).correlated(4000, 5);
  for (std::size_t i = 0; i < series.size(); ++i) series[i] += 20 * std::exp(-0.02 * double(i));
  EXPECT_GT(equilibration_length(series), 200);  // four relaxation times
  EXPECT_LT(equilibration_length(series), 1000);
}

TEST(Fit, WeightsPointsByTheirErrors) {
  const Fit constant = fit_polynomial(std::array<FitPoint, 2>{{{0, {1, 1}}, {1, {6, 2}}}}, 0);
  EXPECT_NEAR(constant.coefficients[0].value, 2, 1e-12);
  EXPECT_NEAR(constant.coefficients[0].std_error, std::sqrt(0.8), 1e-12);
  EXPECT_NEAR(constant.chi_squared, 5, 1e-12);
  EXPECT_NEAR(constant.p_value, std::erfc(std::sqrt(2.5)), 1e-6);
}

TEST(Fit, RecoversAnExactPowerLaw) {
  std::vector<FitPoint> points;
  for (const double x : {0.1, 0.2, 0.4}) points.push_back({x, {3 * std::pow(x, 5), 1e-6}});
  const PowerLaw law{points};
  EXPECT_NEAR(law.exponent().value, 5, 1e-9);
  EXPECT_NEAR(law.prefactor().value, 3, 1e-9);
  EXPECT_NEAR(law.curvature().value, 0, 1e-9);
  // 3·0.5⁵·0.5
  EXPECT_NEAR(std::exp(law.log_x_where(3.0 / 64, 1).value_or(Estimate{}).value), 0.5, 1e-9);
}

TEST(Fit, AnErrorIncludesAPoorFit) {
  // Table I's mean density, which no parabola in 1/K follows.
  const std::vector<FitPoint> densities{
      {1 / 5., {1178.578, 0.025}},  {1 / 10., {1167.640, 0.013}},  {1 / 20., {1160.492, 0.007}},
      {1 / 50., {1154.895, 0.003}}, {1 / 100., {1152.313, 0.002}}, {1 / 1000., {1146.113, 0.07}}};
  const Estimate limit = fit_unweighted(densities, 2)[0];
  EXPECT_NEAR(limit.value, 1148.395, 0.002);
  EXPECT_LT(limit.value - densities.back().y.value, 2 * limit.std_error);
  EXPECT_GT(fit_polynomial(densities, 2).coefficients[0].std_error, 0.1);

  // The residuals are 1, −2 and 1, so the slope's textbook error is √(6/2).
  const double e = std::exp(1);
  const PowerLaw bent{{{1 / e, {e, 1e-9}}, {1, {1 / (e * e), 1e-9}}, {e, {e, 1e-9}}}};
  EXPECT_NEAR(bent.exponent().std_error, std::sqrt(3), 1e-6);
  EXPECT_LT(bent.without_misfit().exponent().std_error, 1e-8);
  EXPECT_NEAR(bent.without_misfit().exponent().value, bent.exponent().value, 1e-12);
}

TEST(Fit, ScatterThatChanceExplainsWidensNoError) {
  const std::vector<FitPoint> points{{-1, {1, 1}}, {0, {-2, 1}}, {1, {1, 1}}};
  EXPECT_NEAR(fit_unweighted(points, 1)[1].std_error, std::sqrt(0.5), 1e-12);
  EXPECT_NEAR(fit_polynomial(points, 1).coefficients[1].std_error, std::sqrt(0.5), 1e-12);
}

TEST(Fit, RecoversADampedWave) {
  constexpr double interval = 0.25, damping = 0.11, frequency = 0.6;
  Numbers decay, oscillation;
  for (int n = 0; n <= 40; ++n) {
    decay.push_back(3 * std::exp(-damping * n * interval));
    oscillation.push_back(decay.back() * std::cos(frequency * n * interval + 0.4));
  }
  EXPECT_NEAR(fit_decay(decay, interval).damping, damping, 1e-12);
  EXPECT_NEAR(fit_oscillation(oscillation, interval).damping, damping, 1e-12);
  EXPECT_NEAR(fit_oscillation(oscillation, interval).frequency, frequency, 1e-12);
  EXPECT_TRUE(std::isnan(fit_oscillation(Numbers(41, 0), interval).frequency));
}

TEST(Fit, TooFewOrBrokenPointsGiveNaN) {
  std::vector<FitPoint> points{{1, {1, 1}}, {1, {2, 1}}};
  EXPECT_TRUE(std::isnan(fit_polynomial(points, 1).coefficients[1].value));
  points.push_back({2, {not_a_number, 1}});
  EXPECT_TRUE(std::isnan(PowerLaw{points}.exponent().value));
}

TEST(Verdict, TheIntervalDecides) {
  const auto verdict = [](double value, double error, Relation relation = Relation::within) {
    return judge({{value, error}, {0}, 1, relation}, one_percent);
  };
  EXPECT_EQ(verdict(0.7, 0.1), Verdict::pass);
  EXPECT_EQ(verdict(0.8, 0.1), Verdict::inconclusive);
  EXPECT_EQ(verdict(-1.2, 0.1), Verdict::inconclusive);
  EXPECT_EQ(verdict(-1.3, 0.1), Verdict::fail);
  EXPECT_EQ(verdict(0, 1), Verdict::inconclusive);
  EXPECT_EQ(verdict(-9, 0.1, Relation::at_most), Verdict::pass);
  EXPECT_EQ(verdict(-9, 0.1, Relation::at_least), Verdict::fail);
  EXPECT_EQ(verdict(0, not_a_number), Verdict::error);
  EXPECT_EQ(judge({{9, 1e-9, 0}, {0}, 1}, one_percent), Verdict::inconclusive);  // a guessed error
  EXPECT_EQ(judge({{0}, {0, 1}, 1}, one_percent), Verdict::inconclusive);  // the reference's error
}

TEST(Verdict, TheWorstSetsTheExitStatus) {
  using enum Verdict;
  EXPECT_EQ(exit_status(std::array{pass, differs}), ExitStatus::passed);
  EXPECT_EQ(exit_status(std::array{inconclusive, pass}), ExitStatus::inconclusive);
  EXPECT_EQ(exit_status(std::array{inconclusive, error}), ExitStatus::failed);
  EXPECT_EQ(exit_status(std::array{fail, inconclusive}), ExitStatus::failed);
}

TEST(WaveFit, SeveralPeriodsDoNotAlias) {
  constexpr double frequency = 0.157, damping = 0.004;
  for (const int periods : {1, 2, 3, 4}) {
    std::vector<double> amplitude(40 * static_cast<std::size_t>(periods) + 1);
    for (double time = 0; double& value : amplitude) {
      value = std::exp(-damping * time) * std::cos(frequency * time);
      ++time;
    }
    const Wave wave = fit_oscillation(amplitude, 1, 43);
    EXPECT_NEAR(wave.frequency, frequency, 1e-9) << periods;
    EXPECT_NEAR(wave.damping, damping, 1e-9) << periods;
  }
}

}  // namespace
}  // namespace sdpd
