// Neighbour search, in single precision with a margin for its round-off. It runs at every step: at
// the paper's time steps a list with a skin would last two or three.

#include <algorithm>
#include <cmath>
#include <limits>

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

/// With wide vectors, always testing a window of the usual length is cheaper than mispredicting
/// where it ends. This is the most that such a test may overrun a column.
constexpr std::size_t column_padding = float_lanes >= 8 ? 64 : float_lanes;

/// Each column's particles between their periodic images along x, then far-away padding, so that
/// a particle's candidates in a column are one run that needs no mask.
class Candidates {
 public:
  Candidates(State& state, float range_squared)
      : range_squared_(range_squared),
        reach_(static_cast<std::size_t>(std::ceil(
            state.model.support * static_cast<double>(state.grid.bins) / state.grid.period.x))),
        stride_(state.grid.bins + 2 * reach_ + 1) {
    Scratch& scratch = state.scratch;
    const std::size_t columns = state.grid.columns_y * state.grid.columns_z;
    const std::size_t most = 3 * state.particles.count + columns * column_padding;
    for (auto* array : {&scratch.candidate_x, &scratch.candidate_y, &scratch.candidate_z}) {
      array->resize(most);
    }
    scratch.candidate_place.resize(most);
    scratch.candidate_bin_start.resize(columns * stride_);
    x_ = scratch.candidate_x.data(), y_ = scratch.candidate_y.data();
    z_ = scratch.candidate_z.data(), place_ = scratch.candidate_place.data();
    start_ = scratch.candidate_bin_start.data();
    for (std::size_t column = 0; column < columns; ++column) append_column(state, column);
  }

  /// Bins b to b + 2·reach of these hold every neighbour of a particle in the grid's bin b.
  const Index* bin_starts(std::size_t column) const { return start_ + column * stride_; }
  std::size_t reach() const { return reach_; }
  std::size_t length(std::size_t column) const {
    return bin_starts(column)[stride_ - 1] - bin_starts(column)[0] + column_padding;
  }

  /// Appends the candidates of [begin, end) that are in range of candidate `self` shifted.
  HWY_INLINE Place* select(std::size_t self, float shift_y, float shift_z, std::size_t begin,
                           std::size_t end, Place* out) const {
    const auto x = hn::Set(float_tag, x_[self]);
    const auto y = hn::Set(float_tag, y_[self] + shift_y);
    const auto z = hn::Set(float_tag, z_[self] + shift_z);
    for (; begin < end; begin += float_lanes) {
      const auto dx = x - hn::LoadU(float_tag, x_ + begin);
      const auto dy = y - hn::LoadU(float_tag, y_ + begin);
      const auto dz = z - hn::LoadU(float_tag, z_ + begin);
      const auto near = hn::RebindMask(
          index_tag, dx * dx + dy * dy + dz * dz < hn::Set(float_tag, range_squared_));
      out = append_chosen(place_ + begin, near, out);
    }
    return out;
  }

 private:
  void append_column(const State& state, std::size_t column) {
    const std::size_t bins = state.grid.bins;
    const Index* grid_start = &state.grid.bin_start[column * bins];
    Index* start = start_ + column * stride_;
    const auto append = [&](std::size_t first_bin, std::size_t end_bin, double shift) {
      const auto offset = static_cast<Index>(size_) - grid_start[first_bin];
      for (std::size_t bin = first_bin; bin < end_bin; ++bin) *start++ = grid_start[bin] + offset;
      for (Index k = grid_start[first_bin]; k < grid_start[end_bin]; ++k, ++size_) {
        const Quad& site = state.particles.site[k];
        x_[size_] = static_cast<float>(site.x + shift);
        y_[size_] = static_cast<float>(site.y);
        z_[size_] = static_cast<float>(site.z);
        place_[size_] = Place::of(k);
      }
    };
    append(bins - reach_, bins, -state.grid.period.x);
    append(0, bins, 0);
    append(0, reach_, state.grid.period.x);
    *start = static_cast<Index>(size_);
    std::fill_n(x_ + size_, column_padding, std::numeric_limits<float>::infinity());
    size_ += column_padding;
  }

