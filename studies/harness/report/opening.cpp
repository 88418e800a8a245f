#include "studies/harness/report/opening.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

/// Each with a capital and a full stop, without the empty ones.
std::string paragraph_of(std::vector<std::string> sentences) {
  std::erase(sentences, "");
  for (std::string& sentence : sentences) {
    sentence[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence[0])));
    if (!sentence.ends_with('.')) sentence += '.';
  }
  return joined(sentences, " ");
}

template <class Predicate>
Checks checks_where(Checks checks, Predicate holds) {
  std::erase_if(checks, [&](const Check* check) { return !holds(*check); });
  return checks;
}

std::string studies_text(const Checks& checks) {
  constexpr std::size_t most_named = 3;
  std::vector<std::string> names;
  for (const auto& [study, its_checks] : by_study(checks)) names.push_back(study);
  if (names.empty()) return "no study";
  if (names.size() > most_named) return fmt::format("{} studies", names.size());
  return (names.size() == 1 ? "the study " : "the studies ") + in_prose(names);
}

/// One check's numbers, or else why it has none.
std::string finding_of(const Check& check) {
  const Comparison& comparison = check.comparison;
  if (check.verdict == Verdict::error || std::isnan(comparison.deviation()))
    return fmt::format("{}: {}", title_of(check), check.explanation);
  return fmt::format(
      "{}: {}{} against {} ({}), with a tolerance {}{}", title_of(check), ours_text(check),
      check.interval_half_width > 0 ? " (confidence interval)" : "", reference_text(check),
      origin_text(check), comparison.relation == Relation::within ? "of " : "",
      tolerance_text(check, comparison.tolerance));
}

Answer code_answer(const Results& results) {
  const Checks all = all_checks(results), open = gating(all);
  const auto passes = [&](ReferenceKind kind) {
    return count_of(checks_where(all, [&](const Check& one) { return one.kind == kind; }),
                    Verdict::pass);
  };
  const std::string passed = in_prose(
      {counted(passes(ReferenceKind::theory), "check against theory", "checks against theory"),
       counted(passes(ReferenceKind::baseline), "check against a stored earlier result",
               "checks against stored earlier results")});
  std::vector<std::string> sentences;
  if (!open.empty()) {
    sentences.push_back(
        fmt::format("In {}, {}", studies_text(open),
                    in_prose({counted(count_of(open, Verdict::fail), "check fails", "checks fail"),
                              counted(count_of(open, Verdict::error), "check ends in an error",
                                      "checks end in an error"),
                              counted(count_of(open, Verdict::inconclusive),
                                      "check is not resolved", "checks are not resolved")})));
    const auto root = std::ranges::find(open, "", &Check::follows);
    const Check& first = root == open.end() ? *open.front() : **root;
    sentences.push_back("Start with the " + finding_of(first));
    if (!first.diagnosis.empty()) sentences.push_back("The likely cause: " + first.diagnosis);
  }
  sentences.push_back(passed.empty()
                          ? "No check against theory or a stored result has passed"
                          : "It passes " + passed + (open.empty() ? ", and fails none" : ""));
  const Checks aside = checks_where(all, [](const Check& one) {
    return one.kind != ReferenceKind::paper && is_only_reported(one);
  });
  sentences.push_back(
      counted(aside.size(), "other check is only reported, as a correct code need not pass it",
              "other checks are only reported, as a correct code need not pass them"));
  for (const std::string& worth : worth_of(results)) sentences.push_back(worth);
  for (const std::string& omission : omissions_of(results)) sentences.push_back(omission);

  const Verdict verdict = verdict_of(results);
  Answer answer{"Is this code right?", "Yes, as far as this run tests it.", name_of(verdict),
                paragraph_of(sentences)};
  if (verdict == Verdict::fail) {
    answer.verdict = count_of(open, Verdict::fail) > 0 ? "No." : "Not shown: the run has errors.";
  } else if (verdict == Verdict::inconclusive) {
    answer.verdict = "Not decided.";
  } else if (passed.empty()) {
    answer.verdict = "Not tested.";
    answer.tone = "";
  }
  return answer;
}

Answer paper_answer(const Results& results, const std::vector<ClaimRow>& claims) {
  const std::string question = "Is the paper reproduced?";
  const auto count = [&](std::string_view verdict) {
    return std::ranges::count(claims, verdict, &ClaimRow::verdict);
  };
  if (count("not checked") == std::ssize(claims))
    return {question, "Not tested.", "", "This run tests none of its claims."};
  std::vector<std::string> sentences = {claims_sentence(claims)};
  if (count("differs") > 0) {
    sentences.emplace_back(
        "A claim differs if even one of its numbers does. That does not count against the code");
  }
  if (count("partly checked") > 0) {
    sentences.emplace_back(
        "Partly checked means that the run's size, settings or code left some of a claim untested");
  }
  if (results.provenance.scheme != default_scheme) {
    sentences.push_back(fmt::format("The paper's own scheme is {}, and this run is of {}",
                                    default_scheme, results.provenance.scheme));
  }
  const std::string evidence = paragraph_of(sentences);
  if (verdict_of(results) == Verdict::fail)
    return {question, "Not shown, since the run failed.", "fail", evidence};
  if (count("pass") == std::ssize(claims)) return {question, "Yes.", "pass", evidence};
  if (count("differs") == 0) return {question, "Not settled by this run.", "", evidence};
  return {question, count("pass") > 0 ? "In part." : "Not in full.", "differs", evidence};
}

