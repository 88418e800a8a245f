#include <fmt/format.h>

#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

std::vector<std::string> row_of(const Check& check) {
  return {std::string(name_of(check.verdict)),
          check.claim,
          title_of(check),
          ours_text(check),
          reference_text(check),
          std::string(name_of(check.kind)),
          deviation_text(check, check.comparison.tolerance)};
}

std::string painted(const std::string& text, Verdict verdict, Colour colour) {
  if (colour == Colour::off) return text;
  const int code = verdict == Verdict::pass           ? 32
                   : verdict == Verdict::differs      ? 36
                   : verdict == Verdict::inconclusive ? 33
                                                      : 31;
  return fmt::format("\x1b[{}m{}\x1b[0m", code, text);
}

std::string study_table(const Checks& checks, Colour colour) {
  TextRows rows = {
      {"verdict", "claim", "quantity", "ours ± interval", "reference", "from", "tolerance"}};
  for (const Check* check : checks) rows.push_back(row_of(*check));
  std::string table = aligned(rows);
  // Colour codes have no width, so they go in once the columns stand.
  std::size_t place = 0;
  for (const Check* check : checks) {
    const std::string word(name_of(check->verdict));
    place = table.find(word, table.find('\n', place));
    table.replace(place, word.size(), painted(word, check->verdict, colour));
  }
  return table;
}

}  // namespace

std::string verdict_table(const Results& results, Colour colour) {
  const Checks checks = all_checks(results);
  const auto studies = by_study(checks);
  std::string text;
  for (const auto& [study, its_checks] : studies) {
    text += fmt::format("{}\n{}\n", one_line(study), study_table(its_checks, colour));
  }
  for (const std::string& note : results.notes) text += fmt::format("note: {}\n", one_line(note));
  if (!results.notes.empty()) text += '\n';

  // What needs attention comes last, where a terminal leaves it in view.
  for (const Check* check : gating(checks)) text += describe(*check) + '\n';
  if (studies.size() > 1) {
    for (const auto& [study, its_checks] : studies) {
      text += fmt::format("{:<19}{}\n", one_line(study), tally(its_checks));
    }
    text += '\n';
  }
  return text +
         fmt::format("{}: {}\n",
                     painted(std::string(overall_verdict(results)), verdict_of(results), colour),
                     tally(results));
}

}  // namespace sdpd
