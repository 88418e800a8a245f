#include "studies/harness/statistics/trend.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "studies/harness/statistics/fit.hpp"

namespace sdpd {

Estimate random_walk_slope(std::span<const double> times, std::span<const double> values) {
  const double slope = fit_line(times, values).slope;
  if (values.size() < 8) return {slope, std::numeric_limits<double>::infinity()};
  const std::size_t blocks = std::min<std::size_t>(16, values.size());
  const auto block_mean = [&](std::span<const double> all, std::size_t block) {
    const std::size_t begin = block * all.size() / blocks;
    return mean_of(all.subspan(begin, (block + 1) * all.size() / blocks - begin));
  };
  std::vector<double> scaled_rises;
  for (std::size_t block = 1; block < blocks; ++block) {
    const double duration = block_mean(times, block) - block_mean(times, block - 1);
    const double rise = block_mean(values, block) - block_mean(values, block - 1);
    scaled_rises.push_back((rise - slope * duration) / std::sqrt(duration));
  }
  // If the walk's variance grows at the rate D, these have the variance 2D/3 and the correlation
  // 1/4 with their neighbours, and the slope over a time T has the variance 6D/5T.
  const auto count = static_cast<double>(scaled_rises.size());
  const double rate = 1.5 * variance_of(scaled_rises) / (1 - 0.5 / count);
  return {slope, std::sqrt(1.2 * rate / (times.back() - times.front())), (count - 1) / 1.125};
}

}  // namespace sdpd
