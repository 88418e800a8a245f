#pragma once

#include <string>
#include <variant>
#include <vector>
#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

// Named values that a command prints in place of a report.

/// Of each printed interval, and of all the verdicts of one command together.
inline constexpr MissRate readout_miss_rate{0.01};

/// A quantity that the data do not determine is NaN.
struct Entry {
  std::string key;
  std::variant<double, std::size_t, std::string, Estimate> value;
};
using Record = std::vector<Entry>;

/// Records with the same keys.
struct Listing {
  std::string key;
  std::vector<Record> records;
};

struct Readout {
  Record summary;
  std::vector<Listing> listings;
};

// Each ends with the checks and notes of `results`.
std::string readout_text(const Readout& readout, const Results& results);
std::string readout_json(const Readout& readout, const Results& results);

}  // namespace sdpd
