#pragma once

#include <optional>
#include <span>

namespace sdpd {

/// An amplitude that goes as exp(−damping·t)·cos(frequency·t + phase).
struct Wave {
  double damping;
  double frequency = 0;
};

// Fits of an amplitude sampled at equal intervals.
Wave fit_decay(std::span<const double> amplitude, double interval);
/// A series of several periods needs `rough_period`, since samples half a period apart would alias.
Wave fit_oscillation(std::span<const double> amplitude, double interval,
                     std::optional<double> rough_period = {});

}  // namespace sdpd
