#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace sdpd {

/// A series with its mean removed, averaged in blocks down to a few thousand values. That keeps the
/// slow fluctuations, which decide the error of the mean, and bounds the cost of analysing them.
class SlowFluctuations {
 public:
  explicit SlowFluctuations(std::span<const double> series, std::size_t most_blocks = 4096);

  std::span<const double> values() const { return values_; }
  std::size_t blocks() const { return values_.size(); }
  /// The variance of one block's mean.
  double variance() const { return autocovariance(0); }

  /// 1 + 2Σρ in blocks, at least 1, by Geyer's initial positive sequence.
  double correlation_time() const;

  /// Independent estimates of the variance of the series' mean, of one degree of freedom each: the
  /// squared amplitudes of the cosines that are slow against `correlation_time`.
  std::vector<double> variances_of_mean(double correlation_time) const;

 private:
  double autocovariance(std::size_t lag) const;

  std::vector<double> values_;
};

/// Geyer's correlation time in samples, at least 1, however short the series.
double rough_correlation_time(std::span<const double> series);

}  // namespace sdpd
