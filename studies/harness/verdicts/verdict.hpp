#pragma once

#include <array>
#include <span>
#include <string_view>
#include "studies/harness/study/findings.hpp"

namespace sdpd {

enum class Verdict { pass, fail, inconclusive, differs, error };

enum class ReferenceKind { theory, paper, baseline };

// In the order of each enumeration.
constexpr auto names_of(Verdict) {
  return std::array{"pass", "fail", "inconclusive", "differs", "error"};
}
constexpr auto names_of(ReferenceKind) { return std::array{"theory", "paper", "baseline"}; }
constexpr auto names_of(Relation) { return std::array{"within", "at_most", "at_least"}; }

template <class Enumeration>
std::string_view name_of(Enumeration value) {
  return names_of(value).at(static_cast<std::size_t>(value));
}

struct Comparison {
  Estimate measured;
  Estimate reference;
  double tolerance;  ///< absolute
  Relation relation = Relation::within;

  Estimate difference() const;
  /// How far the measurement lies from the reference, on the side that counts.
  double deviation() const;
};

/// Passes if the interval of the difference lies inside the tolerance and fails if it lies outside.
/// Otherwise inconclusive, or an error if a value is not finite. A measurement on no degrees of
/// freedom has no interval, and is inconclusive.
Verdict judge(const Comparison& comparison, MissRate miss_rate);

enum class ExitStatus { passed = 0, failed = 1, bad_input = 2, inconclusive = 3 };

ExitStatus exit_status(std::span<const Verdict> verdicts);

}  // namespace sdpd
