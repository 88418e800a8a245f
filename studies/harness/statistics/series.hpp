#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

struct SeriesMean {
  Estimate mean;
  double autocorrelation_time;  ///< in samples; 1 for independent ones
};

/// The mean of a stationary series, with the error that its autocorrelation implies. The error is
/// infinite for a series shorter than ten correlation times.
SeriesMean correlated_mean(std::span<const double> series);

/// Independent runs of equal length.
using Replicas = std::vector<std::vector<double>>;

/// Their equilibrium mean, without at least the first `least_cut` samples. Equilibration is
/// detected on their average. The error comes from their scatter when there are at least 12, else
/// from their autocorrelation too.
Estimate equilibrium_mean(const Replicas& replicas, std::size_t least_cut = 0);

/// The same for series that carry `walks`, random walks from zero whose every sample is known.
/// Those are neither cut away as a transient nor missed in the error.
Estimate equilibrium_mean(const Replicas& replicas, std::size_t least_cut, const Replicas& walks);

}  // namespace sdpd
