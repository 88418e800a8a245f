#include "studies/harness/statistics/equilibration.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/statistics/autocorrelation.hpp"
#include "studies/harness/statistics/distributions.hpp"
#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {
namespace {

/// The second half of the runs' average, which stands for its equilibrium. Each run tells of the
/// noise.
struct Tail {
  double length, mean, variance, correlation_time, degrees_of_freedom;

  explicit Tail(const Runs& runs) : length(static_cast<double>(runs.front().size())) {
    std::vector<double> means, variances, times;
    for (const auto samples : runs) {
      means.push_back(mean_of(samples));
      variances.push_back(variance_of(samples));
      times.push_back(rough_correlation_time(samples));
    }
    const auto count = static_cast<double>(runs.size());
    mean = mean_of(means);
    variance = mean_of(variances) / count;
    correlation_time = mean_of(times);
    degrees_of_freedom = std::max(4.0, count * length / correlation_time / 2);
  }

  /// How many leading samples stand out most from equilibrium; none if chance explains them all.
  std::size_t outlying_prefix(std::span<const double> head, double threshold) const {
    double excess = 0;
    double largest = threshold * threshold * variance;
    std::size_t prefix = 0;
    for (std::size_t i = 0; i < head.size(); ++i) {
      excess += head[i] - mean;
      const auto count = static_cast<double>(i + 1);
      const double spread = count * std::min(count, correlation_time) * (1 + count / length);
      if (excess * excess > largest * spread) {
        largest = excess * excess / spread;
        prefix = i + 1;
      }
    }
    return prefix;
  }
};

}  // namespace

std::vector<double> average_of(const Runs& runs) {
  std::vector<double> average(runs.front().size()), column(runs.size());
  for (std::size_t i = 0; i < average.size(); ++i) {
    std::ranges::transform(runs, column.begin(), [i](auto run) { return run[i]; });
    average[i] = mean_of(column);
  }
  return average;
}

std::size_t shared_equilibration_length(const Runs& runs) {
  constexpr std::size_t shortest_series = 8;
  constexpr int most_cuts = 64;
  if (runs.front().size() < shortest_series) return 0;
  const std::vector<double> average = average_of(runs);
  const auto head = std::span(average).first(average.size() / 2);
  Runs halves;
  for (const auto run : runs) halves.push_back(run.subspan(head.size()));
  const Tail tail(halves);
  if (!std::isfinite(tail.variance)) return 0;
  if (tail.variance == 0) {
    return static_cast<std::size_t>(std::ranges::find(head, tail.mean) - head.begin());
  }
  const double threshold = student_upper_quantile(2e-4, tail.degrees_of_freedom);
  std::size_t length = 0;
  for (int cut = 0; cut < most_cuts; ++cut) {
    const std::size_t prefix = tail.outlying_prefix(head.subspan(length), threshold);
    if (prefix == 0) break;
    length += prefix;
  }
  // A transient outlasts its visible part. A sample that NaN spoils is never cut away.
  const auto transient = head.first(std::min(2 * length, head.size()));
  const auto is_finite = [](double value) { return std::isfinite(value); };
  return std::ranges::all_of(transient, is_finite) ? transient.size() : 0;
}

std::size_t equilibration_length(std::span<const double> series) {
  return shared_equilibration_length({series});
}

}  // namespace sdpd
