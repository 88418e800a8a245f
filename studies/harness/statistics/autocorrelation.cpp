#include "studies/harness/statistics/autocorrelation.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {
namespace {

/// The spectrum is within 10% of its zero-frequency value for half-periods this long.
constexpr double correlation_times_per_cosine = 5;

}  // namespace

SlowFluctuations::SlowFluctuations(std::span<const double> series, std::size_t most_blocks) {
  const std::size_t length =
      std::max<std::size_t>(1, (series.size() + most_blocks - 1) / most_blocks);
  const double mean = mean_of(series);
  values_.resize(series.size() / length);
  const auto whole_blocks = series.last(values_.size() * length);
  for (std::size_t block = 0; block < values_.size(); ++block) {
    double sum = 0;
    for (const double value : whole_blocks.subspan(block * length, length)) sum += value - mean;
    values_[block] = sum / static_cast<double>(length);
  }
}

double SlowFluctuations::autocovariance(std::size_t lag) const {
  const auto later = std::span(values_).subspan(lag);
  return std::transform_reduce(later.begin(), later.end(), values_.begin(), 0.0) /
         static_cast<double>(blocks());
}

double SlowFluctuations::correlation_time() const {
  const double at_zero = variance();
  if (!(at_zero > 0) || std::isinf(at_zero)) return 1;
  double sum = 0;
  for (std::size_t lag = 0; lag + 1 < blocks(); lag += 2) {
    const double pair = autocovariance(lag) + autocovariance(lag + 1);
    if (pair <= 0) break;
    sum += pair;
  }
  return std::max(1.0, 2 * sum / at_zero - 1);
}

std::vector<double> SlowFluctuations::variances_of_mean(double correlation_time) const {
  const auto count = static_cast<double>(blocks());
  std::vector<double> variances(
      static_cast<std::size_t>(count / (correlation_times_per_cosine * correlation_time)));
  // cos(ω(i + ½)) for every frequency ω = πk/n, from one period sampled at 4n points.
  std::vector<double> cosine(4 * blocks());
  for (std::size_t i = 0; i < cosine.size(); ++i) {
    cosine[i] = std::cos(std::numbers::pi * static_cast<double>(i) / (2 * count));
  }
  for (std::size_t k = 1; k <= variances.size(); ++k) {
    double amplitude = 0;
    std::size_t phase = k;
    for (const double value : values_) {
      amplitude += value * cosine[phase];
      phase += 2 * k;
      if (phase >= cosine.size()) phase -= cosine.size();
    }
    // Undoes the fall of the spectrum that an exponential correlation would give.
    const double sine_squared = 1 - cosine[k] * cosine[k];
    const double fall = 1 + (correlation_time * correlation_time - 1) * sine_squared;
    variances[k - 1] = 2 * fall * (amplitude / count) * (amplitude / count);
  }
  return variances;
}

double rough_correlation_time(std::span<const double> series) {
  const SlowFluctuations slow(series);
  const double length = static_cast<double>(series.size()) / static_cast<double>(slow.blocks());
  return std::max(1.0, slow.correlation_time() * length * slow.variance() / variance_of(series));
}

}  // namespace sdpd
