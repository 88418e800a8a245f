#pragma once

#include <span>
#include <vector>
#include "studies/harness/report/readout.hpp"

namespace sdpd::checking {

/// What one of the checks found in its files.
struct Analysis {
  Readout readout;
  Findings findings;

  /// Asks for a verdict. A value whose error is barely known gets no interval, and so no verdict.
  void expect(std::string quantity, Estimate measured, double expected, double tolerance);
  Results results() const;
};

/// What the data do not determine.
inline constexpr Estimate undetermined{std::numeric_limits<double>::quiet_NaN(),
                                       std::numeric_limits<double>::infinity()};

/// Whether the error rests on too few independent stretches of data to be trusted.
bool is_barely_known(const Estimate& estimate);

inline constexpr const char* too_short_note =
    "the series is too short for how slowly it varies: its error is rough and allows no verdict";

/// At most a few thousand evenly spaced values, for a figure.
std::vector<double> thinned(std::span<const double> values);

}  // namespace sdpd::checking
