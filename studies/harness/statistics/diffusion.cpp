#include "studies/harness/statistics/diffusion.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <vector>

namespace sdpd {
namespace {

/// A series for each walk.
using Series = std::vector<std::vector<double>>;

/// The mean of terms that are correlated over about `lag` of them.
Estimate blocked_mean(const Series& terms, std::size_t lag) {
  constexpr std::size_t lags_a_block = 16, ample_blocks = 96, fewest_blocks = 8;
  std::vector<double> means;
  for (const std::span<const double> all : terms) {
    if (all.empty()) return {0, std::numeric_limits<double>::infinity()};
    const std::size_t blocks = std::clamp<std::size_t>(all.size() / (lags_a_block * lag), 1,
                                                       1 + ample_blocks / terms.size());
    for (std::size_t block = 0; block < blocks; ++block) {
      const std::size_t begin = block * all.size() / blocks;
      means.push_back(mean_of(all.subspan(begin, (block + 1) * all.size() / blocks - begin)));
    }
  }
  if (means.size() < fewest_blocks)
    return {mean_of(means), std::numeric_limits<double>::infinity()};
  return mean_of_independent(means);
}

void append_rises(std::span<const double> series, std::size_t lag, std::vector<double>& rises) {
  for (std::size_t i = lag; i < series.size(); ++i) rises.push_back(series[i] - series[i - lag]);
}

double inner_product(const std::vector<double>& a, const std::vector<double>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// The rises over `lag`, less their least-squares fit by a constant and the controls' rises.
Series unexplained_rises(std::span<const Walk> walks, std::size_t lag) {
  // Gram-Schmidt on the columns: a constant, each control, and last the position.
  Series columns(walks.front().controls.size() + 2);
  for (const Walk& walk : walks) {
    for (std::size_t k = 0; k < walk.controls.size(); ++k) {
      append_rises(walk.controls[k], lag, columns[k + 1]);
    }
    append_rises(walk.position, lag, columns.back());
  }
  columns.front().assign(columns.back().size(), 1);
  for (auto known = columns.begin(); known + 1 != columns.end(); ++known) {
    const double norm = inner_product(*known, *known);
    if (norm == 0) continue;
    for (auto later = known + 1; later != columns.end(); ++later) {
      const double share = inner_product(*known, *later) / norm;
      for (std::size_t i = 0; i < later->size(); ++i) (*later)[i] -= share * (*known)[i];
    }
  }
  Series rises;
  const auto length = std::ssize(columns.back()) / std::ssize(walks);
  for (auto begin = columns.back().begin(); rises.size() < walks.size(); begin += length) {
    rises.emplace_back(begin, begin + length);
  }
  return rises;
}

Estimate variance_growth_at(std::span<const Walk> walks, std::size_t lag) {
  Series terms;
  for (const std::vector<double>& rises : unexplained_rises(walks, lag)) {
    std::vector<double>& growths = terms.emplace_back();
    for (std::size_t i = lag; i < rises.size(); ++i) {
      const double first = rises[i - lag], second = rises[i], both = first + second;
      growths.push_back(both * both - (first * first + second * second) / 2);
    }
  }
  return (1 / static_cast<double>(lag)) * blocked_mean(terms, lag);
}

}  // namespace

Estimate mean_growth(std::span<const Walk> walks, std::size_t lag) {
  Series steps;
  for (const Walk& walk : walks) append_rises(walk.position, 1, steps.emplace_back());
  return blocked_mean(steps, lag);
}

Estimate variance_growth(std::span<const Walk> walks, std::size_t lag) {
  if (walks.empty()) return mean_of_independent({});
  // The two differ by chance by about 1.7 errors of the shorter.
  constexpr double clear_difference = 6;
  for (;; lag *= 2) {
    const Estimate growth = variance_growth_at(walks, lag);
    const Estimate later = variance_growth_at(walks, 4 * lag);
    const bool has_moved =
        std::isfinite(later.std_error) &&
        std::abs(later.value - growth.value) > clear_difference * growth.std_error;
    if (!has_moved) return growth;
  }
}

}  // namespace sdpd
