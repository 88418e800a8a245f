// The report in Markdown: short for a pull request, and whole for a git host.

#include <fmt/format.h>

#include "studies/harness/report/claim_table.hpp"
#include "studies/harness/report/formats.hpp"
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

std::string study_table(const Checks& checks) {
  std::string table = "| Study | Checks |\n|---|---|\n";
  for (const auto& [study, its_checks] : by_study(checks)) {
    table += fmt::format("| {} | {} |\n", markdown_text(study), tally(its_checks));
  }
  return table + "\n";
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

std::string figure_text(const Figure& figure, const DrawnFigure& drawn) {
  const std::string title = markdown_text(figure.title);
  return (drawn.svg.empty() ? "" : fmt::format("![{}](figures/{}.svg)\n\n", title, figure.id)) +
         fmt::format("{}{} [Data](figures/{}.csv).\n\n", figure.headline ? title + ". " : "",
                     markdown_text(figure.caption), figure.id);
}

std::string headlines(const Results& results, std::span<const DrawnFigure> drawn,
                      const std::vector<ClaimRow>& claims) {
  std::string text;
  for (const std::size_t i : paper_order(results.figures, "figure-")) {
    const Figure& figure = results.figures[i];
    if (!figure.headline) continue;
    text += fmt::format("### {}\n\n{} {}\n\n", markdown_text(figure.headline->title),
                        markdown_text(figure.headline->sentence),
                        markdown_text(verdicts_sentence(*figure.headline, claims))) +
            figure_text(figure, drawn[i]);
  }
  return text;
}

std::string other_figures(const Results& results, std::span<const DrawnFigure> drawn) {
  std::string text;
  for (const std::size_t i : paper_order(results.figures, "figure-")) {
    const Figure& figure = results.figures[i];
    if (figure.headline) continue;
    text += fmt::format("### {}\n\n", markdown_text(figure.title)) + figure_text(figure, drawn[i]);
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
  for (const std::size_t i : paper_order(results.tables, "table-")) {
    const ReportTable& table = results.tables[i];
    text +=
        fmt::format("### {}\n\n{}\n\n", markdown_text(table.title), markdown_text(table.caption));
    text += table.id.starts_with("table-") ? table_text(table) + "\n"
                                           : collapsible("The table", table_text(table));
  }
  return text;
}

}  // namespace

std::string summary_markdown(const Results& results) {
  const Checks checks = all_checks(results);
  const std::vector<ClaimRow> claims = claim_rows(results);
  return fmt::format("## SDPD validation: {}\n\nChecks at the {} tier: {}. {} {}\n\n",
                     overall_verdict(results), markdown_text(results.provenance.tier),
                     markdown_text(tally(results)), markdown_text(states_sentence(results)),
                     claims_sentence(claims)) +
         failures(checks) + study_table(checks) +
         collapsible("The paper, claim by claim", claims_table(claims)) +
         collapsible("Known differences from the paper", known_differences(claims, results)) +
         about_the_run(results);
}

std::string readme_markdown(const Results& results, std::span<const DrawnFigure> drawn) {
  const Checks checks = all_checks(results);
  const std::vector<ClaimRow> claims = claim_rows(results);
  return fmt::format(
             "{}\n\n# SDPD validation: {}\n\n"
             "Against theory, stored baselines, and G. Faure, J. Roussel, J.-B. Maillet and G. "
             "Stoltz, “Size consistency in Smoothed Dissipative Particle Dynamics”, Phys. Rev. E "
             "94, 043305 (2016).\n\nChecks at the {} tier: {}. {} {}\n\n"
             "[index.html](index.html) shows every check, and [results.json](results.json) holds "
             "them as data. A claim has the worst verdict of its checks. `differs` marks a "
             "resolved difference from the paper, and `inconclusive` an interval that reaches past "
             "the tolerance.\n\n",
             readme_signature, overall_verdict(results), markdown_text(results.provenance.tier),
             markdown_text(tally(results)), markdown_text(states_sentence(results)),
             claims_sentence(claims)) +
         failures(checks) + section("Main results", headlines(results, drawn, claims)) +
         section("The paper, claim by claim", claims_table(claims)) +
         section("Known differences", known_differences(claims, results)) +
         section("Figures", other_figures(results, drawn)) + section("Tables", tables(results)) +
         section("The run", study_table(checks) + about_the_run(results));
}

}  // namespace sdpd