/// How much of a result's claims the run has tested.
enum class Tested { all, some };

std::string standing_of(const Check& worst, const Checks& compared, Tested tested) {
  const bool some_holds = std::ranges::any_of(compared, [](const Check* check) {
    return check->verdict == Verdict::pass && check->scope == Scope::complete;
  });
  switch (worst.verdict) {
    case Verdict::pass:
      return tested == Tested::all ? "Holds." : "Only partly checked.";
    case Verdict::inconclusive:
      return some_holds ? "Holds in part, and the rest is not resolved." : "Not resolved.";
    case Verdict::differs:
      return some_holds ? "Holds only in part." : "Differs from the paper.";
    default:
      return worst.verdict == Verdict::fail ? "Does not hold." : "Could not be judged.";
  }
}

/// With the paper's own values. Some claims are laws, which theory judges in their place.
Checks comparisons_among(const Checks& checks) {
  const Checks printed =
      checks_where(checks, [](const Check& one) { return one.kind == ReferenceKind::paper; });
  return printed.empty() ? checks : printed;
}

MainComparison least_favourable_of(const ClaimRow& row) {
  // A failure of our own value must not hide behind a comparison that holds.
  const Checks compared = gates(*row.checks.front()) ? row.checks : comparisons_among(row.checks);
  const Check* const worst = compared.front();
  // A shorter tier has wider tolerances, so its pass confirms nothing.
  if (worst->verdict == Verdict::pass && !row.is_fully_tested())
    return {row.claim.id, worst, "partly checked"};
  std::string verdict(name_of(worst->verdict));
  if (compared.size() > 1)
    verdict += fmt::format(" ({} of {})", count_of(compared, worst->verdict), compared.size());
  return {row.claim.id, worst, verdict};
}

MainResult main_result(const Headline& headline, const std::vector<ClaimRow>& claims) {
  MainResult result{{headline.title, "Not compared with the paper.", "", headline.sentence}};
  Checks checks;
  Tested tested = Tested::all;
  bool is_qualified = false;
  for (const std::string& id : headline.claims) {
    const auto row =
        std::ranges::find(claims, id, [](const ClaimRow& one) { return one.claim.id; });
    if (row == claims.end() || !row->is_fully_tested()) tested = Tested::some;
    if (row == claims.end()) continue;
    checks.insert(checks.end(), row->checks.begin(), row->checks.end());
    is_qualified = is_qualified || row->is_qualified();
    // The checks of the whole claim judge our own value, and belong to none of its parts.
    const bool has_own_row =
        !row->checks.empty() &&
        (row->parts.empty() || (row->checks.front()->part.empty() && gates(*row->checks.front())));
    if (has_own_row) result.comparisons.push_back(least_favourable_of(*row));
    for (const ClaimRow& part : row->parts) {
      if (!part.checks.empty()) result.comparisons.push_back(least_favourable_of(part));
    }
  }
  if (checks.empty()) return result;

  const Check& worst = *least_favourable_first(checks).front();
  result.answer.verdict = standing_of(worst, comparisons_among(checks), tested);
  if (result.answer.verdict == "Holds." && is_qualified)
    result.answer.verdict = "Holds, with a caveat.";
  if (worst.verdict != Verdict::pass || tested == Tested::all)
    result.answer.tone = name_of(worst.verdict);
  return result;
}

/// Only a run of the paper's scheme at its states can confirm a claim, or meet its printed values.
bool reproduces_the_paper(const Results& results) {
  return results.provenance.scheme == default_scheme &&
         std::ranges::any_of(results.checks, [](const Check& one) {
           return !one.claim.empty() &&
                  (one.kind == ReferenceKind::paper || one.scope == Scope::complete);
         });
}

}  // namespace

std::vector<std::string> worth_of(const Results& results) {
  std::vector<std::string> sentences;
  if (verdict_of(results) != Verdict::pass) return sentences;
  for (const ReportTable& table : results.tables) {
    if (table.id != worth_table) continue;
    for (const auto& row : table.rows) sentences.push_back(joined(row, " ") + '.');
  }
  return sentences;
}

Opening opening_of(const Results& results, const std::vector<ClaimRow>& claims) {
  Opening opening{
      paragraph_of(
          {fmt::format("Under test is {}, with {} at the {} tier", results.provenance.scheme,
                       studies_text(all_checks(results)), results.provenance.tier),
           states_sentence(results)}),
      code_answer(results), paper_answer(results, claims), reproduces_the_paper(results)};
  for (const std::size_t i : paper_order(results.figures, "figure-")) {
    if (const auto& headline = results.figures[i].headline)
      opening.main_results.push_back(main_result(*headline, claims));
  }
  return opening;
}

}  // namespace sdpd
