#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace sdpd {

/// Views of independent runs of equal length.
using Runs = std::vector<std::span<const double>>;

/// Sample by sample.
std::vector<double> average_of(const Runs& runs);

/// How many leading samples belong to the approach to equilibrium: at most half.
std::size_t equilibration_length(std::span<const double> series);

/// The same for the average of several runs.
std::size_t shared_equilibration_length(const Runs& runs);

}  // namespace sdpd
