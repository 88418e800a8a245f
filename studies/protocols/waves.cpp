#include "studies/protocols/waves.hpp"

#include "studies/protocols/probes/probe.hpp"

namespace sdpd {
namespace {

int pieces_of(const Case& parameters) {
  constexpr int piece_length = 10;
  return parameters.cells[2] % piece_length == 0 ? parameters.cells[2] / piece_length : 1;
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
