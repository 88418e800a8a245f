// Packs each colour of a tile into a round, and gives it its noise.

#include <algorithm>
#include <numeric>

#include "engine/state.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/rounds.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

std::size_t pack_round(const Palette& palette, std::size_t colour, Link* links,
                       double* gradient_factor) {
  const auto bit = hn::Set(bits_tag, 1ULL << colour);
  std::size_t size = 0;
  for (std::size_t row = 0; row < Round::capacity; row += lanes) {
    const Palette::Rows& rows = palette.table[colour][row / batch_size];
    const auto present = hn::TestBit(hn::Load(bits_tag, &palette.colours_of_row[row]), bit);
    copy_chosen(&rows.links[row % batch_size], present, links + size);
    copy_chosen(&rows.gradient_factor[row % batch_size], present, gradient_factor + size);
    size += hn::CountTrue(bits_tag, present);
  }
  return size;
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
namespace {

HWY_EXPORT(pack_round);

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

void for_each_round(State& state, PairOrder order, const std::function<void(const Round&)>& visit) {
  const auto nth = [&](std::size_t n, std::size_t count) {
    return order == PairOrder::forward ? n : count - 1 - n;
  };
  const auto inert = static_cast<Index>(state.particles.padded_count());
  NoiseSupply noise({state.key, NoisePurpose::pair_update, state.noise_occasions++});
  alignas(64) std::array<Link, Round::capacity + batch_size> links;
  alignas(64) std::array<double, Round::capacity + batch_size> gradient_factor;

  const auto visit_palette = [&](const Palette& palette) {
    const std::uint64_t used = std::reduce(palette.colours_of_row.begin(),
                                           palette.colours_of_row.end(), 0ULL, std::bit_or());
    for (std::size_t n = 0; n < Palette::colours; ++n) {
      const std::size_t colour = nth(n, Palette::colours);
      if ((used >> colour & 1) == 0) continue;
      const std::size_t size =
          HWY_DYNAMIC_DISPATCH(pack_round)(palette, colour, links.data(), gradient_factor.data());
      for (Index lane = 0; lane < batch_size; ++lane) {
        links[size + lane] = {inert + lane, inert + lane};
        gradient_factor[size + lane] = 0;
      }
      visit({size, links.data(), gradient_factor.data(), noise.take(3 * whole_batches(size))});
    }
  };
  const std::size_t tiles = Colouring::tiles(state);
  for (std::size_t tile = 0; tile < tiles; ++tile) {
    const auto palettes = state.scratch.colouring.colour(state, nth(tile, tiles));
    for (std::size_t n = 0; n < palettes.size(); ++n) {
      visit_palette(palettes[nth(n, palettes.size())]);
    }
  }
}

}  // namespace sdpd
#endif
