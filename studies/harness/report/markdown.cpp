// The report in Markdown: short for a pull request, and whole for a git host.

#include <fmt/format.h>

#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/opening.hpp"
#include "studies/harness/report/provenance_text.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

// A broken engine fails hundreds of checks, and a pull request's comment holds 65,536 characters.
constexpr std::size_t most_failures_shown = 10;
constexpr std::size_t most_notes_shown = 20;

std::string section(std::string_view title, const std::string& content) {
  return content.empty() ? "" : fmt::format("## {}\n\n{}\n", title, content);
}

std::string collapsible(std::string_view title, const std::string& content) {
  if (content.empty()) return "";
  return fmt::format("<details><summary>{}</summary>\n\n{}\n</details>\n\n", title, content);
}

std::string answer_text(const Answer& answer, std::string_view separator) {
  return fmt::format("**{}{} {}** {}\n", markdown_text(answer.topic), separator, answer.verdict,
                     markdown_text(answer.evidence));
}

std::string opening_text(const Results& results, const std::vector<ClaimRow>& claims) {
  const Opening opening = opening_of(results, claims);
  std::string text = answer_text(opening.code, "") + "\n" + answer_text(opening.paper, "") + "\n";
  for (const Answer& result : opening.main_results) text += "- " + answer_text(result, ".") + "\n";
  return text + markdown_text(opening.scope) + "\n\n";
}

std::string failures(const Checks& checks) {
  const Checks worst = gating(checks);
  if (worst.empty()) return "";
  std::string evidence;
  for (std::size_t i = 0; i < std::min(worst.size(), most_failures_shown); ++i) {
    evidence += (i == 0 ? "" : "\n") + describe(*worst[i]);
  }
  std::string text = "### Needs attention\n\n" + markdown_block(evidence) + "\n";
  if (worst.size() > most_failures_shown) {
    text += fmt::format("{} more are in `index.html`.\n\n", worst.size() - most_failures_shown);
  }
  return text;
}

std::string study_table(const Results& results) {
  std::string table = "| Study | Checks |\n|---|---|\n";
  for (const auto& [study, its_checks] : by_study(all_checks(results))) {
    table += fmt::format("| {} | {} |\n", markdown_text(study), tally(its_checks));
  }
  return table + fmt::format("| all | {} |\n\n", markdown_text(tally(results)));
}

/// The cells from the check's name to its tolerance.
std::string check_cells(const Check& check) {
  return fmt::format("{} | {} ({}) | {} | {}", markdown_text(title_of(check)),
                     markdown_text(reference_text(check)), markdown_text(origin_text(check)),
                     markdown_text(ours_text(check)),
                     markdown_text(tolerance_text(check, check.comparison.tolerance)));
}

/// A claim leaves its evidence to its parts, unless it has a worse check of its own.
std::string claim_line(const ClaimRow& row, std::string_view emphasis) {
  const bool has_evidence =
      !row.checks.empty() && (row.parts.empty() || (row.checks.front()->part.empty() &&
                                                    row.checks.front()->verdict != Verdict::pass));
  const std::string amended = row.claim.amended.empty()
                                  ? ""
                                  : " *Amended after the run:* " + markdown_text(row.claim.amended);
  return fmt::format("| {0} | {1}{2}{1} {3}{4} | {5} |\n", row.verdict(), emphasis,
                     markdown_text(row.claim.id), markdown_text(row.claim.statement), amended,
                     has_evidence ? check_cells(*row.checks.front()) : " | | | ");
}

std::string claims_table(const std::vector<ClaimRow>& claims) {
  std::string table =
      "| Verdict | Claim | Least favourable check | Reference | Ours ± interval | Tolerance |\n"
      "|---|---|---|---|---|---|\n";
  std::string unchecked;
  for (const ClaimRow& row : claims) {
    if (row.checks.empty()) {
      unchecked += fmt::format("{}{}", unchecked.empty() ? "" : ", ", markdown_text(row.claim.id));
      continue;
    }
    table += claim_line(row, "**");
    for (const ClaimRow& part : row.parts) table += claim_line(part, "");
  }
  return unchecked.empty() ? table
                           : fmt::format("{}\nNot checked in this run: {}.\n", table, unchecked);
}

