#pragma once

#include <span>

#include "studies/harness/study/protocol.hpp"
#include "studies/protocols/waves.hpp"

namespace sdpd::viscosity {

/// Sets a melted fluid moving as sin(kz) with the box's longest wave, along x and along z at once:
/// linear waves do not mix. The series "shear" and "sound" are their amplitudes, from 1.
extern const Protocol waves_protocol;

/// Whether the box's longest sound wave oscillates before it is damped.
bool sound_rings(const Case& state);

/// In reduced speeds: far above the thermal noise of a mode, and far below the speed of sound.
struct Amplitudes {
  double shear, sound;
};

Amplitudes amplitudes_of(const Case& parameters);

}  // namespace sdpd::viscosity
