#include "studies/protocols/waves.hpp"

#include <algorithm>

#include "studies/protocols/probes/probe.hpp"

namespace sdpd {
namespace {

/// Of ten cells, or else the shortest that divide the column and that the kernel fits into.
int pieces_of(const Case& parameters) {
  constexpr int usual_piece = 10, shortest_piece = 7;
  const int length = parameters.cells[2];
  if (length % usual_piece == 0) return length / usual_piece;
  int piece = std::min(length, wide_enough({0, 0, shortest_piece}, parameters)[2]);
  while (length % piece != 0) ++piece;
  return length / piece;
}

}  // namespace

Configuration melted_column(const Case& parameters, Model model, Noise& noise) {
  const int pieces = pieces_of(parameters);
  Lattice lattice = lattice_of(parameters);
  lattice.cells[2] /= pieces;
  model.body_force = 0;
  const NoiseKey key = key_from(noise);
  System system(model, lattice_start(model, lattice, key), key);
  melt(parameters, system);
  const Configuration piece = system.configuration();
  Configuration column{.box = {piece.box.x, piece.box.y, pieces * piece.box.z}};
  for (int n = 0; n < pieces; ++n) {
    for (const Particle& particle : piece.particles) {
      column.particles.emplace_back(particle).position.z += n * piece.box.z;
    }
  }
  return column;
}

double column_steps(const Case& parameters) {
  return melting_steps(parameters) / pieces_of(parameters);
}

}  // namespace sdpd
