#include "studies/harness/report/claim_table.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>
#include <tuple>

namespace sdpd {
namespace {

/// The share of its tolerance that a check uses up.
double strain(const Check& check) {
  const double share = check.comparison.deviation() / check.comparison.tolerance;
  return std::isnan(share) ? 0 : share;
}

}  // namespace

std::vector<ClaimRow> claim_rows(const Results& results) {
  std::vector<ClaimRow> claims;
  for (const Claim& claim : results.claims) {
    Checks checks = all_checks(results);
    std::erase_if(checks, [&](const Check* check) { return check->claim != claim.id; });
    std::ranges::stable_sort(checks, {}, [](const Check* check) {
      const int kind_order = check->kind == ReferenceKind::paper    ? 0
                             : check->kind == ReferenceKind::theory ? 1
                                                                    : 2;
      return std::tuple(rank_of(check->verdict), kind_order, -strain(*check));
    });
    claims.push_back({claim, std::move(checks)});
  }
  std::ranges::stable_sort(claims, {}, [](const ClaimRow& row) {
    return row.checks.empty() ? rank_of(Verdict::pass) + 1 : rank_of(row.checks.front()->verdict);
  });
  return claims;
}

Checks checks_without_claim(const Results& results) {
  Checks checks = all_checks(results);
  std::erase_if(checks, [&](const Check* check) {
    return std::ranges::count(results.claims, check->claim, &Claim::id) > 0;
  });
  return checks;
}

std::vector<std::string> reasons_for_differing(const Checks& checks) {
  std::vector<std::string> reasons;
  for (const Check* check : checks) {
    if (check->verdict == Verdict::differs &&
        std::ranges::count(reasons, check->explanation) == 0) {
      reasons.push_back(check->explanation);
    }
  }
  return reasons;
}

std::string claims_sentence(const std::vector<ClaimRow>& claims) {
  std::vector<std::string> parts;
  const auto add = [&](std::string_view words, auto applies) {
    const auto count = std::ranges::count_if(claims, applies);
    if (count > 0) parts.push_back(fmt::format("{} {}", count, words));
  };
  const auto is = [](Verdict verdict) {
    return [verdict](const ClaimRow& row) {
      return !row.checks.empty() && row.checks.front()->verdict == verdict;
    };
  };
  add("with an error", is(Verdict::error));
  add("with a failed check", is(Verdict::fail));
  add("inconclusive", is(Verdict::inconclusive));
  add("confirmed", is(Verdict::pass));
  add("with a known difference", is(Verdict::differs));
  add("not checked in this run", [](const ClaimRow& row) { return row.checks.empty(); });
  return fmt::format("The paper's {} claims: {}.", claims.size(), fmt::join(parts, ", "));
}

}  // namespace sdpd
