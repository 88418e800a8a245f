#include <algorithm>
#include <bit>

#include "engine/state.hpp"

namespace sdpd {
namespace {

/// A tile takes every fourth row of a stretch, so that its rows seldom meet and its rounds are few
/// and long.
constexpr std::size_t row_stride = 4;
constexpr std::size_t stretch = row_stride * Round::capacity;
constexpr std::size_t slots = Palette::slots;

}  // namespace

std::size_t Colouring::tiles(const State& state) {
  return (state.particles.count + stretch - 1) / stretch * row_stride;
}

Palette& Colouring::open_palette(std::size_t particles) {
  if (palettes_.size() == open_palettes_) palettes_.emplace_back();
  Palette& palette = palettes_[open_palettes_++];
  palette.colours_of_row.fill(0);
  std::fill_n(palette.taken.begin(), std::min(slots, particles), 0);
  return palette;
}

std::span<const Palette> Colouring::colour(const State& state, std::size_t tile) {
  const std::size_t count = state.particles.count;
  open_palettes_ = 0;
  Palette& palette = open_palette(count);
  const Index* partner = state.neighbours.partner.data();
  const double* gradient_factor = state.neighbours.gradient_factor.data();

  const std::size_t begin = tile / row_stride * stretch;
  const std::size_t end = std::min(count, begin + stretch);
  Index row = 0;
  for (auto i = static_cast<Index>(begin + tile % row_stride); i < end; i += row_stride, ++row) {
    std::uint64_t free_for_i = ~palette.taken[i % slots];
    const std::uint64_t free_before = free_for_i;
    const Index row_end = state.neighbours.row_start[i] + state.neighbours.row_length[i];
    for (Index entry = state.neighbours.row_start[i]; entry < row_end; ++entry) {
      const Index j = partner[entry];
      const std::uint64_t free = free_for_i & ~palette.taken[j % slots];
      if (free == 0) [[unlikely]] {
        leftovers_.push_back({row, entry});
        continue;
      }
      const std::uint64_t lowest = free & -free;
      free_for_i ^= lowest;
      palette.taken[j % slots] |= lowest;
      palette.put(row, std::countr_zero(free), {i, j}, gradient_factor[entry]);
    }
    palette.taken[i % slots] |= ~free_for_i;
    palette.colours_of_row[row] = free_before ^ free_for_i;
  }
  while (!leftovers_.empty()) colour_leftovers(state);
  return {palettes_.data(), open_palettes_};
}

void Colouring::colour_leftovers(const State& state) {
  Palette& palette = open_palette(state.particles.count);
  std::size_t unplaced = 0;
  for (const auto [row, entry] : leftovers_) {
    const Index i = state.neighbours.batch_owner[entry / batch_size];
    const Index j = state.neighbours.partner[entry];
    const int colour = std::countr_one(palette.taken[i % slots] | palette.taken[j % slots]);
    if (colour == Palette::colours) {
      leftovers_[unplaced++] = {row, entry};
      continue;
    }
    for (const Index particle : {i, j}) palette.taken[particle % slots] |= 1ULL << colour;
    palette.colours_of_row[row] |= 1ULL << colour;
    palette.put(row, colour, {i, j}, state.neighbours.gradient_factor[entry]);
  }
  leftovers_.resize(unplaced);
}

}  // namespace sdpd
