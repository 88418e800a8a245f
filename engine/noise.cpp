#include "engine/noise.hpp"

#include <Random123/philox.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sdpd {

GaussianSource::GaussianSource(NoiseStream stream, std::uint32_t first_block)
    : stream_(stream), next_block_(first_block - first_block % blocks_a_seed) {
  std::array<float, gaussian_block> skipped{};
  while (next_block_ != first_block) fill(skipped);
}

void GaussianSource::seed() {
  const auto low = [](std::uint64_t value) { return static_cast<std::uint32_t>(value); };
  for (std::size_t n = 0; n < generators; ++n) {
    const auto words =
        r123::Philox4x32()({{low(next_block_ + n), static_cast<std::uint32_t>(stream_.purpose),
                             low(stream_.occasion), low(stream_.occasion >> 32)}},
                           {{low(stream_.key.value), low(stream_.key.value >> 32)}});
    for (std::size_t k = 0; k < words.size(); ++k) state_[k * generators + n] = words[k];
  }
}

void GaussianSource::fill(std::span<float> out) {
  while (out.size() >= gaussian_block) {
    if (next_block_ % blocks_a_seed == 0) seed();
    const std::size_t blocks = std::min<std::size_t>(out.size() / gaussian_block,
                                                     blocks_a_seed - next_block_ % blocks_a_seed);
    draw(out.first(blocks * gaussian_block));
    out = out.subspan(blocks * gaussian_block);
    next_block_ += static_cast<std::uint32_t>(blocks);
  }
}

void fill_gaussians(const NoiseStream& stream, std::uint32_t first_block, std::span<float> out) {
  GaussianSource(stream, first_block).fill(out);
}

double Noise::uniform() { return std::erfc(gaussian() / std::numbers::sqrt2) / 2; }

}  // namespace sdpd
