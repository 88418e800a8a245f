#include "studies/theory/plain_noise.hpp"

#include <Random123/philox.h>

#include <bit>
#include <cmath>
#include <numbers>

namespace sdpd {
namespace {

std::array<std::uint32_t, 4> seed_of(const NoiseStream& stream, std::uint32_t number) {
  const auto word = [](std::uint64_t value, int n) {
    return static_cast<std::uint32_t>(value >> 32 * n);
  };
  const auto words = r123::Philox4x32()({{number, static_cast<std::uint32_t>(stream.purpose),
                                          word(stream.occasion, 0), word(stream.occasion, 1)}},
                                        {{word(stream.key.value, 0), word(stream.key.value, 1)}});
  return {words[0], words[1], words[2], words[3]};
}

}  // namespace

std::uint32_t xoshiro128_plus_plus(std::array<std::uint32_t, 4>& state) {
  const auto [a, b, c, d] = state;
  state = {a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 9, std::rotl(b ^ d, 11)};
  return std::rotl(a + d, 7) + a;
}

std::vector<double> plain_gaussians(const NoiseStream& stream, std::uint32_t blocks) {
  constexpr std::uint32_t generators = GaussianSource::generators;
  std::vector<double> numbers(blocks * gaussian_block);
  for (std::uint32_t generator = 0; generator < generators; ++generator) {
    std::array<std::uint32_t, 4> state{};
    for (std::uint32_t block = 0; block < blocks; ++block) {
      if (block % GaussianSource::blocks_a_seed == 0) state = seed_of(stream, block + generator);
      for (const std::size_t half : {std::size_t{0}, gaussian_block / 2}) {
        const std::uint32_t first = xoshiro128_plus_plus(state);
        const auto second = static_cast<std::int32_t>(xoshiro128_plus_plus(state));
        // In single precision, whose rounding near 1 shows in the smallest radii.
        const double uniform = (static_cast<float>(first >> 1) + 0.5F) * 0x1p-31F;
        const double radius = (first % 2 == 0 ? 1 : -1) * std::sqrt(-2 * std::log(uniform));
        const double angle = second * std::numbers::pi * 0x1p-32;
        const std::size_t place = block * gaussian_block + half + generator;
        numbers[place] = radius * std::cos(angle);
        numbers[place + generators] = radius * std::sin(angle);
      }
    }
  }
  return numbers;
}

}  // namespace sdpd
