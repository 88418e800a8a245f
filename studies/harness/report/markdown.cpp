// The report in Markdown: short for a pull request, and whole for a git host.

#include <fmt/format.h>

#include "studies/harness/report/claim_table.hpp"
#include "studies/harness/report/formats.hpp"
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

std::string claims_table(const std::vector<ClaimRow>& claims) {
  std::string table =
      "| Verdict | Claim | Least favourable check | Reference | Ours ± interval |\n"
      "|---|---|---|---|---|\n";
  std::string unchecked;
  for (const auto& [claim, checks] : claims) {
    if (checks.empty()) {
      unchecked += fmt::format("{}{}", unchecked.empty() ? "" : ", ", markdown_text(claim.id));
      continue;
    }
    const Check& check = *checks.front();
    table += fmt::format("| {} | **{}** {} | {} | {} ({}) | {} |\n", name_of(check.verdict),
                         markdown_text(claim.id), markdown_text(claim.statement),
                         markdown_text(title_of(check)), markdown_text(reference_text(check)),
                         name_of(check.kind), markdown_text(ours_text(check)));
  }
  return unchecked.empty() ? table
                           : fmt::format("{}\nNot checked in this run: {}.\n", table, unchecked);
}

std::string known_differences(const std::vector<ClaimRow>& claims) {
  std::string list;
  for (const auto& [claim, checks] : claims) {
    for (const std::string& reason : reasons_for_differing(checks)) {
      list += fmt::format("- **{}** {}\n", markdown_text(claim.id), markdown_text(reason));
    }
  }
  return list;
}

std::string about_the_run(const Results& results) {
  std::string list;
  for (const auto& [name, value] : provenance_lines(results.provenance)) {
    list += fmt::format("- {}: {}\n", name, markdown_text(value));
  }
  for (std::size_t i = 0; i < std::min(results.notes.size(), most_notes_shown); ++i) {
    list += fmt::format("- Note: {}\n", markdown_text(results.notes[i]));
  }
  if (results.notes.size() > most_notes_shown) list += "- More notes are in `index.html`.\n";
  return collapsible("The run and its notes", list);
}

std::string figures(const Results& results, std::span<const DrawnFigure> drawn) {
  std::string text;
  for (const std::size_t i : paper_order(results.figures, "figure-")) {
    const Figure& figure = results.figures[i];
    const std::string title = markdown_text(figure.title);
    text += fmt::format("### {}\n\n", title);
    if (!drawn[i].svg.empty()) text += fmt::format("![{}](figures/{}.svg)\n\n", title, figure.id);
    text += fmt::format("{} [Data](figures/{}.csv).\n\n", markdown_text(figure.caption), figure.id);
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
  return fmt::format("## SDPD validation: {}\n\nChecks at the {} tier: {}. {}\n\n",
                     overall_verdict(results), markdown_text(results.provenance.tier),
                     tally(results), claims_sentence(claims)) +
         failures(checks) + study_table(checks) +
         collapsible("The paper, claim by claim", claims_table(claims)) +
         collapsible("Known differences from the paper", known_differences(claims)) +
         about_the_run(results) + "To repeat it:\n\n" +
         markdown_block(repeat_command(results.provenance));
}

std::string readme_markdown(const Results& results, std::span<const DrawnFigure> drawn) {
  const Checks checks = all_checks(results);
  const std::vector<ClaimRow> claims = claim_rows(results);
  return fmt::format(
             "{}\n\n# SDPD validation: {}\n\n"
             "Against theory, stored baselines, and G. Faure, J. Roussel, J.-B. Maillet and G. "
             "Stoltz, “Size consistency in Smoothed Dissipative Particle Dynamics”, Phys. Rev. E "
             "94, 043305 (2016).\n\nChecks at the {} tier: {}. {}\n\n"
             "[index.html](index.html) shows every check, and [results.json](results.json) holds "
             "them as data. A claim has the worst verdict of its checks. `differs` marks a known "
             "difference from a printed value.\n\n",
             readme_signature, overall_verdict(results), markdown_text(results.provenance.tier),
             tally(results), claims_sentence(claims)) +
         failures(checks) + section("The paper, claim by claim", claims_table(claims)) +
         section("Known differences", known_differences(claims)) +
         section("Figures", figures(results, drawn)) + section("Tables", tables(results)) +
         section("The run", study_table(checks) + about_the_run(results) + "To repeat it:\n\n" +
                                markdown_block(repeat_command(results.provenance)));
}

}  // namespace sdpd
