#pragma once

#include <functional>
#include <span>
#include <vector>
#include "studies/check/meaning.hpp"
#include "studies/harness/report/readout.hpp"

namespace sdpd::checking {

/// What one of the checks found in its files.
struct Analysis {
  Readout readout;
  Findings findings;

  std::vector<std::size_t> withheld;  ///< the measurements that get no verdict

  /// Asks for a verdict. A value whose error is barely known gets no interval, and so no verdict.
  /// Nor does one with a `doubt`, which says what is unknown and which option settles it.
  void expect(std::string quantity, Estimate measured, double expected, double tolerance,
              const std::string& doubt = "");
  /// Gives every verdict that was asked for this doubt.
  void withhold_verdicts(const std::string& doubt);
  /// Notes a likely misreading of the column, and returns the doubt that it leaves.
  std::string cross_check(const Column& column, const Estimate& measured, double expected,
                          double tolerance);
  /// Lists a fact with its source; once, if all files agree.
  void state(std::string_view fact, std::span<const Column> columns,
             const std::function<Fact<std::string>(const Column&)>& of);
  void state_unit_and_normalisation(std::span<const Column> columns);
  void note_once(std::string note);
  Results results() const;
};

/// What the data do not determine.
inline constexpr Estimate undetermined{std::numeric_limits<double>::quiet_NaN(),
                                       std::numeric_limits<double>::infinity()};

/// Whether the error rests on too few independent stretches of data to be trusted.
bool is_barely_known(const Estimate& estimate);

inline constexpr const char* too_short_note =
    "the series is too short for how slowly it varies: its error is rough and allows no verdict";

inline constexpr const char* too_few_digits_note =
    "the rounding of the printed numbers would decide the verdict; print more digits";

/// At most a few thousand evenly spaced values, for a figure.
std::vector<double> thinned(std::span<const double> values);

}  // namespace sdpd::checking
