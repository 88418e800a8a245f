#pragma once

#include <vector>

#include "engine/system.hpp"

namespace sdpd {

/// The order parameter: the largest |Σ exp(i k·r)|²/N² over the box's wave vectors, up to a little
/// beyond the first Bragg peak of any cubic lattice. It is 1 for a crystal at rest, and of the
/// order of 10/N for a fluid. Its cost grows as N².
double bragg_peak(const std::vector<ParticleState>& particles, Vec3 box);

/// v²/3 + ⅙ Σ_j F_ij·r_ij of each particle. Their sum is the pressure times the volume. The system
/// is a copy, since a visit to its pairs uses up noise.
std::vector<double> virial_shares(System system);

}  // namespace sdpd
