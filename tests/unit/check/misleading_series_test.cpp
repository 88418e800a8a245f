// Series whose plain intervals mislead, taken as `sdpd check mean` takes them. Each test prints its
// rates; SDPD_TRIAL_FACTOR multiplies the number of trials.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdio>
#include <functional>
#include <numbers>

#include "studies/check/estimators/settling.hpp"
#include "studies/check/estimators/slow_mode.hpp"
#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/series.hpp"
#include "tests/unit/statistics/synthetic.hpp"
#include "tests/unit/statistics/trials.hpp"

namespace sdpd {
namespace {

using Trace = std::vector<double>;
using Family = std::function<Trace(Synthetic&)>;

constexpr std::size_t row_count = 1000;
constexpr double most_wrong = 5.0 / 200;

double correlation_time(double memory) { return (1 + memory) / (1 - memory); }

Family ar1(double memory) {
  return [=](Synthetic& random) { return random.correlated(row_count, correlation_time(memory)); };
}

/// AR(2) of unit variance.
Family damped_oscillation(double period, double memory) {
  const double last = 2 * memory * std::cos(2 * std::numbers::pi / period);
  const double before = -memory * memory;
  const double kick =
      std::sqrt((1 + before) * (std::pow(1 - before, 2) - last * last) / (1 - before));
  return [=](Synthetic& random) {
    Trace series(row_count + 200);
    for (std::size_t i = 2; i < series.size(); ++i) {
      series[i] = last * series[i - 1] + before * series[i - 2] + kick * random.normal();
    }
    return Trace(series.end() - row_count, series.end());
  };
}

Family two_levels(std::size_t dwell) {
  return [=](Synthetic& random) {
    Trace series(row_count);
    double level = random.normal() < 0 ? -1 : 1;
    for (double& value : series) value = level *= random.index_below(dwell) == 0 ? -1 : 1;
    return series;
  };
}

/// A function of the time, which runs from 0 to 1.
Family curve(const std::function<double(double)>& function) {
  Trace series(row_count);
  for (std::size_t i = 0; i < row_count; ++i) {
    series[i] = function(static_cast<double>(i) / (row_count - 1));
  }
  return [=](Synthetic&) { return series; };
}

Family decay(double time) {
  return curve([=](double t) { return std::exp(-t / time); });
}

Family blend(const Family& first, double weight, const Family& second) {
  return [=](Synthetic& random) {
    Trace series = first(random);
    const Trace more = second(random);
    for (std::size_t i = 0; i < row_count; ++i) series[i] += weight * more[i];
    return series;
  };
}

/// A 99% interval; an infinite one allows no verdict.
struct Interval {
  double centre, reach;

  Interval(std::span<const double> series, std::size_t cut) {
    const auto kept = series.subspan(cut);
    const Estimate mean = slow_mode_allowance(kept).applied_to(correlated_mean(kept)).mean;
    const bool is_trusted = mean.degrees_of_freedom >= least_trusted_freedom &&
                            course_of(series, cut, {0.005}) == Course::settled;
    centre = mean.value;
    reach = is_trusted ? half_width(mean, {0.01}) : INFINITY;
  }
};

struct Trials {
  std::vector<Interval> with_cut, without_cut;

