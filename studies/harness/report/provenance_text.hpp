#pragma once

#include <string>
#include <utility>
#include <vector>

#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

/// Where the results of some studies come from.
struct RunText {
  /// Seed, commit, compiler and so on, as names with their values.
  std::vector<std::pair<std::string, std::string>> lines;
  std::string command;  ///< with its seed
};

/// One for each run that the results were joined from.
std::vector<RunText> run_texts(const Results& results);

}  // namespace sdpd
