#include "studies/harness/report/opening.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>

#include "studies/harness/io/words.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/study/particle_model.hpp"

namespace sdpd {
namespace {

/// Such as "1 check fails" and "2 checks fail"; empty for none.
std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return count == 0 ? "" : fmt::format("{} {}", count, count == 1 ? one : many);
}

/// "a, b and c", without the empty ones.
std::string in_prose(std::vector<std::string> items) {
  std::erase(items, "");
  if (items.size() < 2) return joined(items, "");
  const std::string last = items.back();
  items.pop_back();
  return joined(items, ", ") + " and " + last;
}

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
    return one.kind != ReferenceKind::paper && one.verdict != Verdict::pass && !gates(one);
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
  if (count("not checked") == std::ssize(claims)) {
    const bool is_of_another_model = std::ranges::any_of(results.checks, [](const Check& check) {
      return check.parameters.contains("model") &&
             !particle_model(check.parameters.at("model")).is_the_papers;
    });
    return {question, "Not tested.", "",
            is_of_another_model ? "The paper is about SDPD, and this code solves another model."
                                : "This run tests none of its claims."};
  }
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

Answer main_result(const Headline& headline, const std::vector<ClaimRow>& claims) {
  Checks checks;
  Tested tested = Tested::all;
  for (const std::string& id : headline.claims) {
    const auto row =
        std::ranges::find(claims, id, [](const ClaimRow& one) { return one.claim.id; });
    if (row == claims.end() || !row->is_fully_tested()) tested = Tested::some;
    if (row != claims.end()) checks.insert(checks.end(), row->checks.begin(), row->checks.end());
  }
  if (checks.empty())
    return {headline.title, "Not compared with the paper.", "", headline.sentence};

  // Some claims are laws, which theory judges in place of a printed number.
  Checks compared =
      checks_where(checks, [](const Check& one) { return one.kind == ReferenceKind::paper; });
  const std::string_view source = compared.empty() ? "theory" : "the paper";
  if (compared.empty()) compared = checks;
  const std::size_t passed = count_of(compared, Verdict::pass),
                    open = count_of(compared, Verdict::inconclusive),
                    errors = count_of(compared, Verdict::error);
  std::vector<std::string> sentences = {
      headline.sentence,
      fmt::format("Of {} with {}, {}", counted(compared.size(), "comparison", "comparisons"),
                  source,
                  in_prose({counted(passed, "agrees", "agree"),
                            counted(compared.size() - passed - open - errors, "differs", "differ"),
                            counted(open, "is not resolved", "are not resolved"),
                            counted(errors, "is an error", "are errors")}))};
  const Check& worst = *least_favourable_first(checks).front();
  const char* const lead = worst.verdict == Verdict::pass           ? "Nearest to its tolerance"
                           : worst.verdict == Verdict::inconclusive ? "The chief doubt"
                                                                    : "The chief exception";
  sentences.push_back(fmt::format("{} is the {}", lead, finding_of(worst)));
  if (tested == Tested::some) sentences.emplace_back("This run tests only some of the result");
  const bool is_qualified = std::ranges::any_of(claims, [&](const ClaimRow& row) {
    return std::ranges::count(headline.claims, row.claim.id) > 0 && row.is_qualified();
  });
  if (is_qualified) sentences.emplace_back("The table of claims has a caveat on this");
  const bool is_unproven = worst.verdict == Verdict::pass && tested == Tested::some;
  return {headline.title, standing_of(worst, compared, tested),
          is_unproven ? "" : name_of(worst.verdict), paragraph_of(sentences)};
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
          {"The paper is G. Faure, J. Roussel, J.-B. Maillet and G. Stoltz, “Size "
           "consistency in Smoothed Dissipative Particle Dynamics”, Phys. Rev. E 94, "
           "043305 (2016)",
           fmt::format("Under test is {}, with {} at the {} tier", results.provenance.scheme,
                       studies_text(all_checks(results)), results.provenance.tier),
           states_sentence(results)}),
      code_answer(results), paper_answer(results, claims)};
  for (const std::size_t i : paper_order(results.figures, "figure-")) {
    if (const auto& headline = results.figures[i].headline)
      opening.main_results.push_back(main_result(*headline, claims));
  }
  return opening;
}

}  // namespace sdpd
