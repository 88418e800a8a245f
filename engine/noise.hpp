#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "engine/vec3.hpp"

namespace sdpd {

/// Selects one run's random numbers. Any two different keys give independent runs.
struct NoiseKey {
  std::uint64_t value = 0;
};

/// Every use of random numbers, so that no two share any.
enum class NoisePurpose : std::uint32_t { initial_velocity, pair_update, scheme };

/// One endless sequence of Philox4x32-10 numbers. `occasion` counts the uses of that purpose.
struct NoiseStream {
  NoiseKey key;
  NoisePurpose purpose;
  std::uint64_t occasion = 0;
};

/// Gaussians come in blocks of this many, whatever the instruction set.
inline constexpr std::size_t gaussian_block = 64;

/// Fills `out`, a whole number of blocks, with the stream's standard normal numbers from
/// `first_block` on.
void fill_gaussians(const NoiseStream& stream, std::uint32_t first_block, std::span<float> out);

/// One stream's numbers, one at a time.
class Noise {
 public:
  explicit Noise(NoiseStream stream) : stream_(stream) {}

  double gaussian();
  Vec3 gaussian_vector() { return {gaussian(), gaussian(), gaussian()}; }
  /// In (0, 1).
  double uniform();

 private:
  NoiseStream stream_;
  std::uint32_t next_block_ = 0;
  std::array<float, 8 * gaussian_block> drawn_{};
  std::size_t used_ = drawn_.size();
};

}  // namespace sdpd
