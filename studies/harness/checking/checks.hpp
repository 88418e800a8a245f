#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/checking/findings.hpp"
#include "studies/harness/checking/sample.hpp"

// The analyses behind `sdpd check`. Each takes at least one file.

namespace sdpd::checking {

struct Tolerance {
  enum class Kind { absolute, relative };

  double size;
  Kind kind = Kind::absolute;

  /// "0.5" is absolute and "2%" relative.
  static Tolerance parse(std::string_view text);
  double around(double reference) const;
};

struct MeanRequest {
  Selection selection;
  std::optional<double> expected;
  std::optional<Tolerance> tolerance;
};

/// Several files are independent runs of one system.
Findings check_mean(std::span<const EngineOutput> files, const MeanRequest& request);

struct GammaRequest {
  Selection selection;
  std::optional<double> shape;
  /// Where Boltzmann's constant comes from: see `energy_units`.
  std::string units = "lj";
  std::optional<double> expected_temperature;
  std::optional<Tolerance> tolerance;
};

/// The choices of `GammaRequest::units`, for a message.
std::string energy_units();

Findings check_gamma(std::span<const EngineOutput> files, const GammaRequest& request);

struct DriftRequest {
  Selection selection{.skip = 0};
  std::vector<double> time_steps;  ///< one a file, or none to take them from the files
  std::optional<double> time_between_rows;
  /// The energy may change by so much in `budget_steps` steps.
  Tolerance budget{0.005, Tolerance::Kind::relative};
  double budget_steps = 5e5;
  std::optional<double> expected_exponent, expected_order;
  std::optional<Tolerance> tolerance;
};

/// Files of the same time step are independent runs.
Findings check_drift(std::span<const EngineOutput> files, const DriftRequest& request);

}  // namespace sdpd::checking
