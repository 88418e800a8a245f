// How often intervals miss and verdicts err, on data whose truth is known. Each test prints its
// rates; SDPD_TRIAL_FACTOR multiplies the number of trials.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdio>
#include <functional>
#include <numeric>

#include "studies/harness/statistics/diffusion.hpp"
#include "studies/harness/statistics/fit.hpp"
#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/statistics/trend.hpp"
#include "studies/harness/verdicts/verdict.hpp"
#include "tests/unit/statistics/synthetic.hpp"
#include "tests/unit/statistics/trials.hpp"

namespace sdpd {
namespace {

using Values = std::vector<double>;

/// Four standard deviations of a rate that is counted in so many trials.
double counting_noise(double rate, int count) { return 4 * std::sqrt(rate * (1 - rate) / count); }

/// Checks that the intervals of an estimate of zero miss no more often than they state. Returns the
/// rate for those that state 5%.
double expect_coverage(const char* name, const std::function<Estimate(Synthetic&)>& estimate_zero,
                       double known_excess = 1) {
  const int count = trials(1000);
  Synthetic random(1);
  std::vector<Estimate> estimates(count);
  for (Estimate& estimate : estimates) estimate = estimate_zero(random);
  std::printf("%s, %d trials:", name, count);
  double rate = 0;
  for (const double stated : {0.001, 0.01, 0.05}) {
    const auto misses = [stated](const Estimate& estimate) {
      return !(std::abs(estimate.value) <= half_width(estimate, {stated}));
    };
    rate = static_cast<double>(std::ranges::count_if(estimates, misses)) / count;
    std::printf("  %.3g%% at %g%%", 100 * rate, 100 * stated);
    const double allowed = known_excess * stated;
    EXPECT_LE(rate, allowed + counting_noise(allowed, count)) << name;
  }
  std::printf("\n");
  return rate;
}

/// Where the data choose the cut, or barely show their correlation time, intervals are a little
/// short. docs/verdicts.md states it.
constexpr double excess_of_short_series = 1.35;

/// Error bars that are merely huge would cover too.
constexpr double least_miss_rate_at_five_percent = 0.02;

std::vector<Values> replicas(Synthetic& random, int count, int length, double correlation_time) {
  std::vector<Values> all(count);
  for (Values& replica : all) replica = random.correlated(length, correlation_time);
  return all;
}

TEST(Coverage, OneSeries) {
  const auto of_length = [](int length, double time) {
    return [=](Synthetic& random) { return correlated_mean(random.correlated(length, time)).mean; };
  };
  EXPECT_GT(expect_coverage("independent", of_length(200, 1)), least_miss_rate_at_five_percent);
  EXPECT_GT(expect_coverage("100 correlation times", of_length(500, 5)),
            least_miss_rate_at_five_percent);
  expect_coverage("20 correlation times", of_length(200, 10), excess_of_short_series);
}

TEST(Coverage, Replicas) {
  for (const int count : {4, 8}) {
    const double rate = expect_coverage(
        count == 4 ? "4 replicas" : "8 replicas",
        [&](auto& random) { return equilibrium_mean(replicas(random, count, 100, 4)); });
    EXPECT_GT(rate, least_miss_rate_at_five_percent);
  }
}

TEST(Coverage, AfterATransient) {
  expect_coverage(
      "8 replicas that relax",
      [](Synthetic& random) {
        std::vector<Values> all = replicas(random, 8, 200, 4);
        for (Values& replica : all) {
          for (int i = 0; i < 100; ++i) replica[i] += 10 * std::exp(-i / 8.0);
        }
        return equilibrium_mean(all);
      },
      excess_of_short_series);
}

TEST(Coverage, SeriesThatCarryADriftingRandomWalk) {
  constexpr std::size_t length = 200, cut = length / 2;
  constexpr double drift = 0.5;
  for (const int count : {1, 4}) {
    const double rate = expect_coverage(
        count == 1 ? "one series on a walk" : "4 replicas on walks", [&](Synthetic& random) {
          Replicas all = replicas(random, count, length, 2), walks;
          for (Values& replica : all) {
            const Values& walk = walks.emplace_back(random.random_walk(length, drift));
            std::ranges::transform(replica, walk, replica.begin(), std::plus{});
          }
          return equilibrium_mean(all, cut, walks) - Estimate{drift * (cut + 1 + length) / 2};
        });
    EXPECT_GT(rate, least_miss_rate_at_five_percent);
  }
}

/// A point that is the mean of eight replicas.
FitPoint measured(Synthetic& random, double x, double truth, double scatter) {
  Values values(8);
  for (double& value : values) value = truth + scatter * random.normal();
  return {x, mean_of_independent(values)};
}

TEST(Coverage, Fits) {
  const double line_rate = expect_coverage("slope", [](Synthetic& random) {
    std::vector<FitPoint> points;
    for (const double x : {1, 2, 3, 4, 5}) points.push_back(measured(random, x, 7, x));
    return fit_polynomial(points, 1).coefficients[1];
  });
  EXPECT_GT(line_rate, least_miss_rate_at_five_percent);
}

TEST(Coverage, PowerLaw) {
  // The smallest step's rate is known to 20%, as in the noisiest scans of energy-drift.
  const auto noisy_law = [](Synthetic& random) {
    PowerLaw law;
    for (const double x : {1.0, 1.5, 2.0, 3.0}) {
      law.points.push_back(
          measured(random, x, std::pow(x, 5), 0.2 * std::sqrt(8) * std::pow(x, 4)));
    }
    return law;
  };
  const auto covers = [&](const char* name, auto estimate_zero) {
    EXPECT_GT(
        expect_coverage(name, [&](Synthetic& random) { return estimate_zero(noisy_law(random)); }),
        least_miss_rate_at_five_percent);
  };
  covers("exponent", [](const PowerLaw& law) { return law.exponent() - Estimate{5}; });
  covers("curvature", [](const PowerLaw& law) { return law.curvature(); });
  covers("step for a budget", [](const PowerLaw& law) {
    return law.log_x_where(1.0 / 64, 1).value_or(Estimate{0, INFINITY}) - Estimate{std::log(0.5)};
  });
}

TEST(Coverage, SlopeOfRandomWalks) {
  // One long file, and the shortest runs of energy-drift at each of its numbers of replicas.
  for (const auto& [count, length] : {std::pair{1, 320}, {3, 13}, {5, 25}, {14, 25}}) {
    Values times(length);
    std::iota(times.begin(), times.end(), 0);
    const std::string name = std::to_string(count) + " random walks of " + std::to_string(length);
    const double rate = expect_coverage(name.c_str(), [&, size = count](Synthetic& random) {
      Replicas walks(size);
      for (Values& walk : walks) walk = random.random_walk(times.size(), 0.3);
      return random_walk_slope(times, {walks.begin(), walks.end()}) - Estimate{0.3};
    });
    EXPECT_GT(rate, least_miss_rate_at_five_percent);
  }
}

/// Walks that rise by 0.3 and spread by 1 a sample, under two bounded fluctuations that each exceed
/// that: a fast one, and a slow one that a control shows.
Estimate growth_of_walks(Synthetic& random, int count, std::size_t length,
                         Estimate (*growth)(std::span<const Walk>, std::size_t)) {
  Replicas positions, controls;
  std::vector<Walk> walks;
  for (int k = 0; k < count; ++k) {
    Values& position = positions.emplace_back(random.random_walk(length, 0.3));
    const Values& control = controls.emplace_back(random.correlated(length, 10));
    for (std::size_t i = 0; i < length; ++i) position[i] += 3 * control[i] + 0.5 * random.normal();
    walks.push_back({position, {control}});
  }
  return growth(walks, 2);
}

TEST(Coverage, GrowthOfWalks) {
  // The shortest runs of energy-drift, in its quick tier. A variance is skewed.
  constexpr double excess_of_skew = 1.6;
  const double rate = expect_coverage(
      "variance of 2 walks of 200 lags",
      [](Synthetic& random) {
        return growth_of_walks(random, 2, 400, variance_growth) - Estimate{1};
      },
      excess_of_skew);
  EXPECT_GT(rate, least_miss_rate_at_five_percent);
  expect_coverage("their mean", [](Synthetic& random) {
    return growth_of_walks(random, 2, 400, mean_growth) - Estimate{0.3};
  });
}

TEST(Diffusion, TheLagGrowsPastASlowFluctuationThatNoControlShows) {
  Synthetic random(1);
  Values position = random.random_walk(40'000, 0);
  const Values slow = random.correlated(position.size(), 8);
  for (std::size_t i = 0; i < position.size(); ++i) position[i] += 3 * slow[i];
  // At the lag of 1 that is asked for, the fluctuation would add 3.1.
  const Walk walk{position};
  EXPECT_NEAR(variance_growth({&walk, 1}, 1).value, 1, 0.3);
}

/// A tier of 10 studies with 5 checks each. A study that is inconclusive doubles its 8 replicas, at
/// most twice. A replica's result is the mean square of a correlated series, so it is skewed.
class SimulatedTier {
 public:
  explicit SimulatedTier(int correlation_times) : results_(4000) {
    for (double& result : results_) {
      Values series = random_.correlated(std::size_t{4} * correlation_times, 4);
      for (double& value : series) value *= value;
      result = mean_of(series);
    }
    const double mean = mean_of(results_), scatter = std::sqrt(variance_of(results_));
    double cubes = 0;
    for (double& result : results_) {
      result = (result - mean) / scatter * std::sqrt(replicas_at_last_look);
      cubes += std::pow(result / std::sqrt(replicas_at_last_look), 3);
    }
    std::printf("skewness %.2f\n", cubes / static_cast<double>(results_.size()));
  }

  struct Rates {
    double failed, not_passed;
  };

  /// Tolerance and bias are in standard errors of the last look. The bias is in one check.
  Rates rates(int seeds, double tolerance, double bias) {
    Rates rates{};
    for (int seed = 0; seed < seeds; ++seed) {
      std::vector<Verdict> verdicts;
      for (int study = 0; study < studies; ++study) {
        const auto own = run_study(tolerance, study == 0 ? bias : 0);
        verdicts.insert(verdicts.end(), own.begin(), own.end());
      }
      rates.failed += exit_status(verdicts) == ExitStatus::failed ? 1.0 / seeds : 0;
      rates.not_passed += exit_status(verdicts) != ExitStatus::passed ? 1.0 / seeds : 0;
    }
    std::printf("tolerance %g, bias %g, %d seeds: %.3g%% failed, %.3g%% not passed\n", tolerance,
                bias, seeds, 100 * rates.failed, 100 * rates.not_passed);
    return rates;
  }

 private:
  static constexpr int studies = 10, checks = 5, looks = 3;
  static constexpr std::size_t replicas_at_last_look = 32;

  std::vector<Verdict> run_study(double tolerance, double bias) {
    std::vector<Values> samples(checks);
    std::vector<Verdict> verdicts(checks, Verdict::inconclusive);
    for (std::size_t count = 8;
         count <= replicas_at_last_look && exit_status(verdicts) == ExitStatus::inconclusive;
         count *= 2) {
      for (int check = 0; check < checks; ++check) {
        Values& own = samples[check];
        while (own.size() < count) own.push_back(results_[random_.index_below(results_.size())]);
        verdicts[check] = judge({mean_of_independent(own), {check == 0 ? bias : 0}, tolerance},
                                {0.01 / studies / checks / looks});
      }
    }
    return verdicts;
  }

  Synthetic random_{1};
  Values results_;
};

TEST(FalseAlarms, ACorrectEngineLeavesNonZeroLessThanOnceInAHundredSeeds) {
  EXPECT_LT(SimulatedTier(20).rates(trials(2000), 12, 0).not_passed, 0.01);
  EXPECT_LT(SimulatedTier(200).rates(trials(2000), 10, 0).not_passed, 0.01);
}

TEST(FalseAlarms, ATightToleranceIsInconclusiveButRarelyFails) {
  EXPECT_LT(SimulatedTier(20).rates(trials(1000), 2, 0).failed, 0.01);
}

TEST(FalseAlarms, ABiasAtTheToleranceHardlyPassesAndTwiceThatFails) {
  SimulatedTier tier(20);
  EXPECT_GT(tier.rates(trials(200), 12, 12).not_passed, 0.99);
  EXPECT_GT(tier.rates(trials(200), 12, 24).failed, 0.99);
}

TEST(FalseAlarms, ShortReplicasAreSkewedAndNeedAWiderTolerance) {
  SimulatedTier tier(3);
  EXPECT_GT(tier.rates(trials(200), 10, 0).not_passed, 0.01);
  EXPECT_LT(tier.rates(trials(1000), 16, 0).not_passed, 0.01);
}

}  // namespace
}  // namespace sdpd
