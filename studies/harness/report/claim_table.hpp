#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/report/check_text.hpp"

namespace sdpd {

/// A claim with what one run found.
struct ClaimRow {
  Claim claim;
  /// Worst first, and among equals the paper's own values and those nearest to failing. The first
  /// stands for the row. Empty if the run did not check the claim.
  Checks checks;
};

/// Every claim: failures first, then the known differences, those that hold, and the unchecked.
std::vector<ClaimRow> claim_rows(const Results& results);

/// The checks that belong to no claim.
Checks checks_without_claim(const Results& results);

/// The distinct explanations of a row's known differences.
std::vector<std::string> reasons_for_differing(const Checks& checks);

/// Such as "The paper's 30 claims: 24 confirmed, 6 with a known difference."
std::string claims_sentence(const std::vector<ClaimRow>& claims);

}  // namespace sdpd
