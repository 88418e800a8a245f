#include "engine/passes/rounds.hpp"

#include <algorithm>
#include <bit>

#include "engine/state.hpp"

namespace sdpd {
namespace {

/// A tile takes every fourth row of a stretch, so that its rows seldom meet and its rounds are few
/// and long. A round has at most one pair of each row, which bounds its size.
constexpr std::size_t row_stride = 4;
constexpr std::size_t stretch = row_stride * Round::capacity;

/// Hands out one stream's Gaussians in order, drawing them in bulk.
class NoiseSupply {
 public:
  explicit NoiseSupply(NoiseStream stream) : stream_(stream) {}

  const float* take(std::size_t count) {
    if (next_ + count > end_) {
      const std::size_t left = end_ - next_;
      const std::size_t kept = refill - left;
      std::copy_n(buffer_.data() + next_, left, buffer_.data() + kept);
      fill_gaussians(stream_, block_, std::span(buffer_).subspan(refill));
      block_ += refill / gaussian_block;
      next_ = kept;
      end_ = buffer_.size();
    }
    next_ += count;
    return buffer_.data() + next_ - count;
  }

 private:
  static constexpr std::size_t refill = 3 * Round::capacity;

  NoiseStream stream_;
  std::uint32_t block_ = 0;
  std::size_t next_ = 0, end_ = 0;
  alignas(64) std::array<float, 2 * refill> buffer_;
};

}  // namespace

void Rounds::open_palette(std::size_t particles) {
  if (palettes_.size() == open_palettes_) palettes_.emplace_back();
  Palette& palette = palettes_[open_palettes_++];
  palette.sizes.fill(0);
  std::fill_n(palette.taken.begin(), std::min(slots, particles), 0);
}

void Rounds::colour_tile(const State& state, std::size_t tile) {
  const std::size_t count = state.particles.count;
  open_palettes_ = 0;
  open_palette(count);
  Palette& palette = palettes_.front();
  const Index* partner = state.neighbours.partner.data();
  const double* gradient_factor = state.neighbours.gradient_factor.data();

  const std::size_t begin = tile / row_stride * stretch;
  const std::size_t end = std::min(count, begin + stretch);
  for (auto i = static_cast<Index>(begin + tile % row_stride); i < end; i += row_stride) {
    std::uint64_t free_for_i = ~palette.taken[i % slots];
    const Index row_end = state.neighbours.row_start[i] + state.neighbours.row_length[i];
    for (Index entry = state.neighbours.row_start[i]; entry < row_end; ++entry) {
      const Index j = partner[entry];
      const std::uint64_t free = free_for_i & ~palette.taken[j % slots];
      if (free == 0) [[unlikely]] {
        leftovers_.push_back({i, entry});
        continue;
      }
      const std::uint64_t lowest = free & -free;
      free_for_i ^= lowest;
      palette.taken[j % slots] |= lowest;
      const int colour = std::countr_zero(free);
      Bucket& bucket = palette.buckets[colour];
      const Index place = palette.sizes[colour]++;
      bucket.first[place] = i;
      bucket.second[place] = j;
      bucket.gradient_factor[place] = gradient_factor[entry];
    }
    palette.taken[i % slots] |= ~free_for_i;
  }
  while (!leftovers_.empty()) colour_leftovers(state);
}

void Rounds::colour_leftovers(const State& state) {
  open_palette(state.particles.count);
  Palette& palette = palettes_[open_palettes_ - 1];
  std::size_t unplaced = 0;
  for (const auto [i, entry] : leftovers_) {
    const Index j = state.neighbours.partner[entry];
    const std::size_t colour = std::countr_one(palette.taken[i % slots] | palette.taken[j % slots]);
    if (colour == colours) {
      leftovers_[unplaced++] = {i, entry};
      continue;
    }
    for (const Index particle : {i, j}) palette.taken[particle % slots] |= 1ULL << colour;
    Bucket& bucket = palette.buckets[colour];
    const Index place = palette.sizes[colour]++;
    bucket.first[place] = i;
    bucket.second[place] = j;
    bucket.gradient_factor[place] = state.neighbours.gradient_factor[entry];
  }
  leftovers_.resize(unplaced);
}

void Rounds::for_each(State& state, PairOrder order,
                      const std::function<void(const Round&)>& visit) {
  const auto nth = [&](std::size_t n, std::size_t count) {
    return order == PairOrder::forward ? n : count - 1 - n;
  };
  const auto inert = static_cast<Index>(state.particles.padded_count());
  const std::size_t tiles = (state.particles.count + stretch - 1) / stretch * row_stride;
  NoiseSupply noise({state.key, NoisePurpose::pair_update, state.sweeps++});

  for (std::size_t tile = 0; tile < tiles; ++tile) {
    colour_tile(state, nth(tile, tiles));
    const std::size_t rounds = open_palettes_ * colours;
    for (std::size_t n = 0; n < rounds; ++n) {
      Palette& palette = palettes_[nth(n, rounds) / colours];
      Bucket& bucket = palette.buckets[nth(n, rounds) % colours];
      const std::size_t size = palette.sizes[nth(n, rounds) % colours];
      if (size == 0) continue;
      for (Index lane = 0; lane < batch_size; ++lane) {
        bucket.first[size + lane] = bucket.second[size + lane] = inert + lane;
        bucket.gradient_factor[size + lane] = 0;
      }
      visit({size, bucket.first.data(), bucket.second.data(), bucket.gradient_factor.data(),
             noise.take(3 * whole_batches(size))});
    }
  }
}

}  // namespace sdpd
