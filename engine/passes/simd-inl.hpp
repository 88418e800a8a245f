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

/// Indices of neighbouring records, to use in place of an index list.
struct Consecutive {
  std::size_t first;

  std::size_t operator[](std::size_t lane) const { return first + lane; }
};

#if HWY_TARGET <= HWY_AVX2

using QuadTag = hn::FixedTag<double, 4>;
using Record = hn::Vec<QuadTag>;

HWY_INLINE Record load(const Quad& from) { return hn::Load(QuadTag(), &from.x); }
HWY_INLINE void store(Record value, Quad& to) { hn::Store(value, QuadTag(), &to.x); }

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
template <class Indices>
HWY_INLINE Real load_row(const Quad* from, Indices at, std::size_t row) {
  return load(from[at[row]]);
}
HWY_INLINE std::array<Record, lanes> records(const Quads& q) {
  const Quads t = transpose(q);
  return {t.x, t.y, t.z, t.w};
}
#else
template <class Indices>
HWY_INLINE Real load_row(const Quad* from, Indices at, std::size_t row) {
  return hn::Combine(tag, load(from[at[row + 4]]), load(from[at[row]]));
}
HWY_INLINE std::array<Record, lanes> records(const Quads& q) {
  const Quads t = transpose(q);
  const QuadTag half;
  return {hn::LowerHalf(t.x),       hn::LowerHalf(t.y),       hn::LowerHalf(t.z),
          hn::LowerHalf(t.w),       hn::UpperHalf(half, t.x), hn::UpperHalf(half, t.y),
          hn::UpperHalf(half, t.z), hn::UpperHalf(half, t.w)};
}
#endif

template <class Indices>
HWY_INLINE Quads gather(const Quad* from, Indices at) {
  return transpose(
      {load_row(from, at, 0), load_row(from, at, 1), load_row(from, at, 2), load_row(from, at, 3)});
}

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

HWY_INLINE std::array<Record, lanes> records(const Quads& q) {
  std::array<Record, lanes> all_lanes{};
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    all_lanes[lane] = {hn::ExtractLane(q.x, lane), hn::ExtractLane(q.y, lane),
                       hn::ExtractLane(q.z, lane), hn::ExtractLane(q.w, lane)};
  }
  return all_lanes;
}

template <class Indices>
HWY_INLINE Quads gather(const Quad* from, Indices at) {
  HWY_ALIGN double x[lanes], y[lanes], z[lanes], w[lanes];
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    const Quad& record = from[at[lane]];
    x[lane] = record.x, y[lane] = record.y, z[lane] = record.z, w[lane] = record.w;
  }
  return {load(x), load(y), load(z), load(w)};
}

#endif

template <class Indices>
HWY_INLINE void scatter(const Quads& values, Quad* to, Indices at) {
  const auto each = records(values);
  HWY_UNROLL(8)
  for (std::size_t lane = 0; lane < lanes; ++lane) store(each[lane], to[at[lane]]);
}

/// Adds as a tree, whose steps do not wait for each other.
HWY_INLINE Record sum_of(std::array<Record, lanes> each) {
  HWY_UNROLL(3)
  for (std::size_t half = lanes / 2; half > 0; half /= 2) {
    HWY_UNROLL(4)
    for (std::size_t lane = 0; lane < half; ++lane) each[lane] = each[lane] + each[lane + half];
  }
  return each[0];
}

using IndexTag = hn::CappedTag<Index, 16>;
inline constexpr IndexTag index_tag;
inline constexpr std::size_t index_lanes = hn::MaxLanes(index_tag);

/// Writes the chosen lanes to `out` and returns their end. A whole vector is overwritten.
HWY_INLINE Index* append_chosen(hn::Vec<IndexTag> values, hn::Mask<IndexTag> chosen, Index* out) {
#if HWY_TARGET == HWY_AVX2
  // With GCC, Highway 1.0's own Compress copies its table to the stack at every call.
  static constexpr auto chosen_lanes = [] {
    std::array<std::array<std::uint8_t, 8>, 256> table{};
    for (std::size_t bits = 0; bits < table.size(); ++bits) {
      for (std::uint8_t lane = 0, count = 0; lane < 8; ++lane) {
        if ((bits >> lane & 1) != 0) table[bits][count++] = lane;
      }
    }
    return table;
  }();
  std::array<std::uint8_t, 8> bits{};
  hn::StoreMaskBits(index_tag, chosen, bits.data());
  const auto order = hn::PromoteTo(
      index_tag, hn::LoadU(hn::Rebind<std::uint8_t, IndexTag>(), chosen_lanes[bits[0]].data()));
  hn::StoreU(hn::TableLookupLanes(values, hn::IndicesFromVec(index_tag, order)), index_tag, out);
#else
  hn::StoreU(hn::Compress(values, chosen), index_tag, out);
#endif
  return out + hn::CountTrue(index_tag, chosen);
}

using BitsTag = hn::RebindToUnsigned<Tag>;
inline constexpr BitsTag bits_tag;

/// Copies the chosen ones of a vector's worth of eight-byte values. A whole vector is overwritten.
template <class T>
HWY_INLINE void copy_chosen(const T* from, hn::Mask<BitsTag> chosen, T* to) {
  static_assert(sizeof(T) == sizeof(std::uint64_t));
#if HWY_TARGET <= HWY_AVX2
  append_chosen(hn::LoadU(index_tag, reinterpret_cast<const Index*>(from)),
                hn::MaskFromVec(hn::BitCast(index_tag, hn::VecFromMask(bits_tag, chosen))),
                reinterpret_cast<Index*>(to));
#else
  const auto values = hn::LoadU(bits_tag, reinterpret_cast<const std::uint64_t*>(from));
  hn::StoreU(hn::Compress(values, chosen), bits_tag, reinterpret_cast<std::uint64_t*>(to));
#endif
}

/// A vector's lanes as plain numbers.
struct LaneValues {
  HWY_ALIGN double value[lanes];

  HWY_INLINE explicit LaneValues(Real vector) { store(vector, value); }
};

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
