#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// The mean least-squares slope of independent trajectories at the same rising times, with the
/// error it has if they are random walks. That error is too large for ones that only fluctuate, and
/// infinite for fewer than 8 samples in all.
Estimate random_walk_slope(std::span<const double> times, const Runs& walks);

/// The mean of random walks of equal length that start at zero, from the sample `first` on. Their
/// common linear drift is part of the value and not of the error.
Estimate random_walk_mean(const std::vector<std::vector<double>>& walks, std::size_t first);

}  // namespace sdpd
