#include "studies/harness/report/claim_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

/// The share of its tolerance that a check uses up.
double strain(const Check& check) {
  const double share = check.comparison.deviation() / check.comparison.tolerance;
  return std::isnan(share) ? 0 : share;
}

std::string counts_of(const std::vector<const ClaimRow*>& rows) {
  constexpr std::pair<std::string_view, std::string_view> words[] = {
      {"error", "with an error"},
      {"fail", "with a failed check"},
      {"pass", "confirmed"},
      {"differs", "differing"},
      {"inconclusive", "not resolved"},
      {"partly checked", "partly checked"},
      {"not checked", "not checked in this run"}};
  const auto qualified = std::ranges::count_if(
      rows, [](const ClaimRow* row) { return row->verdict() == "pass" && row->is_qualified(); });
  std::vector<std::string> counts;
  for (const auto& [verdict, name] : words) {
    const auto count = std::ranges::count(rows, verdict, &ClaimRow::verdict);
    if (count == 0) continue;
    counts.push_back(fmt::format("{} {}", count, name));
    if (verdict == "pass" && qualified > 0)
      counts.back() += fmt::format(" ({} with a caveat)", qualified);
  }
  return joined(counts, ", ");
}

bool tests(const Check& check, const Cause& cause) {
  const std::vector<std::string> own = parts_of(check.id, "/");
  return std::ranges::any_of(cause.tested_by, [&](const std::string& pattern) {
    return std::ranges::all_of(parts_of(pattern, "/"), [&](const std::string& word) {
      return std::ranges::count(own, word) > 0;
    });
  });
}

/// Where the difference's own study tests the cause, another's tests are of another fluid.
Explanation explained(const Cause& cause, const std::string& study, const Results& results) {
  if (cause.tested_by.empty()) return {"Guess, not tested", cause.reason};
  Checks found = all_checks(results);
  std::erase_if(found, [&](const Check* check) { return !tests(*check, cause); });
  if (std::ranges::count(found, study, &Check::study) > 0) {
    std::erase_if(found, [&](const Check* check) { return check->study != study; });
  }
  const std::size_t passed = count_of(found, Verdict::pass);
  const std::size_t missed = count_of(found, Verdict::fail) + count_of(found, Verdict::differs);
  std::string standing =
      fmt::format("Tested, and not settled ({} of {} checks pass)", passed, found.size());
  if (passed == found.size()) standing = "Tested, and supported";
  if (missed == found.size()) standing = "Tested, and not supported";
  if (found.empty()) standing = "Guess, not tested in this run";
  return {standing, cause.reason, found};
}

}  // namespace

bool ClaimRow::is_fully_tested() const {
  return !checks.empty() && std::ranges::count(checks, Scope::partial, &Check::scope) == 0 &&
         std::ranges::all_of(parts, &ClaimRow::is_fully_tested);
}

bool ClaimRow::is_qualified() const {
  return !claim.caveat.empty() || !claim.amended.empty() ||
         std::ranges::any_of(parts, &ClaimRow::is_qualified);
}

std::string_view ClaimRow::verdict() const {
  if (checks.empty()) return "not checked";
  if (checks.front()->verdict != Verdict::pass || is_fully_tested())
    return name_of(checks.front()->verdict);
  const auto open = std::ranges::count(parts, "not checked", &ClaimRow::verdict);
  return open > 0 && open == std::ssize(parts) ? "not checked" : "partly checked";
}

Checks least_favourable_first(Checks checks) {
  std::ranges::stable_sort(checks, {}, [](const Check* check) {
    const int kind_order = check->kind == ReferenceKind::paper    ? 0
                           : check->kind == ReferenceKind::theory ? 1
                                                                  : 2;
    return std::tuple(rank_of(*check), kind_order, -strain(*check));
  });
  return checks;
}

std::vector<ClaimRow> claim_rows(const Results& results) {
  std::vector<ClaimRow> claims;
  for (const Claim& claim : results.claims) {
    Checks checks = all_checks(results);
    std::erase_if(checks, [&](const Check* check) { return check->claim != claim.id; });
    checks = least_favourable_first(checks);
    ClaimRow& row = claims.emplace_back(ClaimRow{claim, checks});
    for (const Claim& part : claim.parts) {
      std::erase_if(row.parts.emplace_back(ClaimRow{part, checks}).checks,
                    [&](const Check* check) { return claim.id + "." + check->part != part.id; });
    }
  }
  std::ranges::stable_sort(claims, {}, [](const ClaimRow& row) {
    const bool is_failure = !row.checks.empty() && gates(*row.checks.front());
    return std::pair(!is_failure, is_failure ? rank_of(*row.checks.front()) : 0);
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

std::string claims_sentence(const std::vector<ClaimRow>& claims) {
  std::vector<const ClaimRow*> wholes, parts;
  for (const ClaimRow& row : claims) {
    wholes.push_back(&row);
    if (row.parts.empty()) parts.push_back(&row);
    for (const ClaimRow& part : row.parts) parts.push_back(&part);
  }
  std::string text = fmt::format("The paper's {} claims: {}.", wholes.size(), counts_of(wholes));
  if (parts.size() == wholes.size()) return text;
  return text + fmt::format(" Their {} parts: {}.", parts.size(), counts_of(parts));
}

std::vector<Explanation> explanations_of(const ClaimRow& row, const Results& results) {
  std::vector<Explanation> all;
  const auto is_new = [&](const std::string& reason) {
    return std::ranges::count(all, reason, &Explanation::reason) == 0;
  };
  // A test of a cause is shown under that cause, and is no difference to explain.
  const auto is_shown = [&](const Check* check) {
    return std::ranges::any_of(
        all, [&](const Explanation& one) { return std::ranges::count(one.tests, check) > 0; });
  };
  for (const Check* check : row.checks) {
    if (check->verdict != Verdict::differs || is_shown(check)) continue;
    if (check->causes.empty() && is_new(check->explanation))
      all.push_back({"Note", check->explanation});
    for (const Cause& cause : check->causes) {
      if (is_new(cause.reason)) all.push_back(explained(cause, check->study, results));
    }
  }
  return all;
}

}  // namespace sdpd
