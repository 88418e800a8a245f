#include "studies/check/estimators/reblocking.hpp"

#include <cmath>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

std::vector<BlockLevel> reblock(std::span<const double> series) {
  std::vector<BlockLevel> levels;
  std::vector<double> halved(series.size() / 2);
  while (series.size() >= 2) {
    const auto count = static_cast<double>(series.size());
    const double variance = variance_of(series);
    const double error = std::sqrt(variance / count);
    levels.push_back(
        {series.size(), mean_of(series), variance, error, error / std::sqrt(2 * (count - 1))});
    const std::size_t pairs = series.size() / 2;
    for (std::size_t i = 0; i < pairs; ++i) halved[i] = (series[2 * i] + series[2 * i + 1]) / 2;
    series = std::span(halved).first(pairs);
  }
  return levels;
}

std::optional<std::size_t> optimal_level(std::span<const BlockLevel> levels) {
  for (std::size_t level = 0; level < levels.size(); ++level) {
    const double growth = levels[level].std_error / levels[0].std_error;
    if (std::pow(8, level) > 2 * static_cast<double>(levels[0].blocks) * std::pow(growth, 4)) {
      return level;
    }
  }
  return std::nullopt;
}

}  // namespace sdpd
