#pragma once

#include <span>
#include <string_view>
#include "studies/harness/study/findings.hpp"

namespace sdpd {

enum class Verdict { pass, fail, inconclusive, differs, error };

std::string_view name_of(Verdict verdict);

struct Comparison {
  Estimate measured;
  Estimate reference;
  double tolerance;  ///< absolute
  Relation relation = Relation::within;

  Estimate difference() const;
};

/// Passes if the interval of the difference lies inside the tolerance and fails if it lies outside.
/// Otherwise inconclusive, or an error if a value is not finite. A measurement on no degrees of
/// freedom has no interval, and is inconclusive.
Verdict judge(const Comparison& comparison, MissRate miss_rate);

enum class ExitStatus { passed = 0, failed = 1, bad_input = 2, inconclusive = 3 };

ExitStatus exit_status(std::span<const Verdict> verdicts);

}  // namespace sdpd
