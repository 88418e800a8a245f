#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/report/check_text.hpp"

namespace sdpd {

/// A claim, or a part of one, with what a run found.
struct ClaimRow {
  Claim claim;
  /// The first is the least favourable, and stands for the row. Empty if the claim was not checked.
  Checks checks;
  std::vector<ClaimRow> parts;

  /// Whether every part has checks, from runs of the size and the states that it speaks of.
  bool is_fully_tested() const;
  /// Whether it or a part has a caveat or an amended test.
  bool is_qualified() const;
  /// The name of its worst verdict. In place of "pass" it is "partly checked" or "not checked" if
  /// the run left some or all of it untested.
  std::string_view verdict() const;
};

/// Worst first, and among equals the paper's own values and those nearest to failing.
Checks least_favourable_first(Checks checks);

/// Every claim: those with a check that gates, then the others in the paper's order.
std::vector<ClaimRow> claim_rows(const Results& results);

/// The checks that belong to no claim.
Checks checks_without_claim(const Results& results);

/// Such as "The paper's 30 claims: 24 confirmed, 6 differ. Counted by their 41 parts: ..."
std::string claims_sentence(const std::vector<ClaimRow>& claims);

/// What may explain a difference, and what the run says of that.
struct Explanation {
  std::string standing;  ///< such as "Guess, not tested"
  std::string reason;
  Checks tests;
};

/// The distinct explanations of a row's differences.
std::vector<Explanation> explanations_of(const ClaimRow& row, const Results& results);

}  // namespace sdpd
