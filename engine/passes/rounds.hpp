#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "engine/passes/records.hpp"
#include "engine/system.hpp"

namespace sdpd {

struct alignas(8) Link {
  Place first, second;
};

/// One end of consecutive links, to use as a list of places.
template <Place Link::*end>
struct Ends {
  const Link* links;

  Place operator[](std::size_t lane) const { return links[lane].*end; }
  Ends from(std::size_t pair) const { return {links + pair}; }
};

/// Pairs that share no particle, so updating them side by side equals updating them in turn. They
/// are padded to whole batches with inert pairs.
struct Round {
  static constexpr std::size_t capacity = 256;

  std::size_t size;
  const Link* links;
  const float* noise;
  const float* heat_noise;  ///< one Gaussian a pair; null in a fluid without conduction

  /// At most `count` of the pairs, from the start of a batch.
  Round part(std::size_t first, std::size_t count) const {
    return {std::min(count, size - first), links + first, noise + 3 * first,
            heat_noise == nullptr ? nullptr : heat_noise + first};
  }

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
  /// An odd number of cache lines, so that the rounds do not compete for one set of the cache.
  static constexpr std::size_t stride = Round::capacity + batch_size;

  alignas(64) std::array<Link, colours * stride> links;
  std::array<Index, colours> end;          ///< of each round, in `links`
  std::array<std::uint64_t, slots> taken;  ///< the colours of each slot's pairs

  std::uint64_t& taken_by(Place particle) {
    return element(taken.data(), {particle.quadrupled % Place::of(slots).quadrupled});
  }
};

/// Visits every pair once, with fresh noise.
void for_each_round(State& state, PairOrder order, const std::function<void(const Round&)>& visit);

}  // namespace sdpd
