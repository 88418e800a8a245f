#include <fmt/core.h>

#include <algorithm>

#include "studies/harness/report/check_text.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

using Row = std::array<std::string, 7>;

Row row_of(const Check& check) {
  return {std::string(name_of(check.verdict)),
          one_line(check.claim),
          one_line(title_of(check)),
          one_line(ours_text(check)),
          one_line(reference_text(check)),
          std::string(kind_name(check.kind)),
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
  std::vector<Row> rows = {
      {"verdict", "claim", "quantity", "ours ± interval", "reference", "from", "tolerance"}};
  for (const Check* check : checks) rows.push_back(row_of(*check));
  std::array<std::size_t, std::tuple_size_v<Row>> widths{};
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], text_width(row[i]));
  }
  std::string table;
  for (std::size_t line = 0; line < rows.size(); ++line) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      const std::string& cell = rows[line][i];
      table +=
          "  " + (i == 0 && line > 0 ? painted(cell, checks[line - 1]->verdict, colour) : cell);
      if (i + 1 < widths.size()) table.append(widths[i] - text_width(cell), ' ');
    }
    table += '\n';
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
  const Checks sorted = worst_first(checks);
  for (const Check* check : sorted) {
    if (gates(check->verdict)) text += describe(*check) + '\n';
  }
  if (studies.size() > 1) {
    for (const auto& [study, its_checks] : studies) {
      text += fmt::format("{:<19}{}\n", one_line(study), tally(its_checks));
    }
    text += '\n';
  }
  Verdict overall = sorted.empty() ? Verdict::inconclusive : sorted.front()->verdict;
  if (!gates(overall)) overall = Verdict::pass;
  return text + fmt::format("{}: {}\n",
                            painted(std::string(overall_verdict(results)), overall, colour),
                            tally(checks));
}

}  // namespace sdpd
