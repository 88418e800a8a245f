#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/vec3.hpp"

namespace sdpd {

using Index = std::uint32_t;

/// Pairs are laid out in batches of the widest vector, so their order and their noise do not depend
/// on the instruction set.
inline constexpr std::size_t batch_size = 8;

constexpr std::size_t whole_batches(std::size_t count) {
  return (count + batch_size - 1) / batch_size * batch_size;
}

/// Four numbers that are loaded together, which beats gathering each.
struct alignas(32) Quad {
  double x = 0, y = 0, z = 0, w = 0;

  Vec3 xyz() const { return {x, y, z}; }
  void set_xyz(Vec3 v) { *this = {v.x, v.y, v.z, w}; }
};

/// Aligned to cache lines, so that no vector load straddles two.
template <class T>
using Array = std::vector<T, boost::alignment::aligned_allocator<T, 64>>;

}  // namespace sdpd