std::string known_differences(const std::vector<ClaimRow>& claims, const Results& results) {
  std::string list;
  for (const ClaimRow& row : claims) {
    for (const auto& [standing, reason, tests] : explanations_of(row, results)) {
      list += fmt::format("- **{}** *{}:* {}\n", markdown_text(row.claim.id), standing,
                          markdown_text(reason));
      for (const Check* test : tests) {
        list += fmt::format("  - {}: {} is {}, against {}\n", name_of(test->verdict),
                            markdown_text(title_of(*test)), markdown_text(ours_text(*test)),
                            markdown_text(reference_text(*test)));
      }
    }
  }
  return list;
}

std::string about_the_run(const Results& results) {
  std::string list, commands;
  for (const auto& [lines, command] : run_texts(results)) {
    for (const auto& [name, value] : lines) {
      const bool is_inner = !results.runs.empty() && name != lines.front().first;
      list += fmt::format("{}- {}: {}\n", is_inner ? "  " : "", name, markdown_text(value));
    }
    commands += (commands.empty() ? "" : "\n") + command;
  }
  for (std::size_t i = 0; i < std::min(results.notes.size(), most_notes_shown); ++i) {
    list += fmt::format("- Note: {}\n", markdown_text(results.notes[i]));
  }
  if (results.notes.size() > most_notes_shown) list += "- More notes are in `index.html`.\n";
  return collapsible("The run and its notes", list) + "To repeat it:\n\n" +
         markdown_block(commands);
}

std::string figures(const Results& results, std::span<const DrawnFigure> drawn, FigureGroup group) {
  std::string text;
  for (const std::size_t i : figures_in(results, group)) {
    const Figure& figure = results.figures[i];
    const std::string title = markdown_text(figure.title);
    text += fmt::format("### {}\n\n", title);
    if (!drawn[i].svg.empty()) text += fmt::format("![{}](figures/{}.svg)\n\n", title, drawn[i].id);
    text +=
        fmt::format("{} [Data](figures/{}.csv).\n\n", markdown_text(figure.caption), drawn[i].id);
  }
  return text;
}

std::string table_text(const ReportTable& table) {
  const auto line = [](const std::vector<std::string>& cells) {
    std::string text = "|";
    for (const std::string& cell : cells) text += " " + markdown_text(cell) + " |";
    return text + "\n";
  };
  std::string text = line(table.header) + line({table.header.size(), "---"});
  for (const auto& row : table.rows) text += line(row);
  return text;
}

/// The paper's own tables are open, and the others folded.
std::string tables(const Results& results) {
  std::string text;
  for (const ReportTable& table : shown_tables(results)) {
    text +=
        fmt::format("### {}\n\n{}\n\n", markdown_text(table.title), markdown_text(table.caption));
    text += table.id.starts_with("table-") ? table_text(table) + "\n"
                                           : collapsible("The table", table_text(table));
  }
  return text;
}

}  // namespace

std::string summary_markdown(const Results& results) {
  const std::vector<ClaimRow> claims = claim_rows(results);
  return "## SDPD validation\n\n" + opening_text(results, claims) + failures(all_checks(results)) +
         study_table(results) + collapsible("The paper, claim by claim", claims_table(claims)) +
         collapsible("Known differences from the paper", known_differences(claims, results)) +
         about_the_run(results);
}

std::string readme_markdown(const Results& results, std::span<const DrawnFigure> drawn) {
  const std::vector<ClaimRow> claims = claim_rows(results);
  return "<!-- Written by sdpd, which will overwrite any edit. -->\n\n# SDPD validation\n\n" +
         opening_text(results, claims) +
         "[index.html](index.html) shows every check, and [results.json](results.json) holds "
         "them as data. A claim has the worst verdict of its checks. `differs` marks a "
         "resolved difference from the paper, and `inconclusive` one that is not resolved: "
         "its confidence interval reaches past the tolerance.\n\n" +
         failures(all_checks(results)) +
         section("Figures of the main results",
                 figures(results, drawn, FigureGroup::main_results)) +
         section("The paper, claim by claim", claims_table(claims)) +
         section("Known differences", known_differences(claims, results)) +
         section("Other figures", figures(results, drawn, FigureGroup::others)) +
         section("Tables", tables(results)) +
         section("The run", study_table(results) + about_the_run(results));
}

}  // namespace sdpd
