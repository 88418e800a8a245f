#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// The least-squares slope of one trajectory at rising times, with the error it has if the
/// trajectory is a random walk. That error is too large for one that only fluctuates, and infinite
/// for fewer than 8 samples.
Estimate random_walk_slope(std::span<const double> times, std::span<const double> values);

struct Rise {
  double height;
  double duration;
};

/// The rate of a random walk, from independent rises over unequal times.
Estimate random_walk_rate(std::span<const Rise> rises);

/// The mean of random walks of equal length that start at zero, from the sample `first` on. Their
/// common linear drift is part of the value and not of the error.
Estimate random_walk_mean(const std::vector<std::vector<double>>& walks, std::size_t first);

}  // namespace sdpd
