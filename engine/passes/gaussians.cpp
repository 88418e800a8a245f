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
  const auto words =
      r123::Philox4x32()({{counter, static_cast<std::uint32_t>(stream.purpose),
                           low_half(stream.occasion), low_half(stream.occasion >> 32)}},
                         {{low_half(stream.key.value), low_half(stream.key.value >> 32)}});
  return {hn::Set(word_tag, words[0]), hn::Set(word_tag, words[1]), hn::Set(word_tag, words[2]),
          hn::Set(word_tag, words[3])};
}
#else
HWY_INLINE Words high_halves(Words pairs) {
  const hn::RepartitionToWide<decltype(word_tag)> wide_tag;
  return hn::BitCast(word_tag, hn::ShiftRight<32>(hn::BitCast(wide_tag, pairs)));
}

/// Even and odd lanes go as two chains, since the processor multiplies only even ones to 64 bits.
HWY_INLINE std::array<Words, 4> philox(const NoiseStream& stream, std::uint32_t first_counter) {
  const auto all_words = [](std::uint32_t word) HWY_ATTR { return hn::Set(word_tag, word); };
  std::array<Words, 4> even = {hn::Iota(word_tag, 0) + all_words(first_counter),
                               all_words(static_cast<std::uint32_t>(stream.purpose)),
                               all_words(low_half(stream.occasion)),
                               all_words(low_half(stream.occasion >> 32))};
  std::array<Words, 4> odd = {high_halves(even[0]), even[1], even[2], even[3]};
  std::uint32_t key0 = low_half(stream.key.value), key1 = low_half(stream.key.value >> 32);
  const auto mix = [&](std::array<Words, 4>& c) HWY_ATTR {
    const Words p0 = hn::BitCast(word_tag, hn::MulEven(c[0], all_words(PHILOX_M4x32_0)));
    const Words p1 = hn::BitCast(word_tag, hn::MulEven(c[2], all_words(PHILOX_M4x32_1)));
    c = {hn::Xor3(high_halves(p1), c[1], all_words(key0)), p1,
         hn::Xor3(high_halves(p0), c[3], all_words(key1)), p0};
  };
  HWY_UNROLL(10)
  for (int round = 0; round < PHILOX4x32_DEFAULT_ROUNDS; ++round) {
    mix(even);
    mix(odd);
    key0 += PHILOX_W32_0;
    key1 += PHILOX_W32_1;
  }
  HWY_UNROLL(4)
  for (std::size_t k = 0; k < 4; ++k) even[k] = hn::OddEven(hn::DupEven(odd[k]), even[k]);
  return even;
}
#endif

using Floats = hn::Vec<decltype(float_tag)>;

HWY_INLINE Floats constant(double value) { return hn::Set(float_tag, static_cast<float>(value)); }

/// The Taylor series 1 − x²/(n(n+1)) + ... of cos x (n = 1) or of sin(x)/x (n = 2). Up to π/2 it is
/// exact in single precision, and it costs far less than a cosine of any angle.
template <int n>
HWY_INLINE Floats alternating_series(Floats x_squared) {
  constexpr auto factors = [] {
    std::array<double, 7> all_factors{1};
    for (int k = 1; k < 7; ++k) {
      all_factors[k] = -all_factors[k - 1] / ((n + 2 * k - 2) * (n + 2 * k - 1));
    }
    return all_factors;
  }();
  Floats total = constant(factors.back());
  HWY_UNROLL(6)
  for (int k = 5; k >= 0; --k) total = total * x_squared + constant(factors[k]);
  return total;
}

/// Turns the random bits at `first` and `second` into two Gaussians. The largest is 6.66.
HWY_INLINE void box_muller(float* first, float* second) {
  const auto to_float = [](auto bits) HWY_ATTR {
    return hn::ConvertTo(float_tag, hn::BitCast(signed_tag, bits));
  };
  const Words bits = hn::BitCast(word_tag, hn::LoadU(float_tag, first));
  const Floats uniform = to_float(hn::ShiftRight<1>(bits)) * constant(0x1p-31) + constant(0x1p-32);
  // The angle covers half a turn; the bit left over, as the radius's sign, gives the other half.
  const Floats radius = hn::Or(hn::Sqrt(hn::Abs(constant(2) * hn::Log(float_tag, uniform))),
                               hn::BitCast(float_tag, hn::ShiftLeft<31>(bits)));
  const Floats angle =
      to_float(hn::LoadU(float_tag, second)) * constant(std::numbers::pi * 0x1p-32);
  hn::StoreU(radius * alternating_series<1>(angle * angle), float_tag, first);
  hn::StoreU(radius * angle * alternating_series<2>(angle * angle), float_tag, second);
}

}  // namespace

void gaussians(const NoiseStream stream, std::uint32_t first_block, float* out,
               std::size_t blocks) {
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
