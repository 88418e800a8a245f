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

/// Transposes the 4×4 block in each 256 bits: from records to lanes, or back.
HWY_INLINE Quads transpose(const Quads& q) {
  const Real xz01 = hn::InterleaveLower(tag, q.x, q.y), yw01 = hn::InterleaveUpper(tag, q.x, q.y);
  const Real xz23 = hn::InterleaveLower(tag, q.z, q.w), yw23 = hn::InterleaveUpper(tag, q.z, q.w);
  return {hn::OddEvenBlocks(hn::SwapAdjacentBlocks(xz23), xz01),
          hn::OddEvenBlocks(hn::SwapAdjacentBlocks(yw23), yw01),
          hn::OddEvenBlocks(xz23, hn::SwapAdjacentBlocks(xz01)),
          hn::OddEvenBlocks(yw23, hn::SwapAdjacentBlocks(yw01))};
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

/// A vector's lanes as plain numbers.
struct LaneValues {
  HWY_ALIGN double value[lanes];

  HWY_INLINE explicit LaneValues(Real vector) { store(vector, value); }
};

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
