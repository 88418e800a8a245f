// Neighbour search, in single precision with a margin for its round-off. It runs at every step: a
// list with a skin would add as much work to the other passes as it saves here.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <span>

#include "engine/passes/passes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/passes/search.cpp"
#include <hwy/foreach_target.h>

#include "engine/passes/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sdpd::HWY_NAMESPACE {
namespace {

constexpr hn::Rebind<float, IndexTag> float_tag;
constexpr std::size_t float_lanes = index_lanes;

/// A column of the grid, or its periodic image.
struct Column {
  std::size_t number;
  double shift_y = 0, shift_z = 0;
};

/// Half of the eight columns around one, so that each pair is found once.
std::array<Column, 4> adjacent_columns(const Grid& grid, std::size_t column) {
  const auto ny = static_cast<int>(grid.columns_y), nz = static_cast<int>(grid.columns_z);
  const auto at = [&](int step_y, int step_z) {
    const int y = static_cast<int>(column) % ny + step_y,
              z = static_cast<int>(column) / ny + step_z;
    const int wrap_y = y < 0 ? -1 : y / ny, wrap_z = z / nz;
    const int wrapped = (z - wrap_z * nz) * ny + y - wrap_y * ny;
    return Column{static_cast<std::size_t>(wrapped), wrap_y * grid.period.y,
                  wrap_z * grid.period.z};
  };
  return {at(1, 0), at(-1, 1), at(0, 1), at(1, 1)};
}

struct Sphere {
  hn::Vec<decltype(float_tag)> x, y, z, radius_squared;
};

/// The particles of some columns in the order of their bins, between their periodic images along x,
/// and then far-away padding. So a particle's candidates are one run, which needs no mask.
class Candidates {
 public:
  HWY_INLINE Candidates(const State& state, std::span<const Column> columns,
                        CandidateArrays& arrays) {
    const Grid& grid = state.grid;
    const std::size_t bins = grid.bins;
    const auto reach = static_cast<std::size_t>(
        std::ceil(state.model.support * static_cast<double>(bins) / grid.period.x));
    window_ = 2 * reach + 1;

    arrays.bin_start.resize(bins + window_);
    arrays.next.assign(bins + 1, 0);
    Index* const next = arrays.next.data();
    for (const Column& column : columns) {
      const Index* const own = &grid.bin_start[column.number * bins];
      const Index first = own[0];
      for (std::size_t bin = 0; bin <= bins; ++bin) next[bin] += own[bin] - first;
    }
    const Index count = next[bins], before = count - next[bins - reach], after = next[reach];
    start_ = arrays.bin_start.data();
    for (std::size_t bin = 0; bin < reach; ++bin) {
      start_[bin] = next[bins - reach + bin] + before - count;
      start_[reach + bins + bin + 1] = next[bin + 1] + before + count;
    }
    for (std::size_t bin = 0; bin <= bins; ++bin) start_[reach + bin] = next[bin] += before;

    const double usual = static_cast<double>(count * window_) / static_cast<double>(bins);
    ample_ = static_cast<std::size_t>(usual + std::sqrt(usual));
    const std::size_t end = before + count + after;
    size_ = end + ample_ + 2 * float_lanes;
    if (size_ > arrays.place.size()) {
      for (auto* array : {&arrays.x, &arrays.y, &arrays.z}) array->resize(size_);
      arrays.place.resize(size_);
    }
    x_ = arrays.x.data(), y_ = arrays.y.data(), z_ = arrays.z.data(), place_ = arrays.place.data();

    for (const Column& column : columns) insert(state, column, next);
    copy_image(count, before, 0, -grid.period.x);
    copy_image(before, after, before + count, grid.period.x);
    std::fill(x_ + end, x_ + size_, std::numeric_limits<float>::infinity());
  }

  std::size_t size() const { return size_; }

  /// Appends those within the sphere, whose centre is in that bin of the grid.
  HWY_INLINE Place* select(const Sphere& sphere, std::size_t bin, Place* out) const {
    const std::size_t begin = start_[bin] / float_lanes * float_lanes;
    return select(sphere, begin,
                  std::max<std::size_t>(start_[bin + window_], begin + ample_ + float_lanes / 2),
                  out);
  }

  /// The same for a single column's nth particle, and only those that follow it.
  HWY_INLINE Place* select_after(std::size_t n, const Sphere& sphere, std::size_t bin,
                                 Place* out) const {
    const std::size_t begin = start_[window_ / 2] + n + 1;
    return select(sphere, begin,
                  std::max<std::size_t>(start_[bin + window_], begin + ample_ / 2 + 1), out);
  }

