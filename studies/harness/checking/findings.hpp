#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "studies/harness/figure.hpp"
#include "studies/harness/statistics/verdict.hpp"

namespace sdpd::checking {

/// Of each printed interval, and of all the verdicts of one command together.
inline constexpr MissRate miss_rate{0.01};

/// A quantity that the data do not determine is NaN.
struct Field {
  std::string key;
  std::variant<double, std::size_t, std::string, Estimate> value;
};

using Record = std::vector<Field>;

/// Records with the same keys.
struct Listing {
  std::string key;
  std::vector<Record> records;
};

struct Judgement {
  std::string quantity;
  Comparison comparison;
  double interval_half_width = 0;
  Verdict verdict = Verdict::error;
};

/// What a check found, for a terminal or as JSON.
struct Findings {
  Record summary;
  std::vector<Listing> listings;
  std::vector<Judgement> judgements;
  std::vector<std::string> notes;
  Figure figure;

  /// Fills in the verdicts. A value whose error is barely known is inconclusive.
  void judge_all(std::vector<Judgement> unjudged);
  ExitStatus status() const;
};

/// Whether the error rests on too few independent stretches of data to be trusted.
bool is_barely_known(const Estimate& estimate);
inline constexpr const char* too_short_note =
    "the series is too short for its correlation time: its error is rough and allows no verdict";

std::string as_text(const Findings& findings);
std::string as_json(const Findings& findings);

/// At most a few thousand evenly spaced values, for a figure.
std::vector<double> thinned(std::span<const double> values);

}  // namespace sdpd::checking
