#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/check/checks.hpp"

namespace sdpd::checking {

/// One run's energy in time, and what it shows alone.
struct EnergySeries {
  const Column* column;
  double time_step;
  std::string_view time_step_source;  ///< empty if the step is a guess
  bool time_is_in_rows;               ///< for want of a time, a step or the time between rows
  std::size_t skipped, samples;
  double mean;
  Estimate drift_rate;
  Estimate fluctuation;            ///< root mean square, about the mean
  Estimate detrended_fluctuation;  ///< about the line of the drift
  Curve curve;                     ///< the change since the first sample
  /// By the printed digits.
  bool fluctuation_is_resolved = true, detrended_is_resolved = true;
};

/// By falling time step.
std::vector<EnergySeries> energy_series_of(std::span<const Column> columns,
                                           const DriftRequest& request,
                                           std::vector<std::string>& notes);

}  // namespace sdpd::checking
