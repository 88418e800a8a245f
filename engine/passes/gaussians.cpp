// Sixteen xoshiro128++ generators side by side (Blackman and Vigna, ACM TOMS 47, 36 (2021)), and
// the Box-Muller transform in single precision. Generator n gives numbers n, n + 16, n + 32 and n +
// 48 of each block.

#include <array>
#include <numbers>

#include "engine/noise.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/gaussians.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

constexpr std::size_t generators = GaussianSource::generators;
constexpr hn::CappedTag<float, generators> float_tag;
constexpr hn::RebindToUnsigned<decltype(float_tag)> word_tag;
constexpr hn::RebindToSigned<decltype(float_tag)> signed_tag;
constexpr std::size_t word_lanes = hn::MaxLanes(word_tag);
using Words = hn::Vec<decltype(word_tag)>;

/// Advances one vector of generators, and writes their words to every sixteenth float.
HWY_INLINE void draw_bits(std::uint32_t* state, float* out, std::size_t count) {
  Words a = hn::LoadU(word_tag, state), b = hn::LoadU(word_tag, state + generators);
  Words c = hn::LoadU(word_tag, state + 2 * generators),
        d = hn::LoadU(word_tag, state + 3 * generators);
  HWY_UNROLL(2)
  for (std::size_t k = 0; k < count; k += generators) {
    hn::StoreU(hn::BitCast(float_tag, hn::RotateRight<32 - 7>(a + d) + a), float_tag, out + k);
    const Words shifted = hn::ShiftLeft<9>(b);
    c = hn::Xor(c, a);
    d = hn::Xor(d, b);
    b = hn::Xor(b, c);
    a = hn::Xor(a, d);
    c = hn::Xor(c, shifted);
    d = hn::RotateRight<32 - 11>(d);
  }
  hn::StoreU(a, word_tag, state);
  hn::StoreU(b, word_tag, state + generators);
  hn::StoreU(c, word_tag, state + 2 * generators);
  hn::StoreU(d, word_tag, state + 3 * generators);
}

using Floats = hn::Vec<decltype(float_tag)>;

HWY_INLINE Floats constant(double value) { return hn::Set(float_tag, static_cast<float>(value)); }

// Minimax polynomials in x², exact in single precision: cos x and sin(x)/x up to π/2, and
// 4 artanh(x)/x up to 0.172. They cost far less than functions of any argument.
constexpr std::array cosine = {0.9999999536, -0.4999990541, 0.04166358556, -0.001385370902,
                               2.315401661e-5};
constexpr std::array sinc = {1.0, -0.1666664763, 0.008332899827, -1.980089795e-4, 2.590488814e-6};
constexpr std::array artanh = {4.0, 1.333336326, 0.7994951664, 0.5985303541};

template <auto factors, std::size_t k = 0>
HWY_INLINE Floats polynomial(Floats x) {
  if constexpr (k + 1 == factors.size()) {
    return constant(factors[k]);
  } else {
    return polynomial<factors, k + 1>(x) * x + constant(factors[k]);
  }
}

/// −2 ln u for u in (0, 1], from the series of artanh. It skips the cases that Highway's must
/// handle.
HWY_INLINE Floats squared_radius(Floats u) {
  const auto root_of_half = hn::BitCast(signed_tag, constant(std::numbers::sqrt2 / 2));
  const auto exponent = hn::ShiftRight<23>(hn::BitCast(signed_tag, u) - root_of_half);
  const Floats m = hn::BitCast(float_tag, hn::BitCast(signed_tag, u) - hn::ShiftLeft<23>(exponent));
  const Floats s = (constant(1) - m) / (constant(1) + m);
  return s * polynomial<artanh>(s * s) -
         constant(2 * std::numbers::ln2) * hn::ConvertTo(float_tag, exponent);
}

HWY_INLINE Floats to_float(auto bits) {
  return hn::ConvertTo(float_tag, hn::BitCast(signed_tag, bits));
}

/// Turns random bits into a radius, of at most 6.66. The angle covers half a turn; the bit left
/// over here, as the radius's sign, gives the other half.
HWY_INLINE void find_radius(float* at) {
  const Words bits = hn::BitCast(word_tag, hn::LoadU(float_tag, at));
  const Floats uniform = to_float(hn::ShiftRight<1>(bits)) * constant(0x1p-31) + constant(0x1p-32);
  const Floats sign = hn::BitCast(float_tag, hn::ShiftLeft<31>(bits));
  hn::StoreU(hn::Or(hn::Sqrt(squared_radius(uniform)), sign), float_tag, at);
}

/// Turns a radius and the random bits of an angle into two Gaussians.
HWY_INLINE void rotate(float* first, float* second) {
  const Floats radius = hn::LoadU(float_tag, first);
  const Floats angle =
      to_float(hn::LoadU(float_tag, second)) * constant(std::numbers::pi * 0x1p-32);
  hn::StoreU(radius * polynomial<cosine>(angle * angle), float_tag, first);
  hn::StoreU(radius * angle * polynomial<sinc>(angle * angle), float_tag, second);
}

}  // namespace

void gaussians(std::uint32_t* state, float* out, std::size_t blocks) {
  for (std::size_t n = 0; n < generators; n += word_lanes) {
    draw_bits(state + n, out + n, blocks * gaussian_block);
  }
  const auto for_each_two = [&](auto visit) HWY_ATTR {
    for (float* half = out; half < out + blocks * gaussian_block; half += gaussian_block / 2) {
      for (std::size_t n = 0; n < generators; n += word_lanes) visit(half + n);
    }
  };
  for_each_two([](float* first) HWY_ATTR { find_radius(first); });
  for_each_two([](float* first) HWY_ATTR { rotate(first, first + generators); });
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(gaussians);

void GaussianSource::draw(std::span<float> out) {
  HWY_DYNAMIC_DISPATCH(gaussians)(state_.data(), out.data(), out.size() / gaussian_block);
}
}  // namespace sdpd
#endif
