#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace sdpd {

/// A series averaged in blocks of 2^level samples, taken as independent.
struct BlockLevel {
  std::size_t blocks;
  double mean, variance, std_error, error_of_std_error;
};

/// Flyvbjerg and Petersen's table, from single samples down to two or three blocks.
std::vector<BlockLevel> reblock(std::span<const double> series);

/// The first level whose block length B has B³ > 2n(its error / the error of level 0)⁴.
std::optional<std::size_t> optimal_level(std::span<const BlockLevel> levels);

}  // namespace sdpd