  explicit Trials(const Family& family, int usual_count) {
    Synthetic random(1);
    for (int trial = trials(usual_count); trial > 0; --trial) {
      const Trace series = family(random);
      const std::size_t cut = equilibration_length(series);
      without_cut.emplace_back(series, 0);
      with_cut.push_back(cut == 0 ? without_cut.back() : Interval(series, cut));
    }
  }
};

template <class Predicate>
double share(const std::vector<Interval>& intervals, Predicate predicate) {
  return static_cast<double>(std::ranges::count_if(intervals, predicate)) /
         static_cast<double>(intervals.size());
}

bool misses_zero(const Interval& interval) { return std::abs(interval.centre) > interval.reach; }
bool allows_verdict(const Interval& interval) { return std::isfinite(interval.reach); }

void expect_rarely(bool (*is_wrong)(const Interval&), const char* name, const Family& family,
                   int usual_count) {
  const Trials all(family, usual_count);
  const double with_cut = share(all.with_cut, is_wrong);
  const double without_cut = share(all.without_cut, is_wrong);
  std::printf("%s: %.3g%% wrong, %.3g%% without a cut; %.3g%% allow a verdict\n", name,
              100 * with_cut, 100 * without_cut, 100 * share(all.with_cut, allows_verdict));
  EXPECT_LE(with_cut, most_wrong) << name;
  EXPECT_LE(without_cut, most_wrong) << name;
}

TEST(MisleadingSeries, AWeakSlowModeIsCovered) {
  expect_rarely(misses_zero, "G + 0.33 A(0.98)", blend(ar1(0), 0.33, ar1(0.98)), 200);
  expect_rarely(misses_zero, "G + 0.2 A(0.99)", blend(ar1(0), 0.2, ar1(0.99)), 200);
  expect_rarely(misses_zero, "oscillation + 0.2 A(0.99)",
                blend(damped_oscillation(8, 0.96), 0.2, ar1(0.99)), 200);
}

TEST(MisleadingSeries, RareSwitchesBetweenTwoLevelsAreCovered) {
  expect_rarely(misses_zero, "two levels", two_levels(200), 200);
}

TEST(MisleadingSeries, ARiseAllowsNoVerdict) {
  const Family time = curve(std::identity());
  expect_rarely(allows_verdict, "G + t", blend(ar1(0), 1, time), 40);
  expect_rarely(allows_verdict, "G + 2t", blend(ar1(0), 2, time), 40);
  expect_rarely(allows_verdict, "A(0.8) - 3t", blend(ar1(0.8), -3, time), 40);
}

TEST(MisleadingSeries, ALongTransientAllowsNoVerdict) {
  expect_rarely(allows_verdict, "G + 3 exp(-t/0.5)", blend(ar1(0), 3, decay(0.5)), 40);
  expect_rarely(allows_verdict, "G + 3 exp(-t/0.2)", blend(ar1(0), 3, decay(0.2)), 40);
  expect_rarely(allows_verdict, "G + 20 exp(-t/0.02) + exp(-t/0.5)",
                blend(blend(ar1(0), 20, decay(0.02)), 1, decay(0.5)), 40);
}

/// Withholding every verdict would never be wrong. The tolerances are in true standard errors.
void expect_passes(const char* name, const Family& family, double true_error, double least_at_ten) {
  const std::vector<Interval> all = Trials(family, 100).with_cut;
  const auto passes = [&](double tolerance) {
    return share(all, [&](const Interval& interval) {
      return std::abs(interval.centre) + interval.reach <= tolerance * true_error;
    });
  };
  const double missed = share(all, misses_zero);
  std::printf("%s: %.3g%% wrong; %.3g%% allow a verdict; %.3g%%, %.3g%%, %.3g%% pass at 4, 6, 10\n",
              name, 100 * missed, 100 * share(all, allows_verdict), 100 * passes(4),
              100 * passes(6), 100 * passes(10));
  EXPECT_LE(missed, most_wrong) << name;
  EXPECT_GE(passes(6), 2.0 / 3) << name;
  EXPECT_GE(passes(10), least_at_ten) << name;
}

TEST(MisleadingSeries, PlainOnesPass) {
  for (const auto& [name, memory] : {std::pair{"G", 0.0}, {"A(0.5)", 0.5}, {"A(0.9)", 0.9}}) {
    expect_passes(name, ar1(memory), std::sqrt(correlation_time(memory) / row_count), 0.9);
  }
}

TEST(MisleadingSeries, OneWhoseTransientIsOverPasses) {
  expect_passes("G + 10 exp(-t/0.02)", blend(ar1(0), 10, decay(0.02)), std::sqrt(2.0 / row_count),
                0.8);
}

}  // namespace
}  // namespace sdpd
