// The vector plumbing of all passes. Highway includes this once for each instruction set.
#if defined(SDPD_SIMD_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SDPD_SIMD_INL
#undef SDPD_SIMD_INL
#else
#define SDPD_SIMD_INL
#endif

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include <array>
#include <cmath>

#include "engine/passes/records.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<double, batch_size>;
using Real = hn::Vec<Tag>;
inline constexpr Tag tag;
inline constexpr std::size_t lanes = hn::MaxLanes(tag);

HWY_INLINE Real all(double value) { return hn::Set(tag, value); }
HWY_INLINE Real load(const double* from) { return hn::Load(tag, from); }
HWY_INLINE void store(Real value, double* to) { hn::Store(value, tag, to); }
HWY_INLINE double sum(Real value) { return hn::GetLane(hn::SumOfLanes(tag, value)); }

HWY_INLINE Real load(const float* from) {
  return hn::PromoteTo(tag, hn::LoadU(hn::Rebind<float, Tag>(), from));
}

HWY_INLINE void store(Real value, float* to) {
  const hn::Rebind<float, Tag> narrow;
  hn::StoreU(hn::DemoteTo(narrow, value), narrow, to);
}

struct Real3 {
  Real x, y, z;
};

HWY_INLINE Real3 all(Vec3 v) { return {all(v.x), all(v.y), all(v.z)}; }
HWY_INLINE Real3 operator+(const Real3& a, const Real3& b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z};
}
HWY_INLINE Real3 operator-(const Real3& a, const Real3& b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z};
}
HWY_INLINE Real3 operator*(Real s, const Real3& a) { return {s * a.x, s * a.y, s * a.z}; }
HWY_INLINE Real dot(const Real3& a, const Real3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

class NearestImage {
 public:
  explicit NearestImage(Vec3 period)
      : period_(all(period)), inverse_(all(Vec3{1 / period.x, 1 / period.y, 1 / period.z})) {}

  HWY_INLINE Real3 operator()(const Real3& r) const {
    return {r.x - period_.x * hn::Round(r.x * inverse_.x),
            r.y - period_.y * hn::Round(r.y * inverse_.y),
            r.z - period_.z * hn::Round(r.z * inverse_.z)};
  }

 private:
  Real3 period_, inverse_;
};

/// One Quad a lane.
struct Quads {
  Real x, y, z, w;

  HWY_INLINE Real3 xyz() const { return {x, y, z}; }
};

/// Neighbouring records, to use as a list of places.
struct Consecutive {
  std::size_t first;

  Place operator[](std::size_t lane) const { return Place::of(first + lane); }
};

#if HWY_TARGET <= HWY_AVX2

using QuadTag = hn::FixedTag<double, 4>;
using Record = hn::Vec<QuadTag>;

HWY_INLINE Record load(const Quad& from) { return hn::Load(QuadTag(), &from.x); }
HWY_INLINE void store(Record value, Quad& to) { hn::Store(value, QuadTag(), &to.x); }
/// From memory, where GCC would do scalar arithmetic and then a slow shuffle.
HWY_INLINE Record record_of(const double& value) { return Record{_mm256_broadcast_sd(&value)}; }
HWY_INLINE Record multiply_add(Record a, Record b, Record c) { return hn::MulAdd(a, b, c); }
HWY_INLINE Record multiply_subtract(Record a, Record b, Record c) { return hn::NegMulAdd(a, b, c); }
HWY_INLINE Record rounded(Record value) { return hn::Round(value); }

// The even or odd 128-bit blocks of two vectors, alternating.
#if HWY_TARGET == HWY_AVX2
HWY_INLINE Real even_blocks(Real a, Real b) { return hn::ConcatLowerLower(tag, b, a); }
HWY_INLINE Real odd_blocks(Real a, Real b) { return hn::ConcatUpperUpper(tag, b, a); }
#else
// Highway 1.0 has no permutation of two vectors.
HWY_INLINE Real even_blocks(Real a, Real b) {
  return Real{_mm512_permutex2var_pd(a.raw, _mm512_setr_epi64(0, 1, 8, 9, 4, 5, 12, 13), b.raw)};
}
HWY_INLINE Real odd_blocks(Real a, Real b) {
  return Real{_mm512_permutex2var_pd(a.raw, _mm512_setr_epi64(2, 3, 10, 11, 6, 7, 14, 15), b.raw)};
}
#endif

/// Transposes the 4×4 block in each 256 bits: from records to lanes, or back.
HWY_INLINE Quads transpose(const Quads& q) {
  const Real xz01 = hn::InterleaveLower(tag, q.x, q.y), yw01 = hn::InterleaveUpper(tag, q.x, q.y);
  const Real xz23 = hn::InterleaveLower(tag, q.z, q.w), yw23 = hn::InterleaveUpper(tag, q.z, q.w);
  return {even_blocks(xz01, xz23), even_blocks(yw01, yw23), odd_blocks(xz01, xz23),
          odd_blocks(yw01, yw23)};
}

#if HWY_TARGET == HWY_AVX2
/// Loads halves of records, since a load into the upper half costs less than a shuffle across it.
template <class Places>
HWY_INLINE Quads gather(const Quad* from, Places at) {
  const auto halves = [&](std::size_t row, const double Quad::*field) HWY_ATTR {
    const hn::Half<Tag> half;
    return hn::Combine(tag, hn::Load(half, &(element(from, at[row + 2]).*field)),
                       hn::Load(half, &(element(from, at[row]).*field)));
  };
  const Real xy02 = halves(0, &Quad::x), xy13 = halves(1, &Quad::x);
  const Real zw02 = halves(0, &Quad::z), zw13 = halves(1, &Quad::z);
  return {hn::InterleaveLower(tag, xy02, xy13), hn::InterleaveUpper(tag, xy02, xy13),
          hn::InterleaveLower(tag, zw02, zw13), hn::InterleaveUpper(tag, zw02, zw13)};
}
HWY_INLINE std::array<Record, lanes> records(const Quads& q) {
  Quads t = transpose(q);
  return {t.x, t.y, t.z, t.w};
}
#else
template <class Places>
HWY_INLINE Quads gather(const Quad* from, Places at) {
  const auto row = [&](std::size_t k) HWY_ATTR {
    return hn::Combine(tag, load(element(from, at[k + 4])), load(element(from, at[k])));
  };
  return transpose({row(0), row(1), row(2), row(3)});
}
HWY_INLINE std::array<Record, lanes> records(const Quads& q) {
  Quads t = transpose(q);
  const QuadTag half;
  return {hn::LowerHalf(t.x),       hn::LowerHalf(t.y),       hn::LowerHalf(t.z),
          hn::LowerHalf(t.w),       hn::UpperHalf(half, t.x), hn::UpperHalf(half, t.y),
          hn::UpperHalf(half, t.z), hn::UpperHalf(half, t.w)};
}
#endif

#else

struct Record {
  double x, y, z, w;
};

HWY_INLINE Record operator+(Record a, Record b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w};
}
HWY_INLINE Record operator-(Record a, Record b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
}
HWY_INLINE Record operator*(Record a, Record b) {
  return {a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w};
}
HWY_INLINE Record load(const Quad& from) { return {from.x, from.y, from.z, from.w}; }
HWY_INLINE void store(Record value, Quad& to) { to = {value.x, value.y, value.z, value.w}; }
HWY_INLINE Record record_of(double value) { return {value, value, value, value}; }
HWY_INLINE Record multiply_add(Record a, Record b, Record c) { return c + a * b; }
HWY_INLINE Record multiply_subtract(Record a, Record b, Record c) { return c - a * b; }
HWY_INLINE Record rounded(Record a) {
  return {std::rint(a.x), std::rint(a.y), std::rint(a.z), std::rint(a.w)};
}

