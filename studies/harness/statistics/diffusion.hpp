#pragma once

#include <cstddef>
#include <span>

#include "studies/harness/statistics/equilibration.hpp"
#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// A random walk plus a bounded fluctuation. The controls are stationary series at the same
/// samples, which may explain some of that fluctuation.
struct Walk {
  std::span<const double> position;
  Runs controls;
};

// Both take independent walks of one length, and give a growth a sample. Its error is from blocks,
// and is infinite if the walks are too short for eight of them.

/// The mean rise. `lag` is the number of samples over which the steps are correlated.
Estimate mean_growth(std::span<const Walk> walks, std::size_t lag);

/// The growth of the rises' variance from `lag` to twice that, which leaves out a fluctuation that
/// has relaxed by then. What the controls explain is taken out first. The lag is doubled while four
/// times as long a one clearly gives another answer.
Estimate variance_growth(std::span<const Walk> walks, std::size_t lag);

}  // namespace sdpd
