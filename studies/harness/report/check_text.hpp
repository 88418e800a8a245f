#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

// The words that every form of the report shares.

using Checks = std::vector<const Check*>;

/// 0 for the worst verdict. What gates comes before a difference, and that before an open question.
int rank_of(const Check& check);

/// Whether it neither passes nor counts against the code.
inline bool is_only_reported(const Check& check) {
  return check.verdict != Verdict::pass && !gates(check);
}

Checks all_checks(const Results& results);
Checks worst_first(Checks checks);
/// Those that gate, worst first.
Checks gating(Checks checks);
/// In the order in which the studies first appear.
std::vector<std::pair<std::string, Checks>> by_study(const Checks& checks);
std::size_t count_of(const Checks& checks, Verdict verdict);

/// Such as "2 fail, 5 differs, 1 inconclusive (only reported), 120 pass".
std::string tally(const Checks& checks);
/// What keeps a run from passing, besides the checks that gate.
struct MissingEvidence {
  std::string study;     ///< empty for the whole run
  std::string sentence;  ///< says what and why

  bool operator==(const MissingEvidence&) const = default;
};
/// With `gating`, all that the exit status rests on.
std::vector<MissingEvidence> missing_evidence(const Results& results);

/// Such as "2 studies and 14 checks"; empty for none.
std::string omission_count(const Results& results, Status omission);
/// What was left out, such as "could not be judged: 14 checks".
std::vector<std::string> omissions_of(const Results& results);
/// That of all checks, and then the omissions.
std::string tally(const Results& results);
/// The fluids, kernels and states that the checks are of; empty if they name none.
std::string states_sentence(const Results& results);
/// As the exit status has it: pass, fail or inconclusive.
Verdict verdict_of(const Results& results);

/// "Passed", "Failed" or "Inconclusive"; "Nothing checked" without checks.
std::string_view overall_verdict(const Results& results);

/// The quantity in words, with the parameters that tell it from its siblings.
std::string title_of(const Check& check);
/// Our value with the half-width of the interval that was judged.
std::string ours_text(const Check& check);
/// With "≤" or "≥" where only one side counts.
std::string reference_text(const Check& check);
/// Such as "theory" or "molecular dynamics".
std::string origin_text(const Check& check);
/// Ours less the reference: a percentage of it where that makes sense.
std::string deviation_text(const Check& check);
/// A tolerance of this width. Where only one side counts, the bound that it sets.
std::string tolerance_text(const Check& check, double width);
/// The smallest measured deviation that would have given `fail`.
double detectable_deviation(const Check& check);

}  // namespace sdpd
