// Greedy edge colouring of the neighbour list, a cache-sized tile of rows at a time. Each colour is
// a round, and gets its noise.

#include <algorithm>
#include <bit>

#include "engine/state.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/rounds.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

// Compiled for each instruction set, since the newer ones also find a word's lowest bit faster.
HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

/// Gives each pair of a row the first colour that both ends have free, if there is one.
void colour_row(const Neighbours& list, Index row, Palette& palette, std::vector<Link>& leftovers) {
  const Place* partner = list.partner.data();
  const Place i = Place::of(row);
  std::uint64_t free_for_i = ~palette.taken_by(i);
  const std::size_t end = list.row_start[row] + list.row_length[row];
  for (std::size_t entry = list.row_start[row]; entry < end; ++entry) {
    const Place j = partner[entry];
    std::uint64_t& taken = palette.taken_by(j);
    const std::uint64_t free = free_for_i & ~taken;
    if (free == 0) [[unlikely]] {
      leftovers.push_back({i, j});
      continue;
    }
    const std::uint64_t lowest = free & -free;
    free_for_i ^= lowest;
    taken |= lowest;
    palette.links[palette.end[static_cast<unsigned>(std::countr_zero(free))]++] = {i, j};
  }
  palette.taken_by(i) |= ~free_for_i;
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
namespace {

HWY_EXPORT(colour_row);

/// A tile takes every fourth row of a stretch, so that its rows seldom meet and its rounds are few
/// and long.
constexpr std::size_t row_stride = 4;
constexpr std::size_t stretch = row_stride * Round::capacity;

Palette& cleared_palette(State& state, std::size_t number) {
  Array<Palette>& palettes = state.scratch.palettes;
  if (number == palettes.size()) palettes.emplace_back();
  Palette& palette = palettes[number];
  for (Index colour = 0; colour < Palette::colours; ++colour) {
    palette.end[colour] = colour * Palette::stride;
  }
  std::fill_n(palette.taken.begin(), std::min(Palette::slots, state.particles.count), 0);
  return palette;
}

bool try_to_colour(const Link& link, Palette& palette) {
  std::uint64_t& first = palette.taken_by(link.first);
  std::uint64_t& second = palette.taken_by(link.second);
  const int colour = std::countr_one(first | second);
  if (colour == Palette::colours) return false;
  first |= 1ULL << colour;
  second |= 1ULL << colour;
  palette.links[palette.end[colour]++] = link;
  return true;
}

/// Pairs that fit no colour of a palette go to the next.
std::span<Palette> colour_tile(State& state, std::size_t tile) {
  std::vector<Link> leftovers;
  std::size_t used = 0;
  Palette& first = cleared_palette(state, used++);
  const std::size_t begin = tile / row_stride * stretch;
  const std::size_t end = std::min(state.particles.count, begin + stretch);
  for (auto i = static_cast<Index>(begin + tile % row_stride); i < end; i += row_stride) {
    HWY_DYNAMIC_DISPATCH(colour_row)(state.neighbours, i, first, leftovers);
  }
  while (!leftovers.empty()) {
    Palette& next = cleared_palette(state, used++);
    std::erase_if(leftovers, [&](const Link& link) { return try_to_colour(link, next); });
  }
  return {state.scratch.palettes.data(), used};
}

/// Hands out one stream's Gaussians in order, drawing them in bulk.
class NoiseSupply {
 public:
  explicit NoiseSupply(NoiseStream stream) : source_(stream) {}

  const float* take(std::size_t count) {
    if (next_ + count > end_) {
      const std::size_t left = end_ - next_;
      const std::size_t kept = refill - left;
      std::copy_n(buffer_.data() + next_, left, buffer_.data() + kept);
      source_.fill(std::span(buffer_).subspan(refill));
      next_ = kept;
      end_ = buffer_.size();
    }
    next_ += count;
    return buffer_.data() + next_ - count;
  }

 private:
  static constexpr std::size_t refill = 3 * Round::capacity;

  GaussianSource source_;
  std::size_t next_ = 0, end_ = 0;
  alignas(64) std::array<float, 2 * refill> buffer_;
};

}  // namespace

void for_each_round(State& state, PairOrder order, const std::function<void(const Round&)>& visit) {
  const auto nth = [&](std::size_t n, std::size_t count) {
    return order == PairOrder::forward ? n : count - 1 - n;
  };
  const std::size_t inert = state.particles.padded_count();
  // Conduction has a stream of its own, so the momenta's noise is the same with it and without.
  NoiseSupply heat_noise({state.key, NoisePurpose::conduction, state.noise_occasions});
  NoiseSupply noise({state.key, NoisePurpose::pair_update, state.noise_occasions++});

  const auto visit_palette = [&](Palette& palette) {
    for (std::size_t n = 0; n < Palette::colours; ++n) {
      const std::size_t colour = nth(n, Palette::colours);
      const std::size_t size = palette.end[colour] - colour * Palette::stride;
      if (size == 0) continue;
      Link* links = &palette.links[colour * Palette::stride];
      for (Index lane = 0; lane < batch_size; ++lane) {
        links[size + lane] = {Place::of(inert + lane), Place::of(inert + lane)};
      }
      visit({size, links, noise.take(3 * whole_batches(size)),
             state.model.conductivity == 0 ? nullptr : heat_noise.take(whole_batches(size))});
    }
  };
  const std::size_t tiles = (state.particles.count + stretch - 1) / stretch * row_stride;
  for (std::size_t tile = 0; tile < tiles; ++tile) {
    const std::span<Palette> palettes = colour_tile(state, nth(tile, tiles));
    for (std::size_t n = 0; n < palettes.size(); ++n) {
      visit_palette(palettes[nth(n, palettes.size())]);
    }
  }
}

}  // namespace sdpd
#endif
