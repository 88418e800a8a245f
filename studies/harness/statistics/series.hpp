#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// How many leading samples belong to the approach to equilibrium: at most half.
std::size_t equilibration_length(std::span<const double> series);

struct SeriesMean {
  Estimate mean;
  double autocorrelation_time;  ///< in samples; 1 for independent ones
};

/// The mean of a stationary series, with the error that its autocorrelation implies. The error is
/// infinite for a series shorter than ten correlation times.
SeriesMean correlated_mean(std::span<const double> series);

/// The equilibrium mean of independent runs of equal length. Equilibration is detected on their
/// average. The error comes from their scatter when there are at least 8, else from their
/// autocorrelation.
Estimate equilibrium_mean(const std::vector<std::vector<double>>& replicas);

}  // namespace sdpd
