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
enum class NoisePurpose : std::uint32_t { initial_velocity, pair_update, scheme, conduction };

/// One endless sequence of random numbers. `occasion` counts the uses of that purpose.
struct NoiseStream {
  NoiseKey key;
  NoisePurpose purpose;
  std::uint64_t occasion = 0;
};

/// Gaussians come in blocks of this many, whatever the instruction set.
inline constexpr std::size_t gaussian_block = 64;

/// A stream's standard normal numbers, in order. Philox4x32-10, which any key and counter reach at
/// once, seeds a faster generator afresh for each run of blocks.
class GaussianSource {
 public:
  static constexpr std::size_t generators = 16;
  static constexpr std::uint32_t blocks_a_seed = 128;

  explicit GaussianSource(NoiseStream stream, std::uint32_t first_block = 0);

  /// `out` is a whole number of blocks.
  void fill(std::span<float> out);

 private:
  void seed();
  void draw(std::span<float> out);

  NoiseStream stream_;
  std::uint32_t next_block_;
  std::array<std::uint32_t, 4 * generators> state_{};
};

/// Fills `out`, a whole number of blocks, with the stream's standard normal numbers from
/// `first_block` on.
void fill_gaussians(const NoiseStream& stream, std::uint32_t first_block, std::span<float> out);

/// One stream's numbers, one at a time.
class Noise {
 public:
  explicit Noise(NoiseStream stream) : source_(stream) {}

  double gaussian() {
    if (used_ == drawn_.size()) {
      source_.fill(drawn_);
      used_ = 0;
    }
    return drawn_[used_++];
  }
  Vec3 gaussian_vector() { return {gaussian(), gaussian(), gaussian()}; }
  /// In (0, 1).
  double uniform();
  /// The numbers that follow those already drawn, to take in bulk.
  GaussianSource source() const { return source_; }

 private:
  GaussianSource source_;
  std::array<float, 8 * gaussian_block> drawn_{};
  std::size_t used_ = drawn_.size();
};

}  // namespace sdpd
