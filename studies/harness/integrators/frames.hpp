#pragma once

#include <cstdint>
#include <string>

#include "studies/harness/io/xyz.hpp"
#include "studies/harness/study/case.hpp"

// A system as a frame of extended XYZ in reduced units, and back.

namespace sdpd {

struct Moment {
  std::int64_t step = 0;
  double time = 0;
};

std::string frame_text(System& system, Moment moment, const ReducedUnits& units, int digits);

/// What holds the particles of a frame.
struct Vessel {
  Vec3 box;
  std::optional<Walls> walls;
};

/// A frame without internal energies is at T0. Throws Breakdown for an impossible state.
System system_in(const XyzFrame& frame, const Vessel& vessel, const Model& model, NoiseKey key);

}  // namespace sdpd
