// Philox4x32-10 (Salmon, Moraes, Dror and Shaw, SC11) and the Box-Muller transform, in single
// precision. Counter 16b + n gives numbers n, n + 16, n + 32 and n + 48 of block b.

#include <Random123/philox.h>

#include <numbers>

#include "engine/noise.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/gaussians.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

constexpr std::size_t counters_per_block = gaussian_block / 4;
constexpr hn::CappedTag<float, counters_per_block> float_tag;
constexpr hn::RebindToUnsigned<decltype(float_tag)> word_tag;
constexpr hn::RebindToSigned<decltype(float_tag)> signed_tag;
constexpr std::size_t word_lanes = hn::MaxLanes(word_tag);
using Words = hn::Vec<decltype(word_tag)>;

constexpr std::uint32_t low_half(std::uint64_t value) { return static_cast<std::uint32_t>(value); }

#if HWY_TARGET == HWY_SCALAR
HWY_INLINE std::array<Words, 4> philox(const NoiseStream& stream, std::uint32_t counter) {
  const auto words = r123::Philox4x32()(
      {{counter, static_cast<std::uint32_t>(stream.purpose), low_half(stream.occasion),
        low_half(stream.occasion >> 32)}},
      {{low_half(stream.key.value), low_half(stream.key.value >> 32)}});
  return {hn::Set(word_tag, words[0]), hn::Set(word_tag, words[1]), hn::Set(word_tag, words[2]),
          hn::Set(word_tag, words[3])};
}
#else
HWY_INLINE Words high_halves(Words pairs) {
  const hn::RepartitionToWide<decltype(word_tag)> wide_tag;
  return hn::BitCast(word_tag, hn::ShiftRight<32>(hn::BitCast(wide_tag, pairs)));
}

/// Only even lanes count, since those are the ones that the processor multiplies to 64 bits.
HWY_INLINE std::array<Words, 4> philox_in_even_lanes(const NoiseStream& stream, Words counter) {
  std::array<Words, 4> c = {counter, hn::Set(word_tag, static_cast<std::uint32_t>(stream.purpose)),
                            hn::Set(word_tag, low_half(stream.occasion)),
                            hn::Set(word_tag, low_half(stream.occasion >> 32))};
  std::uint32_t key0 = low_half(stream.key.value), key1 = low_half(stream.key.value >> 32);
  HWY_UNROLL(10)
  for (int round = 0; round < PHILOX4x32_DEFAULT_ROUNDS; ++round) {
    const Words p0 = hn::BitCast(word_tag, hn::MulEven(c[0], hn::Set(word_tag, PHILOX_M4x32_0)));
    const Words p1 = hn::BitCast(word_tag, hn::MulEven(c[2], hn::Set(word_tag, PHILOX_M4x32_1)));
    c = {hn::Xor3(high_halves(p1), c[1], hn::Set(word_tag, key0)), p1,
         hn::Xor3(high_halves(p0), c[3], hn::Set(word_tag, key1)), p0};
    key0 += PHILOX_W32_0;
    key1 += PHILOX_W32_1;
  }
  return c;
}

HWY_INLINE std::array<Words, 4> philox(const NoiseStream& stream, std::uint32_t first_counter) {
  const Words counter = hn::Iota(word_tag, 0) + hn::Set(word_tag, first_counter);
  auto words = philox_in_even_lanes(stream, counter);
  const auto odd = philox_in_even_lanes(stream, high_halves(counter));
  HWY_UNROLL(4)
  for (std::size_t k = 0; k < 4; ++k) words[k] = hn::OddEven(hn::DupEven(odd[k]), words[k]);
  return words;
}
#endif

/// Turns the random bits at `first` and `second` into two Gaussians. The largest is 6.66.
HWY_INLINE void box_muller(float* first, float* second) {
  const auto constant = [](double value) HWY_ATTR {
    return hn::Set(float_tag, static_cast<float>(value));
  };
  const Words radial_bits = hn::ShiftRight<1>(hn::BitCast(word_tag, hn::LoadU(float_tag, first)));
  const auto uniform = hn::ConvertTo(float_tag, hn::BitCast(signed_tag, radial_bits)) *
                           constant(0x1p-31) + constant(0x1p-32);
  const auto angle = hn::ConvertTo(float_tag, hn::BitCast(signed_tag, hn::LoadU(float_tag, second))) *
                     constant(std::numbers::pi * 0x1p-31);
  const auto radius = hn::Sqrt(constant(-2) * hn::Log(float_tag, uniform));
  hn::StoreU(radius * hn::Cos(float_tag, angle), float_tag, first);
  hn::StoreU(radius * hn::Sin(float_tag, angle), float_tag, second);
}

}  // namespace

void gaussians(const NoiseStream stream, std::uint32_t first_block, float* out, std::size_t blocks) {
  for (std::size_t block = 0; block < blocks; ++block) {
    for (std::size_t n = 0; n < counters_per_block; n += word_lanes) {
      const auto words = philox(stream, low_half((first_block + block) * counters_per_block + n));
      HWY_UNROLL(4)
      for (std::size_t k = 0; k < 4; ++k) {
        hn::StoreU(hn::BitCast(float_tag, words[k]), float_tag,
                   out + block * gaussian_block + k * counters_per_block + n);
      }
    }
  }
  for (float* half = out; half < out + blocks * gaussian_block; half += gaussian_block / 2) {
    for (std::size_t n = 0; n < counters_per_block; n += word_lanes) {
      box_muller(half + n, half + counters_per_block + n);
    }
  }
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(gaussians);

void fill_gaussians(const NoiseStream& stream, std::uint32_t first_block, std::span<float> out) {
  HWY_DYNAMIC_DISPATCH(gaussians)(stream, first_block, out.data(), out.size() / gaussian_block);
}
}  // namespace sdpd
#endif
