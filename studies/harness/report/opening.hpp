#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/report/claim_table.hpp"

namespace sdpd {

struct Answer {
  std::string topic;
  std::string verdict;    ///< a few words
  std::string_view tone;  ///< the name of a check's verdict, for its colour; or empty
  std::string evidence;
};

/// A row of a main result's table: the least favourable comparison for one claim, or one part.
struct MainComparison {
  std::string claim;
  const Check* check;
  std::string verdict;  ///< says how many of the claim's comparisons have it
};

struct MainResult {
  Answer answer;
  std::vector<MainComparison> comparisons;
};

/// What a report says first, in plain words.
struct Opening {
  std::string scope;  ///< what was run
  Answer code;        ///< follows the exit status
  Answer paper;       ///< follows the claims
  /// Otherwise the run is of a user's own code or state, and the paper comes last in its report.
  bool reproduces_the_paper = false;
  std::vector<MainResult> main_results;  ///< one for each figure that has a headline
};

/// What a pass is worth, a sentence each; none unless the run passes.
std::vector<std::string> worth_of(const Results& results);

Opening opening_of(const Results& results, const std::vector<ClaimRow>& claims);

}  // namespace sdpd
