// Vectors in single precision, for the coefficients of a sweep.
#if defined(SDPD_FLOATS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_FLOATS_INL
#undef SDPD_FLOATS_INL
#else
#define SDPD_FLOATS_INL
#endif

#include <numbers>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE::single {

using Tag = hn::CappedTag<float, batch_size>;
using Real = hn::Vec<Tag>;
inline constexpr Tag tag;
inline constexpr hn::RebindToSigned<Tag> integer_tag;
inline constexpr std::size_t lanes = hn::MaxLanes(tag);

HWY_INLINE Real all(double value) { return hn::Set(tag, static_cast<float>(value)); }
HWY_INLINE Real load(const float* from) { return hn::Load(tag, from); }
HWY_INLINE void store(Real value, float* to) { hn::Store(value, tag, to); }
HWY_INLINE auto bits_of(Real value) { return hn::BitCast(integer_tag, value); }

struct Quads {
  Real x, y, z, w;
};

template <class Places>
HWY_INLINE Quads gather(const SingleQuad* from, Places at) {
#if HWY_TARGET <= HWY_AVX2
  const auto row = [&](std::size_t k) HWY_ATTR {
    const hn::Half<Tag> half;
    return hn::Combine(tag, hn::Load(half, &element(from, at[k + 4]).x),
                       hn::Load(half, &element(from, at[k]).x));
  };
  const hn::Repartition<double, Tag> twos;
  const Real a = row(0), b = row(1), c = row(2), d = row(3);
  const auto xy01 = hn::BitCast(twos, hn::InterleaveLower(tag, a, b));
  const auto zw01 = hn::BitCast(twos, hn::InterleaveUpper(tag, a, b));
  const auto xy23 = hn::BitCast(twos, hn::InterleaveLower(tag, c, d));
  const auto zw23 = hn::BitCast(twos, hn::InterleaveUpper(tag, c, d));
  return {hn::BitCast(tag, hn::InterleaveLower(twos, xy01, xy23)),
          hn::BitCast(tag, hn::InterleaveUpper(twos, xy01, xy23)),
          hn::BitCast(tag, hn::InterleaveLower(twos, zw01, zw23)),
          hn::BitCast(tag, hn::InterleaveUpper(twos, zw01, zw23))};
#else
  HWY_ALIGN float x[lanes], y[lanes], z[lanes], w[lanes];
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    const SingleQuad& record = element(from, at[lane]);
    x[lane] = record.x, y[lane] = record.y, z[lane] = record.z, w[lane] = record.w;
  }
  return {load(x), load(y), load(z), load(w)};
#endif
}

/// 1 − exp(−x) for x ≥ 0, to round-off however small x is, in half the operations of Highway's.
HWY_INLINE Real saturation(Real x) {
  // Adding this rounds to a whole number n, and leaves the exponent of 2ⁿ in the lowest bits.
  const Real rounder = all(0x1.8p23 + 127);
  x = hn::Min(all(80), x);
  const Real shifted = rounder - x * all(std::numbers::log2e);
  const Real power = hn::BitCast(tag, hn::ShiftLeft<23>(bits_of(shifted)));
  const Real rest = x + (shifted - rounder) * all(std::numbers::ln2), square = rest * rest;
  const Real even =
      all(1) + square * (all(1. / 6) + square * (all(1. / 120) + square * all(1. / 5040)));
  const Real odd = all(1. / 2) + square * (all(1. / 24) + square * all(1. / 720));
  return (all(1) - power) + (power * rest) * (even - odd * rest);
}

}  // namespace sdpd::HWY_NAMESPACE::single
HWY_AFTER_NAMESPACE();

#endif
