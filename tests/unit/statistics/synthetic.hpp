#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace sdpd {

/// Seeded series with known properties.
class Synthetic {
 public:
  explicit Synthetic(std::uint64_t seed) : bits_(seed) {}

  double normal() { return normal_(bits_); }
  double gamma(double shape) { return std::gamma_distribution<>(shape)(bits_); }
  std::size_t index_below(std::size_t count) { return bits_() % count; }

  /// A stationary AR(1) series of mean 0 and variance 1. The variance of a long mean is
  /// `correlation_time`/`length`.
  std::vector<double> correlated(std::size_t length, double correlation_time) {
    const double memory = (correlation_time - 1) / (correlation_time + 1);
    const double kick = std::sqrt(1 - memory * memory);
    std::vector<double> series(length);
    double value = normal();
    for (double& sample : series) sample = value = memory * value + kick * normal();
    return series;
  }

  std::vector<double> random_walk(std::size_t length, double drift_per_sample) {
    std::vector<double> series(length);
    double value = 0;
    for (double& sample : series) sample = value += drift_per_sample + normal();
    return series;
  }

 private:
  std::mt19937_64 bits_;
  std::normal_distribution<> normal_;
};

}  // namespace sdpd
