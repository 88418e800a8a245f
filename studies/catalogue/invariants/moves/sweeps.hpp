#pragma once

#include "studies/harness/study/protocol.hpp"
#include "studies/theory/plain_system.hpp"

// The engine's sweeps against plain arithmetic.

namespace sdpd::invariants {

/// The pairs of the next sweep, with their noise.
std::vector<Turn> turns_of(System copy, PairOrder order);

/// Particles whose partners are not all those in range, each once, and backward in a backward
/// sweep.
double misordered(const System& system, const PlainSystem& plain);

/// Both orders, each vectorised and through a plain function. A refusal counts as a difference
/// of 1.
void record_sweeps(const System& start, const PlainSystem& plain, double dt, Samples& samples);

/// The step of the case, shortened if one of the sweeps that are compared would be a close call.
double clear_step(const Case& parameters, const System& system, const PlainSystem& plain);

/// The largest bulk viscosity leaves no friction across a pair. Along it, α underflows.
double stiff_sweep_error(Case parameters, Noise& noise);

}  // namespace sdpd::invariants