HWY_INLINE std::array<Record, lanes> records(const Quads& q) {
  std::array<Record, lanes> all_lanes{};
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    all_lanes[lane] = {hn::ExtractLane(q.x, lane), hn::ExtractLane(q.y, lane),
                       hn::ExtractLane(q.z, lane), hn::ExtractLane(q.w, lane)};
  }
  return all_lanes;
}

template <class Places>
HWY_INLINE Quads gather(const Quad* from, Places at) {
  HWY_ALIGN double x[lanes], y[lanes], z[lanes], w[lanes];
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    const Quad& record = element(from, at[lane]);
    x[lane] = record.x, y[lane] = record.y, z[lane] = record.z, w[lane] = record.w;
  }
  return {load(x), load(y), load(z), load(w)};
}

#endif

template <class Places>
HWY_INLINE void scatter(const Quads& values, Quad* to, Places at) {
  auto each = records(values);
  HWY_UNROLL(8)
  for (std::size_t lane = 0; lane < lanes; ++lane) store(each[lane], element(to, at[lane]));
}

using IndexTag = hn::CappedTag<Index, 16>;
inline constexpr IndexTag index_tag;
inline constexpr std::size_t index_lanes = hn::MaxLanes(index_tag);

/// Writes the chosen lanes to `out` and returns their end. A whole vector is overwritten.
HWY_INLINE Place* append_chosen(const Place* from, hn::Mask<IndexTag> chosen, Place* out) {
  const auto values = hn::LoadU(index_tag, &from->quadrupled);
#if HWY_TARGET == HWY_AVX2
  // With GCC, Highway 1.0's own Compress copies its table to the stack at every call.
  alignas(64) static constexpr auto chosen_lanes = [] {
    std::array<std::array<Index, 8>, 256> table{};
    for (std::size_t bits = 0; bits < table.size(); ++bits) {
      for (Index lane = 0, count = 0; lane < 8; ++lane) {
        if ((bits >> lane & 1) != 0) table[bits][count++] = lane;
      }
    }
    return table;
  }();
  std::array<std::uint8_t, 8> bits{};
  hn::StoreMaskBits(index_tag, chosen, bits.data());
  const auto order = hn::SetTableIndices(index_tag, chosen_lanes[bits[0]].data());
  hn::StoreU(hn::TableLookupLanes(values, order), index_tag, &out->quadrupled);
#else
  hn::StoreU(hn::Compress(values, chosen), index_tag, &out->quadrupled);
#endif
  return out + hn::CountTrue(index_tag, chosen);
}

/// A vector's lanes as plain numbers.
struct LaneValues {
  HWY_ALIGN double value[lanes];

  HWY_INLINE explicit LaneValues(Real vector) { store(vector, value); }
};

HWY_INLINE void store(const Quads& values, SingleQuad* to) {
  LaneValues x(values.x), y(values.y), z(values.z), w(values.w);
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    to[lane] = {static_cast<float>(x.value[lane]), static_cast<float>(y.value[lane]),
                static_cast<float>(z.value[lane]), static_cast<float>(w.value[lane])};
  }
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
