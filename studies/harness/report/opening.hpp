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

/// What a report says first, in plain words.
struct Opening {
  std::string scope;                 ///< what was run
  Answer code;                       ///< follows the exit status
  Answer paper;                      ///< follows the claims
  std::vector<Answer> main_results;  ///< one for each figure that has a headline
};

/// What a pass is worth, a sentence each; none unless the run passes.
std::vector<std::string> worth_of(const Results& results);

Opening opening_of(const Results& results, const std::vector<ClaimRow>& claims);

}  // namespace sdpd
