#include "studies/harness/statistics/trend.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/harness/statistics/fit.hpp"

namespace sdpd {

Estimate random_walk_slope(std::span<const double> times, const Runs& walks) {
  std::vector<double> slopes;
  for (const auto walk : walks) slopes.push_back(fit_line(times, walk).slope);
  const double slope = mean_of(slopes);
  if (times.size() < 2 || times.size() * walks.size() < 8) {
    return {slope, std::numeric_limits<double>::infinity()};
  }

  // Blocks add degrees of freedom. Many short ones would add the fast fluctuations too.
  const std::size_t blocks =
      std::min(times.size(), std::clamp<std::size_t>(1 + 16 / walks.size(), 3, 16));
  const auto block_mean = [&](std::span<const double> all, std::size_t block) {
    const std::size_t begin = block * all.size() / blocks;
    return mean_of(all.subspan(begin, (block + 1) * all.size() / blocks - begin));
  };
  std::vector<double> scaled_rises;
  for (std::size_t block = 1; block < blocks; ++block) {
    const double duration = block_mean(times, block) - block_mean(times, block - 1);
    for (const auto walk : walks) {
      const double rise = block_mean(walk, block) - block_mean(walk, block - 1);
      scaled_rises.push_back((rise - slope * duration) / std::sqrt(duration));
    }
  }

  // If a walk's variance grows at the rate D, then with blocks of m samples these have the variance
  // D(2 + 1/m²)/3 and the covariance D(1 − 1/m²)/6 with their neighbours. The slope over a time T
  // has the variance 6D/5T.
  const double graininess =
      std::pow(static_cast<double>(blocks) / static_cast<double>(times.size()), 2);
  const double variance = (2 + graininess) / 3, correlation = (1 - graininess) / 6 / variance;
  const auto count = static_cast<double>(scaled_rises.size());
  const double rate = variance_of(scaled_rises) / variance / (1 - 2 * correlation / count);
  const double time = (times.back() - times.front()) * static_cast<double>(walks.size());
  return {slope, std::sqrt(1.2 * rate / time), (count - 1) / (1 + 2 * correlation * correlation)};
}

Estimate random_walk_mean(const std::vector<std::vector<double>>& walks, std::size_t first) {
  const std::size_t samples = walks.at(0).size() - first;
  const auto length = static_cast<double>(samples);
  const std::size_t modes = std::min(std::max<std::size_t>(3, 16 / walks.size()), samples / 4);
  std::vector<double> means, growth_rates;
  for (const std::vector<double>& walk : walks) {
    const double mean = means.emplace_back(mean_of(std::span(walk).subspan(first)));
    // Whole periods of a cosine are blind to a linear drift. If the walk's variance grows by D a
    // sample, the amplitude at the frequency ω has the variance D/(2ω²L).
    for (std::size_t mode = 1; mode <= modes; ++mode) {
      const double frequency = 2 * std::numbers::pi * static_cast<double>(mode) / length;
      double amplitude = 0;
      for (std::size_t i = 0; i < samples; ++i) {
        amplitude += (walk[first + i] - mean) *
                     std::cos(frequency * (static_cast<double>(i) + 0.5)) / length;
      }
      growth_rates.push_back(2 * length * std::pow(frequency * amplitude, 2));
    }
  }
  if (growth_rates.empty()) return mean_of_independent(means);
  const double variance = mean_of(growth_rates) * (static_cast<double>(first) + length / 3);
  return {mean_of(means), std::sqrt(variance / static_cast<double>(walks.size())),
          static_cast<double>(growth_rates.size())};
}

}  // namespace sdpd
