#include "studies/harness/statistics/series.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "studies/harness/statistics/autocorrelation.hpp"
#include "studies/harness/statistics/distributions.hpp"
#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/trend.hpp"

namespace sdpd {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();
// With fewer, the scatter alone has so few degrees of freedom that a further replica would widen
// the interval.
constexpr std::size_t replicas_enough_for_scatter = 12;
constexpr double most_weight_of_modes = 6;  // in degrees of freedom

Runs from_sample(const Replicas& replicas, std::size_t first) {
  Runs runs;
  for (const std::vector<double>& replica : replicas) {
    runs.push_back(std::span(replica).subspan(first));
  }
  return runs;
}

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

std::size_t cut_of(const Replicas& replicas, std::size_t least_cut) {
  for (const std::vector<double>& replica : replicas) {
    if (replica.size() != replicas.front().size()) {
      throw std::invalid_argument("replicas differ in length");
    }
    if (!std::isfinite(mean_of(replica))) return 0;
  }
  return std::max(least_cut, shared_equilibration_length(from_sample(replicas, 0)));
}

Estimate mean_over_runs(const Runs& runs) {
  if (runs.size() < replicas_enough_for_scatter) return pooled_mean(runs);
  std::vector<double> means(runs.size());
  std::ranges::transform(runs, means.begin(), mean_of);
  return mean_of_independent(means);
}

}  // namespace

SeriesMean correlated_mean(std::span<const double> series) {
  const Estimate mean = pooled_mean({series});
  const double variance = variance_of(series);
  if (!(variance > 0)) return {mean, 1};
  const double time = std::isinf(mean.std_error) ? rough_correlation_time(series)
                                                 : static_cast<double>(series.size()) *
                                                       mean.std_error * mean.std_error / variance;
  return {mean, time};
}

Estimate equilibrium_mean(const Replicas& replicas, std::size_t least_cut) {
  if (replicas.empty()) return {std::numeric_limits<double>::quiet_NaN(), unbounded};
  return mean_over_runs(from_sample(replicas, cut_of(replicas, least_cut)));
}

Estimate equilibrium_mean(const Replicas& replicas, std::size_t least_cut, const Replicas& walks) {
  if (replicas.empty()) return equilibrium_mean(replicas);
  Replicas rests = replicas;
  for (std::size_t k = 0; k < rests.size(); ++k) {
    for (std::size_t i = 0; i < rests[k].size(); ++i) rests[k][i] -= walks.at(k).at(i);
  }
  const std::size_t cut = cut_of(rests, least_cut);
  if (replicas.size() >= replicas_enough_for_scatter) {
    return mean_over_runs(from_sample(replicas, cut));
  }
  return mean_over_runs(from_sample(rests, cut)) + random_walk_mean(walks, cut);
}

}  // namespace sdpd
