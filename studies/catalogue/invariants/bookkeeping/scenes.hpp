#pragma once

#include "studies/catalogue/invariants/bookkeeping/discrepancy.hpp"
#include "studies/protocols/probes/probe.hpp"

// Arrangements of particles that strain a code's tables and grids.

namespace sdpd::invariants {

struct Arrangement {
  Scene scene;
  Case state;
  Vec3 box;
  std::vector<Vec3> positions;
  double hottest = 1.3;  ///< over T0
};

/// The lattice of the case with its sites shifted, and an odd number of particles.
Arrangement shaken(Scene scene, const Case& state, Noise& noise);
/// Twice as dense, up to four times as hot, and with close pairs; milder where the equation of
/// state ends before that.
Arrangement crowded(const Case& state, const Integrator& integrator, Noise& noise);
/// A ring of particles round a periodic box whose other sides hold only two cells of a grid.
Arrangement ring(Scene scene, const Case& state, const Integrator& integrator, int count,
                 Noise& noise);
/// A perfect lattice with a few empty sites. Particles lie exactly on the faces and on the borders
/// of cells, have equal coordinates, and are exactly a smoothing length apart.
Arrangement tied(const Case& state, const Integrator& integrator);

enum class Heating { none, uneven };

/// At the K of `state`. Each component of a velocity has a thermal size, and a random sign.
Configuration start_of(const Arrangement& arrangement, const Case& state,
                       const Integrator& integrator, Heating heating, Noise& noise);

/// Periodic copies side by side, numbered one copy after another.
Configuration tiled(const Configuration& tile, std::array<int, 3> copies);

}  // namespace sdpd::invariants
