#include "studies/harness/statistics/series.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "studies/harness/statistics/autocorrelation.hpp"
#include "studies/harness/statistics/distributions.hpp"

namespace sdpd {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr std::size_t replicas_enough_for_scatter = 8;

/// The second half of a series, which stands for its equilibrium.
struct Tail {
  double length, mean, variance, correlation_time;

  explicit Tail(std::span<const double> samples)
      : length(static_cast<double>(samples.size())),
        mean(mean_of(samples)),
        variance(variance_of(samples)) {
    const SlowFluctuations slow(samples);
    const double block_length = length / static_cast<double>(slow.blocks());
    correlation_time =
        std::max(1.0, slow.correlation_time() * block_length * slow.variance() / variance);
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

/// The mean of equally long runs, with the error from their pooled slow fluctuations.
Estimate pooled_mean(const std::vector<std::span<const double>>& runs) {
  std::vector<double> means, times, variances;
  std::vector<SlowFluctuations> fluctuations;
  for (const auto run : runs) {
    means.push_back(mean_of(run));
    times.push_back(fluctuations.emplace_back(run).correlation_time());
  }
  const Estimate scatter = mean_of_independent(means);
  if (!std::isfinite(scatter.value)) return scatter;
  for (const SlowFluctuations& slow : fluctuations) {
    const std::vector<double> more = slow.variances_of_mean(mean_of(times));
    variances.insert(variances.end(), more.begin(), more.end());
  }
  if (variances.size() < 2 * runs.size()) return scatter;

  const Estimate pooled{scatter.value,
                        std::sqrt(mean_of(variances) / static_cast<double>(runs.size())),
                        static_cast<double>(variances.size())};
  if (runs.size() == 1) return pooled;
  // Runs that disagree hide a mode slower than their length, which only their scatter shows.
  const double excess = std::pow(scatter.std_error / pooled.std_error, 2);
  const double chance =
      fisher_upper_tail(excess, scatter.degrees_of_freedom, pooled.degrees_of_freedom);
  return chance < 0.01 ? scatter : pooled;
}

}  // namespace

std::size_t equilibration_length(std::span<const double> series) {
  constexpr std::size_t shortest_series = 8;
  constexpr int most_cuts = 64;
  if (series.size() < shortest_series) return 0;
  const auto head = series.first(series.size() / 2);
  const Tail tail(series.subspan(head.size()));
  if (!std::isfinite(tail.variance)) return 0;
  if (tail.variance == 0) {
    return static_cast<std::size_t>(std::ranges::find(head, tail.mean) - head.begin());
  }
  const double threshold =
      student_upper_quantile(2e-4, std::max(4.0, tail.length / tail.correlation_time / 2));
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

SeriesMean correlated_mean(std::span<const double> series) {
  const Estimate mean = pooled_mean({series});
  const double variance = variance_of(series);
  if (!(variance > 0)) return {mean, 1};
  const double time = std::isinf(mean.std_error) ? Tail(series).correlation_time
                                                 : static_cast<double>(series.size()) *
                                                       mean.std_error * mean.std_error / variance;
  return {mean, time};
}

Estimate equilibrium_mean(const std::vector<std::vector<double>>& replicas) {
  if (replicas.empty()) return {std::numeric_limits<double>::quiet_NaN(), infinity};
  std::vector<double> total(replicas.front().size());
  for (const std::vector<double>& replica : replicas) {
    if (replica.size() != total.size()) throw std::invalid_argument("replicas differ in length");
    for (std::size_t i = 0; i < total.size(); ++i) total[i] += replica[i];
  }
  const std::size_t transient = equilibration_length(total);
  std::vector<std::span<const double>> runs;
  runs.reserve(replicas.size());
  for (const std::vector<double>& replica : replicas) {
    runs.push_back(std::span(replica).subspan(transient));
  }
  if (runs.size() < replicas_enough_for_scatter) return pooled_mean(runs);
  std::vector<double> means(runs.size());
  std::ranges::transform(runs, means.begin(), mean_of);
  return mean_of_independent(means);
}

}  // namespace sdpd
