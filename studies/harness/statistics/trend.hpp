#pragma once

#include <span>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// The least-squares slope of one trajectory at rising times, with the error it has if the
/// trajectory is a random walk. That error is too large for one that only fluctuates, and infinite
/// for fewer than 8 samples.
Estimate random_walk_slope(std::span<const double> times, std::span<const double> values);

}  // namespace sdpd