 private:
  /// `next` is the first free place of each bin.
  HWY_INLINE void insert(const State& state, Column column, Index* next) {
    const std::size_t bins = state.grid.bins, first_bin = column.number * bins;
    const Index* const own = &state.grid.bin_start[first_bin];
    const Quad* const site = state.particles.site.data();
    const Index* const bin_of = state.grid.bin_of.data();
    for (std::size_t bin = 0; bin < bins; ++bin) next[bin] -= own[bin];
    for (Index k = own[0], end = own[bins]; k < end; ++k) {
      const Index to = next[bin_of[k] - first_bin] + k;
      x_[to] = static_cast<float>(site[k].x);
      y_[to] = static_cast<float>(site[k].y + column.shift_y);
      z_[to] = static_cast<float>(site[k].z + column.shift_z);
      place_[to] = Place::of(k);
    }
    for (std::size_t bin = 0; bin < bins; ++bin) next[bin] += own[bin + 1];
  }

  HWY_INLINE void copy_image(std::size_t from, std::size_t count, std::size_t to, double shift) {
    for (std::size_t k = 0; k < count; ++k) x_[to + k] = x_[from + k] + static_cast<float>(shift);
    std::copy_n(y_ + from, count, y_ + to);
    std::copy_n(z_ + from, count, z_ + to);
    std::copy_n(place_ + from, count, place_ + to);
  }

  HWY_INLINE Place* select(const Sphere& sphere, std::size_t begin, std::size_t end,
                           Place* out) const {
    for (; begin < end; begin += float_lanes) {
      const auto dx = sphere.x - hn::LoadU(float_tag, x_ + begin);
      const auto dy = sphere.y - hn::LoadU(float_tag, y_ + begin);
      const auto dz = sphere.z - hn::LoadU(float_tag, z_ + begin);
      const auto near =
          hn::RebindMask(index_tag, dx * dx + dy * dy + dz * dz < sphere.radius_squared);
      out = append_chosen(place_ + begin, near, out);
    }
    return out;
  }

  /// Bins b to b + window − 1 here hold every neighbour of a particle in the grid's bin b.
  std::size_t window_;
  /// Few windows hold more. Always testing so many is cheaper than mispredicting where one ends.
  std::size_t ample_;
  std::size_t size_;
  Index* start_;
  float *x_, *y_, *z_;
  Place* place_;
};

void search_column(State& state, std::size_t column, float range_squared) {
  Neighbours& list = state.neighbours;
  const Grid& grid = state.grid;
  const std::size_t first_bin = column * grid.bins;
  const Index first = grid.bin_start[first_bin], end = grid.bin_start[first_bin + grid.bins];
  if (first == end) return;
  Candidates own(state, std::array{Column{column}}, state.scratch.own_column);
  Candidates adjacent(state, adjacent_columns(grid, column), state.scratch.adjacent_columns);
  const std::size_t longest_row = own.size() + adjacent.size() + batch_size;
  std::array<Place, batch_size> inert{};
  for (std::size_t lane = 0; lane < batch_size; ++lane) {
    inert[lane] = Place::of(state.particles.padded_count() + lane);
  }

  std::size_t used = list.batches * batch_size;
  for (Index i = first; i < end; ++i) {
    if (used + longest_row > list.partner.size()) {
      list.partner.resize(whole_batches(used + used / 8 + longest_row));
      list.batch_owner.resize(list.partner.size() / batch_size + batch_size);
    }
    const auto number = [](double value)
                            HWY_ATTR { return hn::Set(float_tag, static_cast<float>(value)); };
    const Quad& site = state.particles.site[i];
    Sphere sphere{number(site.x), number(site.y), number(site.z), number(range_squared)};
    const std::size_t bin = grid.bin_of[i] - first_bin;
    Place* const row = &list.partner[used];
    Place* const out = adjacent.select(sphere, bin, own.select_after(i - first, sphere, bin, row));
    std::memcpy(out, inert.data(), sizeof inert);

    const auto length = static_cast<std::size_t>(out - row);
    list.row_start[i] = static_cast<Index>(used);
    list.row_length[i] = static_cast<Index>(length);
    Place* owner = &list.batch_owner[used / batch_size];
    used += whole_batches(length);
    for (std::size_t filled = 0; filled < length; filled += batch_size * batch_size) {
      owner = std::fill_n(owner, batch_size, Place::of(i));
    }
  }
  list.batches = used / batch_size;
}

}  // namespace

void search(State& state) {
  const Vec3 extent = state.grid.period + state.box;
  const double margin =
      4 * std::numeric_limits<float>::epsilon() * std::max({extent.x, extent.y, extent.z});
  const auto range_squared = static_cast<float>(std::pow(state.model.support + margin, 2));

  Neighbours& list = state.neighbours;
  list.row_start.resize(state.particles.count);
  list.row_length.resize(state.particles.count);
  list.batches = 0;
  for (std::size_t column = 0; column < state.grid.columns_y * state.grid.columns_z; ++column) {
    search_column(state, column, range_squared);
  }
  list.gradient_factor.resize(list.partner.size());
}

}  // namespace sdpd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sdpd {
HWY_EXPORT(search);
void find_neighbours(State& state) { HWY_DYNAMIC_DISPATCH(search)(state); }
}  // namespace sdpd
#endif
