#include "studies/harness/statistics/series.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "studies/harness/statistics/autocorrelation.hpp"
#include "studies/harness/statistics/distributions.hpp"
#include "studies/harness/statistics/trend.hpp"

namespace sdpd {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr std::size_t replicas_enough_for_scatter = 8;
constexpr double most_weight_of_modes = 6;  // in degrees of freedom

using Runs = std::vector<std::span<const double>>;

Runs from_sample(const Replicas& replicas, std::size_t first) {
  Runs runs;
  for (const std::vector<double>& replica : replicas) {
    runs.push_back(std::span(replica).subspan(first));
  }
  return runs;
}

/// The second half of the runs' average, which stands for its equilibrium. Each run tells of the
/// noise.
struct Tail {
  double length, mean, variance, correlation_time, degrees_of_freedom;

  explicit Tail(const Runs& runs) : length(static_cast<double>(runs.front().size())) {
    std::vector<double> means, variances, times;
    for (const auto samples : runs) {
      means.push_back(mean_of(samples));
      const double own_variance = variances.emplace_back(variance_of(samples));
      const SlowFluctuations slow(samples);
      const double block_length = length / static_cast<double>(slow.blocks());
      times.push_back(
          std::max(1.0, slow.correlation_time() * block_length * slow.variance() / own_variance));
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

/// The mean of equally long runs, with the error from their pooled slow fluctuations.
Estimate pooled_mean(const Runs& runs) {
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
  if (chance < 0.01) return scatter;
  // A weak slow mode hides from that test too, so the modes never outweigh the scatter by much.
  const double weight =
      scatter.degrees_of_freedom /
      (scatter.degrees_of_freedom + std::min(pooled.degrees_of_freedom, most_weight_of_modes));
  return with_combined_error(
      scatter.value, std::array{std::sqrt(weight) * scatter, std::sqrt(1 - weight) * pooled});
}

/// Of the average of equally long runs.
std::size_t shared_equilibration_length(const Runs& runs) {
  constexpr std::size_t shortest_series = 8;
  constexpr int most_cuts = 64;
  if (runs.front().size() < shortest_series) return 0;
  std::vector<double> average(runs.front().size() / 2), column(runs.size());
  for (std::size_t i = 0; i < average.size(); ++i) {
    std::ranges::transform(runs, column.begin(), [i](auto run) { return run[i]; });
    average[i] = mean_of(column);
  }
  const std::span<const double> head = average;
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

std::size_t cut_of(const Replicas& replicas, std::size_t least_cut) {
  for (const std::vector<double>& replica : replicas) {
    if (replica.size() != replicas.front().size()) {
      throw std::invalid_argument("replicas differ in length");
    }
    if (!std::isfinite(mean_of(replica))) return 0;
  }
  return std::max(least_cut, shared_equilibration_length(from_sample(replicas, 0)));
}

Estimate mean_of_runs(const Runs& runs) {
  if (runs.size() < replicas_enough_for_scatter) return pooled_mean(runs);
  std::vector<double> means(runs.size());
  std::ranges::transform(runs, means.begin(), mean_of);
  return mean_of_independent(means);
}

}  // namespace

std::size_t equilibration_length(std::span<const double> series) {
  return shared_equilibration_length({series});
}

SeriesMean correlated_mean(std::span<const double> series) {
  const Estimate mean = pooled_mean({series});
  const double variance = variance_of(series);
  if (!(variance > 0)) return {mean, 1};
  const double time = std::isinf(mean.std_error) ? Tail({series}).correlation_time
                                                 : static_cast<double>(series.size()) *
                                                       mean.std_error * mean.std_error / variance;
  return {mean, time};
}

Estimate equilibrium_mean(const Replicas& replicas, std::size_t least_cut) {
  if (replicas.empty()) return {std::numeric_limits<double>::quiet_NaN(), infinity};
  return mean_of_runs(from_sample(replicas, cut_of(replicas, least_cut)));
}

Estimate equilibrium_mean(const Replicas& replicas, std::size_t least_cut, const Replicas& walks) {
  if (replicas.empty()) return equilibrium_mean(replicas);
  Replicas rests = replicas;
  for (std::size_t k = 0; k < rests.size(); ++k) {
    for (std::size_t i = 0; i < rests[k].size(); ++i) rests[k][i] -= walks.at(k).at(i);
  }
  const std::size_t cut = cut_of(rests, least_cut);
  if (replicas.size() >= replicas_enough_for_scatter) {
    return mean_of_runs(from_sample(replicas, cut));
  }
  return mean_of_runs(from_sample(rests, cut)) + random_walk_mean(walks, cut);
}

}  // namespace sdpd
