#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "engine/vec3.hpp"

namespace sdpd {

using Index = std::uint32_t;

/// An index times four. The processor scales an address by at most eight, so this reaches a Quad
/// with no instruction to shift it.
struct Place {
  Index quadrupled;

  static Place of(std::size_t index) { return {static_cast<Index>(4 * index)}; }
  Index index() const { return quadrupled / 4; }
};

template <class T>
T& element(T* array, Place place) {
  using Byte = std::conditional_t<std::is_const_v<T>, const std::byte, std::byte>;
  return *reinterpret_cast<T*>(reinterpret_cast<Byte*>(array) + sizeof(T) / 4 * place.quadrupled);
}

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

struct alignas(16) SingleQuad {
  float x = 0, y = 0, z = 0, w = 0;
};

/// Aligned to cache lines, so that no vector load straddles two.
template <class T>
using Array = std::vector<T, boost::alignment::aligned_allocator<T, 64>>;

}  // namespace sdpd
