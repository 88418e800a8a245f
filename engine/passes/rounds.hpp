#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "engine/passes/records.hpp"
#include "engine/system.hpp"

namespace sdpd {

/// Pairs that share no particle, so updating them side by side equals updating them in turn. The
/// arrays are padded to whole batches with inert pairs.
struct Round {
  static constexpr std::size_t capacity = 256;

  std::size_t size;
  const Index* first;
  const Index* second;
  const double* gradient_factor;
  const float* noise;

  /// The x component of a pair's Gaussian vector; y and z follow one and two batches on.
  const float* noise_of(std::size_t pair) const {
    return noise + 3 * pair - 2 * (pair % batch_size);
  }
};

/// Greedy edge colouring of the neighbour list, a cache-sized tile of rows at a time.
class Rounds {
 public:
  /// Visits every pair once, with fresh noise.
  void for_each(State& state, PairOrder order, const std::function<void(const Round&)>& visit);

 private:
  static constexpr std::size_t colours = 64;
  /// Particles share a slot by their index modulo this, which only makes the colouring stricter.
  static constexpr std::size_t slots = 4096;

  struct Bucket {
    alignas(64) std::array<double, Round::capacity + batch_size> gradient_factor;
    std::array<Index, Round::capacity + batch_size> first, second;
  };

  /// As many rounds as a word has bits. Pairs that fit none go to the next palette.
  struct Palette {
    std::array<Bucket, colours> buckets;
    std::array<Index, colours> sizes;
    std::array<std::uint64_t, slots> taken;
  };

  void colour_tile(const State& state, std::size_t tile);
  void open_palette(std::size_t particles);
  void colour_leftovers(const State& state);

  Array<Palette> palettes_;
  std::size_t open_palettes_ = 0;
  struct Leftover {
    Index first, entry;
  };
  std::vector<Leftover> leftovers_;
};

}  // namespace sdpd
