#pragma once

#include <array>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "studies/harness/verdicts/results.hpp"

namespace sdpd {

// The words that every form of the report shares.

using Checks = std::vector<const Check*>;

inline constexpr std::array verdicts_worst_first = {
    Verdict::error, Verdict::fail, Verdict::inconclusive, Verdict::differs, Verdict::pass};

/// 0 for the worst verdict.
int rank_of(Verdict verdict);
/// Whether the verdict gives the run a non-zero exit status.
bool gates(Verdict verdict);

Checks all_checks(const Results& results);
Checks worst_first(Checks checks);
/// Those that gate, worst first.
Checks gating(Checks checks);
/// In the order in which the studies first appear.
std::vector<std::pair<std::string, Checks>> by_study(const Checks& checks);
std::size_t count_of(const Checks& checks, Verdict verdict);

/// Such as "2 fail, 5 differs, 120 pass".
std::string tally(const Checks& checks);
/// That of all checks, and then such as "; skipped: 2 studies, 14 checks".
std::string tally(const Results& results);
/// As the exit status has it: pass, fail or inconclusive.
Verdict verdict_of(const Results& results);

/// "Passed", "Failed" or "Inconclusive"; "Nothing checked" without checks.
std::string_view overall_verdict(const Results& results);

/// The quantity with the parameters that tell it from its siblings.
std::string title_of(const Check& check);
/// Our value with the half-width of the interval that was judged.
std::string ours_text(const Check& check);
/// With "≤" or "≥" where only one side counts.
std::string reference_text(const Check& check);
/// A difference from the reference: a percentage of it where that makes sense.
std::string deviation_text(const Check& check, double deviation);
/// The smallest measured deviation that would have given `fail`.
double detectable_deviation(const Check& check);

/// Seed, commit, compiler and so on, as names with their values.
std::vector<std::pair<std::string, std::string>> provenance_lines(const Provenance& provenance);
/// The command of the run, with its seed.
std::string repeat_command(const Provenance& provenance);

}  // namespace sdpd
