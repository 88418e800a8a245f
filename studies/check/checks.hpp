#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/analysis.hpp"
#include "studies/check/sample.hpp"
#include "studies/harness/io/number.hpp"

// The analyses behind `sdpd check`. Each takes at least one file.

namespace sdpd::checking {

struct MeanRequest {
  Selection selection;
  std::optional<double> expected;
  std::optional<Width> tolerance;
};

/// Several files are independent runs of one system.
Analysis check_mean(std::span<const EngineOutput> files, const MeanRequest& request);

struct GammaRequest {
  Selection selection;
  std::optional<double> shape;
  std::optional<double> expected_temperature;
  std::optional<Width> tolerance;
};

Analysis check_gamma(std::span<const EngineOutput> files, const GammaRequest& request);

struct DriftRequest {
  Selection selection{.skip = 0};
  std::vector<double> time_steps;  ///< one a file, or none to take them from the files
  std::optional<double> time_between_rows;
  /// The energy may change by so much in `budget_steps` steps.
  Width budget{0.005, Width::Kind::relative};
  double budget_steps = 5e5;
  std::optional<double> expected_exponent, expected_order;
  std::optional<Width> tolerance;
};

/// Files of the same time step are independent runs.
Analysis check_drift(std::span<const EngineOutput> files, const DriftRequest& request);

}  // namespace sdpd::checking
