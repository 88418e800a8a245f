#pragma once

#include <span>
#include <string>
#include <vector>

#include "studies/cli/compare/contrasts.hpp"
#include "studies/cli/compare/ranking.hpp"

namespace sdpd {

/// All that `sdpd compare` found.
struct Comparisons {
  std::vector<Results> runs;
  std::vector<std::string> labels;  ///< one for each run: the user's, or else its scheme
  Budgets budgets;
  std::vector<Ranking> rankings;
  Contrasts contrasts;  ///< only of two runs
  std::vector<std::string> notes;
};

std::string comparisons_text(const Comparisons& found);
std::string comparisons_json(const Comparisons& found);

}  // namespace sdpd
