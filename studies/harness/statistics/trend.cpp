#include "studies/harness/statistics/trend.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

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

Estimate random_walk_rate(std::span<const Rise> rises) {
  Rise total{};
  for (const auto& [height, duration] : rises) {
    total = {total.height + height, total.duration + duration};
  }
  const double rate = total.height / total.duration;
  if (rises.size() < 2) return {rate, std::numeric_limits<double>::infinity()};
  double squares = 0;
  for (const auto& [height, duration] : rises) {
    squares += std::pow(height - rate * duration, 2) / duration;
  }
  const auto freedom = static_cast<double>(rises.size() - 1);
  return {rate, std::sqrt(squares / freedom / total.duration), freedom};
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
