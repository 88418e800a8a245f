#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "engine/passes/records.hpp"
#include "engine/system.hpp"

namespace sdpd {

struct alignas(8) Link {
  Index first, second;
};

/// One end of consecutive links, to use as an index list.
template <Index Link::*end>
struct Ends {
  const Link* links;

  Index operator[](std::size_t lane) const { return links[lane].*end; }
};

/// Pairs that share no particle, so updating them side by side equals updating them in turn. The
/// arrays are padded to whole batches with inert pairs.
struct Round {
  static constexpr std::size_t capacity = 256;

  std::size_t size;
  const Link* links;
  const double* gradient_factor;
  const float* noise;

  Ends<&Link::first> firsts(std::size_t from) const { return {links + from}; }
  Ends<&Link::second> seconds(std::size_t from) const { return {links + from}; }

  /// The x component of a pair's Gaussian vector; y and z follow one and two batches on.
  const float* noise_of(std::size_t pair) const {
    return noise + 3 * pair - 2 * (pair % batch_size);
  }
};

/// As many rounds of a tile as a word has bits. Each row of the tile has at most one pair in each.
struct Palette {
  static constexpr std::size_t colours = 64;
  /// Particles share a slot by their index modulo this, which only makes the colouring stricter.
  static constexpr std::size_t slots = 4096;

  /// Colouring fills the palette by rows and sweeping reads it by rounds, so a cache line holds a
  /// few rows of one round.
  struct alignas(64) Rows {
    std::array<Link, batch_size> links;
    std::array<double, batch_size> gradient_factor;
  };

  /// The spare element keeps the colours of a row from competing for one set of the cache.
  std::array<std::array<Rows, Round::capacity / batch_size + 1>, colours> table;
  std::array<std::uint64_t, Round::capacity> colours_of_row;
  std::array<std::uint64_t, slots> taken;

  void put(std::size_t row, int colour, Link link, double gradient_factor) {
    Rows& rows = table[colour][row / batch_size];
    rows.links[row % batch_size] = link;
    rows.gradient_factor[row % batch_size] = gradient_factor;
  }
};

/// Greedy edge colouring of the neighbour list, a cache-sized tile of rows at a time. Pairs that
/// fit no colour of a palette go to the next.
class Colouring {
 public:
  static std::size_t tiles(const State& state);

  std::span<const Palette> colour(const State& state, std::size_t tile);

 private:
  Palette& open_palette(std::size_t particles);
  void colour_leftovers(const State& state);

  struct Leftover {
    Index row, entry;
  };

  Array<Palette> palettes_;
  std::size_t open_palettes_ = 0;
  std::vector<Leftover> leftovers_;
};

/// Visits every pair once, with fresh noise.
void for_each_round(State& state, PairOrder order, const std::function<void(const Round&)>& visit);

}  // namespace sdpd