  float range_squared_;
  std::size_t reach_, stride_, size_ = 0;
  float *x_, *y_, *z_;
  Place* place_;
  Index* start_;
};

struct AdjacentColumn {
  std::size_t column;
  float shift_y, shift_z;
};

/// Half of the eight columns around one, so that each pair is found once.
std::array<AdjacentColumn, 4> adjacent_columns(const Grid& grid, std::size_t column) {
  const auto ny = static_cast<int>(grid.columns_y), nz = static_cast<int>(grid.columns_z);
  const auto at = [&](int step_y, int step_z) {
    const int y = static_cast<int>(column) % ny + step_y,
              z = static_cast<int>(column) / ny + step_z;
    const int wrap_y = y < 0 ? -1 : y / ny, wrap_z = z / nz;
    const int wrapped = (z - wrap_z * nz) * ny + y - wrap_y * ny;
    return AdjacentColumn{static_cast<std::size_t>(wrapped),
                          static_cast<float>(-wrap_y * grid.period.y),
                          static_cast<float>(-wrap_z * grid.period.z)};
  };
  return {at(1, 0), at(-1, 1), at(0, 1), at(1, 1)};
}

void search_column(State& state, const Candidates candidates, std::size_t column) {
  Neighbours& list = state.neighbours;
  const Grid& grid = state.grid;
  const auto adjacent = adjacent_columns(grid, column);
  std::size_t longest_row = candidates.length(column) + batch_size;
  for (const AdjacentColumn& other : adjacent) longest_row += candidates.length(other.column);

  const Index* own_start = candidates.bin_starts(column);
  const std::size_t window = 2 * candidates.reach() + 1;
  // At the mean density of 1, with room for a fluid's fluctuations.
  const double usual = 1.15 * static_cast<double>(window) * grid.period.x * grid.period.y *
                       grid.period.z / static_cast<double>(grid.bin_start.size() - 1);
  const std::size_t least = std::min(static_cast<std::size_t>(usual), column_padding - float_lanes);
  const std::size_t inert = state.particles.padded_count();
  std::size_t self = own_start[candidates.reach()];
  std::size_t used = list.batches * batch_size;
  const Index end = grid.bin_start[(column + 1) * grid.bins];
  for (Index i = grid.bin_start[column * grid.bins]; i < end; ++i, ++self) {
    if (used + longest_row > list.partner.size()) {
      list.partner.resize(whole_batches(used + used / 8 + longest_row));
      list.batch_owner.resize(list.partner.size() / batch_size + batch_size);
    }
    const std::size_t bin = state.scratch.bin_of[state.scratch.order[i]] - column * grid.bins;
    Place* const row = &list.partner[used];
    Place* out = candidates.select(
        self, 0, 0, self + 1, std::max<std::size_t>(own_start[bin + window], self + 1 + least / 2),
        row);
    HWY_UNROLL(4)
    for (const AdjacentColumn& other : adjacent) {
      const Index* start = candidates.bin_starts(other.column) + bin;
      out = candidates.select(self, other.shift_y, other.shift_z, start[0],
                              std::max<std::size_t>(start[window], start[0] + least), out);
    }
    for (std::size_t lane = 0; lane < batch_size; ++lane) out[lane] = Place::of(inert + lane);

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
  const Candidates candidates(state, static_cast<float>(std::pow(state.model.support + margin, 2)));

  Neighbours& list = state.neighbours;
  list.row_start.resize(state.particles.count);
  list.row_length.resize(state.particles.count);
  list.batches = 0;
  for (std::size_t column = 0; column < state.grid.columns_y * state.grid.columns_z; ++column) {
    search_column(state, candidates, column);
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
