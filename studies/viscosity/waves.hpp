#pragma once

#include <span>

#include "studies/harness/experiment.hpp"

namespace sdpd {

/// Sets a melted fluid moving as sin(kz) with the box's longest wave, along x and along z at once:
/// linear waves do not mix. The series "shear" and "sound" are their amplitudes, from 1.
extern const Protocol waves_protocol;

double wavenumber(const Case& parameters);

/// An amplitude that goes as exp(−damping·t)·cos(frequency·t + phase), in reduced units.
struct Wave {
  double damping;
  double frequency = 0;
};

// Fits of an amplitude sampled at equal intervals.
Wave fit_decay(std::span<const double> amplitude, double interval);
Wave fit_oscillation(std::span<const double> amplitude, double interval);

}  // namespace sdpd
