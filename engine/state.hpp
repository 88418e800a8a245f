#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/configuration.hpp"
#include "engine/passes/records.hpp"
#include "engine/passes/rounds.hpp"
#include "engine/system.hpp"

namespace sdpd {

/// Fluid and wall particles, in the order of the search grid. Every array is padded past `count`
/// with inert particles, which fill unused vector lanes.
struct Particles {
  std::size_t count = 0;
  std::size_t fluid_count = 0;
  Array<Index> id;     ///< the place in the starting configuration; walls come after the fluid
  Array<Quad> site;    ///< position; each pass puts in w the factor that it needs with it
  Array<Quad> motion;  ///< velocity; w is the internal energy
  Array<double> entropy, temperature, pressure, density;
  Array<double> is_fluid;  ///< 1 or 0, to multiply by
  Array<Quad> force;

  /// `count` rounded up to whole batches. The batch after that is the inert one.
  std::size_t padded_count() const { return whole_batches(count); }
};

/// Columns along x, at least h wide, cut into thin bins. With walls the period along z leaves a
/// gap of h behind them, so no pass needs a case for walls.
struct Grid {
  Vec3 origin, period;
  std::size_t bins = 0, columns_y = 0, columns_z = 0;
  std::vector<Index> bin_start;  ///< the first particle of each bin, then the end
  Array<Index> bin_of;           ///< each particle's
};

/// Each pair once, as rows of neighbours padded to whole batches with inert particles.
struct Neighbours {
  Array<Index> row_start, row_length;
  Array<Place> partner;
  Array<double> gradient_factor;  ///< F of each entry of `partner`
  Array<Place> batch_owner;       ///< the particle whose row holds each batch
  std::size_t batches = 0;
};

/// What the search tests for one column.
struct CandidateArrays {
  Array<Index> bin_start, next;
  Array<float> x, y, z;
  Array<Place> place;
};

/// Buffers that passes keep only to avoid allocating.
struct Scratch {
  Array<Index> bin_of, order, indices;
  CandidateArrays own_column, adjacent_columns;
  Array<Quad> quads, thermo, isochores;
  Array<SingleQuad> phase, series_origin, series;
  Array<double> values, least_energy, density_term;
  Array<Palette> palettes;
};

struct State {
  Model model;
  NoiseKey key;
  Vec3 box;
  std::optional<Walls> walls;

  Particles particles;
  double piston_position = 0;
  std::uint64_t noise_occasions = 0;
  SweepCounts counts;
  bool has_thermodynamics = false, has_forces = false;   ///< whether they are up to date
  std::map<std::string, std::vector<std::byte>> memory;  ///< the scheme's
  std::int64_t step = 0;                                 ///< set by Simulation before each

  Grid grid;
  Neighbours neighbours;
  bool has_isochores = false;  ///< whether those in `scratch` are of the present densities
  double virial = 0;
  double wall_energy = 0;
  Scratch scratch;
};

}  // namespace sdpd
