#pragma once

#include <array>
#include <vector>

#include "engine/noise.hpp"

// The engine's random numbers from their published algorithms, one at a time.

namespace sdpd {

/// Blackman and Vigna, ACM TOMS 47, 36 (2021).
std::uint32_t xoshiro128_plus_plus(std::array<std::uint32_t, 4>& state);

/// The first blocks of a stream: Box and Muller's transform of xoshiro, which Philox seeds.
std::vector<double> plain_gaussians(const NoiseStream& stream, std::uint32_t blocks);

}  // namespace sdpd
