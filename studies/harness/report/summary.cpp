#include <fmt/core.h>

#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/ledger.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

// A broken engine fails hundreds of checks, and a pull request's comment holds 65,536 characters.
constexpr std::size_t most_failures_shown = 10;
constexpr std::size_t most_notes_shown = 20;

std::string folded(std::string_view title, const std::string& content) {
  return fmt::format("<details><summary>{}</summary>\n\n{}\n</details>\n\n", title, content);
}

std::string failures(const Checks& checks) {
  Checks gating = worst_first(checks);
  std::erase_if(gating, [](const Check* check) { return !gates(check->verdict); });
  if (gating.empty()) return "";
  std::string evidence;
  for (std::size_t i = 0; i < std::min(gating.size(), most_failures_shown); ++i) {
    evidence += (i == 0 ? "" : "\n") + describe(*gating[i]);
  }
  std::string text = "### Needs attention\n\n" + markdown_block(evidence) + "\n";
  if (gating.size() > most_failures_shown) {
    text += fmt::format("{} more are in `index.html`.\n\n", gating.size() - most_failures_shown);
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

std::string ledger_table(const std::vector<LedgerRow>& ledger) {
  std::string table =
      "| Verdict | Claim | Least favourable check | Reference | Ours ± interval |\n"
      "|---|---|---|---|---|\n";
  std::string unchecked;
  for (const auto& [claim, checks] : ledger) {
    if (checks.empty()) {
      unchecked += fmt::format("{}{}", unchecked.empty() ? "" : ", ", claim.id);
      continue;
    }
    const Check& check = *checks.front();
    table += fmt::format("| {} | **{}** {} | {} | {} ({}) | {} |\n", name_of(check.verdict),
                         claim.id, markdown_text(claim.statement), markdown_text(title_of(check)),
                         markdown_text(reference_text(check)), kind_name(check.kind),
                         markdown_text(ours_text(check)));
  }
  return unchecked.empty() ? table
                           : fmt::format("{}\nNot checked in this run: {}.\n", table, unchecked);
}

std::string known_differences(const std::vector<LedgerRow>& ledger) {
  std::string list;
  for (const auto& [claim, checks] : ledger) {
    for (const std::string& reason : reasons_for_differing(checks)) {
      list += fmt::format("- **{}** {}\n", claim.id, markdown_text(reason));
    }
  }
  return list.empty() ? "" : folded("Known differences from the paper", list);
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
  return folded("The run and its notes", list);
}

}  // namespace

std::string summary_markdown(const Results& results) {
  const Checks checks = all_checks(results);
  const std::vector<LedgerRow> ledger = ledger_of(results);
  return fmt::format("## SDPD validation: {}\n\nChecks at the {} tier: {}. {}\n\n",
                     overall_verdict(results), markdown_text(results.provenance.tier),
                     tally(checks), ledger_sentence(ledger)) +
         failures(checks) + study_table(checks) +
         folded("The paper, claim by claim", ledger_table(ledger)) + known_differences(ledger) +
         about_the_run(results) + "To repeat it:\n\n" +
         markdown_block(repeat_command(results.provenance));
}

}  // namespace sdpd
