// Counting sort of the particles along the search grid.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/passes/passes.hpp"

namespace sdpd {
namespace {

constexpr double bins_per_support = 8;

void lay_out_grid(State& state) {
  Grid& grid = state.grid;
  grid.origin = {};
  grid.period = state.box;
  if (state.walls) {
    grid.origin.z = state.piston_position - wall_layers(state.model);
    grid.period.z = state.box.z + wall_layers(state.model) + state.model.support - grid.origin.z;
  }
  grid.bins = static_cast<std::size_t>(grid.period.x / state.model.support * bins_per_support);
  grid.columns_y = static_cast<std::size_t>(grid.period.y / state.model.support);
  grid.columns_z = static_cast<std::size_t>(grid.period.z / state.model.support);
}

/// One direction of the grid.
class Ruler {
 public:
  Ruler(double origin, double period, std::size_t cells)
      : origin_(origin),
        period_(period),
        cells_per_length_(static_cast<double>(cells) / period),
        last_(static_cast<int>(cells) - 1) {}

  /// Wraps the coordinate and returns its cell.
  std::size_t place(double& coordinate) const {
    if (coordinate < origin_ || coordinate >= origin_ + period_) {
      coordinate -= period_ * std::floor((coordinate - origin_) / period_);
    }
    return std::clamp(static_cast<int>((coordinate - origin_) * cells_per_length_), 0, last_);
  }

 private:
  double origin_, period_, cells_per_length_;
  int last_;
};

template <class T>
void reorder(Array<T>& values, const Array<Index>& order, Array<T>& spare) {
  spare.resize(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) spare[k] = values[order[k]];
  values.swap(spare);
}

}  // namespace

void sort_particles(State& state) {
  lay_out_grid(state);
  Grid& grid = state.grid;
  Particles& particles = state.particles;
  Scratch& scratch = state.scratch;
  const Ruler along_x(grid.origin.x, grid.period.x, grid.bins);
  const Ruler along_y(grid.origin.y, grid.period.y, grid.columns_y);
  const Ruler along_z(grid.origin.z, grid.period.z, grid.columns_z);

  std::vector<Index>& start = grid.bin_start;
  start.assign(grid.bins * grid.columns_y * grid.columns_z + 1, 0);
  scratch.bin_of.resize(particles.count);
  for (std::size_t k = 0; k < particles.count; ++k) {
    Quad& site = particles.site[k];
    const std::size_t column = along_z.place(site.z) * grid.columns_y + along_y.place(site.y);
    scratch.bin_of[k] = static_cast<Index>(column * grid.bins + along_x.place(site.x));
    ++start[scratch.bin_of[k]];
  }
  std::partial_sum(start.begin(), start.end(), start.begin());

  // Stable, so that sorting a restored state changes nothing.
  grid.bin_of.resize(particles.count);
  scratch.order.resize(particles.id.size());
  std::iota(scratch.order.begin(), scratch.order.end(), 0);
  for (std::size_t k = particles.count; k-- > 0;) {
    const Index bin = scratch.bin_of[k], place = --start[bin];
    scratch.order[place] = static_cast<Index>(k);
    grid.bin_of[place] = bin;
  }

  reorder(particles.id, scratch.order, scratch.indices);
  reorder(particles.site, scratch.order, scratch.quads);
  reorder(particles.motion, scratch.order, scratch.quads);
  reorder(particles.entropy, scratch.order, scratch.values);
  reorder(particles.temperature, scratch.order, scratch.values);
  for (std::size_t k = 0; k < particles.id.size(); ++k) {
    particles.is_fluid[k] = particles.id[k] < particles.fluid_count ? 1 : 0;
  }
}

Vec3 separation(const State& state, std::size_t i, std::size_t j) {
  const Vec3 r = state.particles.site[i].xyz() - state.particles.site[j].xyz();
  const auto nearest = [](double difference, double period) {
    if (difference > period / 2) return difference - period;
    return difference < -period / 2 ? difference + period : difference;
  };
  const Vec3 period = state.grid.period;
  return {nearest(r.x, period.x), nearest(r.y, period.y), nearest(r.z, period.z)};
}

}  // namespace sdpd
