// Fills the templates of the page and of the two Markdown files from one view of the results.
#include <fmt/format.h>

#include <algorithm>
#include <kainjow/mustache.hpp>

#include "report_templates.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/opening.hpp"
#include "studies/harness/report/provenance_text.hpp"
#include "studies/harness/report/publishable.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

using View = kainjow::mustache::data;
using Fields = kainjow::mustache::object;
using List = kainjow::mustache::list;

// A broken engine fails hundreds of checks, and a pull request's comment holds 65,536 characters.
constexpr std::size_t most_failures_in_markdown = 10, most_notes_in_markdown = 20;
constexpr std::size_t most_checks_ungrouped = 12;

/// A template leaves out a section that is false, though not the line end after it.
View unless_empty(const std::string& text) { return text.empty() ? View(false) : View(text); }

List list_of(const auto& items, auto view_of_item) {
  List list;
  for (const auto& item : items) list.emplace_back(view_of_item(item));
  return list;
}

List texts_view(std::span<const std::string> texts) {
  return list_of(texts, [](const std::string& text) { return text; });
}

/// A section that stands once if there are items, and has them as `each`.
View section_of(const List& items) { return items.empty() ? View(false) : View("each", items); }

View check_view(const Check* check) {
  return Fields{{"verdict", std::string(name_of(check->verdict))},
                {"title", title_of(*check)},
                {"reference", reference_text(*check)},
                {"origin", origin_text(*check)},
                {"ours", ours_text(*check)},
                {"deviation", deviation_text(*check)},
                {"tolerance", tolerance_text(*check, check->comparison.tolerance)},
                {"detects", tolerance_text(*check, detectable_deviation(*check))},
                {"evidence", describe(*check)}};
}

View checks_view(const Checks& checks) { return section_of(list_of(checks, check_view)); }

std::string count_text(const Checks& checks) {
  return checks.size() == 1 ? "1 check"
                            : fmt::format("{} checks: {}", checks.size(), tally(checks));
}

List studies_view(const Checks& checks) {
  return list_of(by_study(worst_first(checks)), [](const auto& study) {
    const auto& [name, its_checks] = study;
    return Fields{{"name", name},
                  {"verdict", std::string(name_of(its_checks.front()->verdict))},
                  {"count", count_text(its_checks)},
                  {"checks", checks_view(its_checks)}};
  });
}

View attention_view(const Checks& worst) {
  if (worst.empty()) return false;
  std::vector<std::string> evidence;
  for (const Check* check : worst) {
    if (evidence.size() < most_failures_in_markdown) evidence.push_back(describe(*check));
  }
  const std::size_t more = worst.size() - evidence.size();
  const bool is_grouped = worst.size() > most_checks_ungrouped;
  return Fields{{"checks", checks_view(is_grouped ? Checks() : worst)},
                {"studies", studies_view(is_grouped ? worst : Checks())},
                {"first_evidence", markdown_block(joined(evidence, "\n"))},
                {"more", unless_empty(more == 0 ? "" : std::to_string(more))}};
}

View answer_view(const Answer& answer) {
  return Fields{{"topic", answer.topic},
                {"verdict", answer.verdict},
                {"tone", std::string(answer.tone)},
                {"evidence", answer.evidence}};
}

View main_result_view(const MainResult& result) {
  View view = answer_view(result.answer);
  view.set("comparisons", section_of(list_of(result.comparisons, [](const MainComparison& one) {
             View row = check_view(one.check);
             row.set("claim", one.claim);
             row.set("verdicts", one.verdict);
             row.set("is_printed",
                     one.check->kind == ReferenceKind::paper && one.check->against.empty());
             return row;
           })));
  return view;
}

/// `row` is `whole` or one of its parts.
View claim_view(const ClaimRow& row, const ClaimRow& whole) {
  const Claim& claim = row.claim;
  std::vector<std::string> remarks = {claim.place};
  if (!row.checks.empty()) remarks.push_back(count_text(row.checks));
  if (!claim.amended.empty()) remarks.push_back("Amended after the run: " + claim.amended);
  if (!claim.caveat.empty()) remarks.push_back("Caveat: " + claim.caveat);
  std::erase(remarks, "");
  // A claim leaves its evidence to its parts, unless it has a worse check of its own.
  const Check* const worst = row.checks.empty() ? nullptr : row.checks.front();
  const bool shows_worst =
      worst != nullptr &&
      (row.parts.empty() || (worst->part.empty() && worst->verdict != Verdict::pass));
  return Fields{{"id", claim.id},
                {"statement", claim.statement},
                {"verdict", std::string(row.verdict())},
                {"level", &row == &whole ? "claim" : "part"},
                {"is_part", &row != &whole},
                {"remarks", joined(remarks, " · ")},
                {"amended", unless_empty(claim.amended)},
                {"caveat", unless_empty(claim.caveat)},
                {"worst", shows_worst ? check_view(worst) : View(false)},
                {"checks", checks_view(row.checks)}};
}

View explanation_view(const Explanation& one) {
  return Fields{
      {"standing", one.standing}, {"reason", one.reason}, {"tests", checks_view(one.tests)}};
}

void add_claims(const std::vector<ClaimRow>& claims, const Results& results, View& view) {
  List rows, differences;
  std::vector<std::string> unchecked;
  for (const ClaimRow& row : claims) {
    if (row.checks.empty()) {
      unchecked.push_back(row.claim.id);
      continue;
    }
    rows.push_back(claim_view(row, row));
    for (const ClaimRow& part : row.parts) rows.push_back(claim_view(part, row));
    const List explanations = list_of(explanations_of(row, results), explanation_view);
    if (explanations.empty()) continue;
    differences.emplace_back(Fields{
        {"id", row.claim.id}, {"statement", row.claim.statement}, {"explanations", explanations}});
  }
  view.set("claims", section_of(rows));
  view.set("unchecked_claims", unless_empty(joined(unchecked, ", ")));
  view.set("differences", section_of(differences));
}

/// As an image, a drawing can neither run anything nor share its ids with another.
std::string data_address(std::string_view svg) {
  std::string address = "data:image/svg+xml,";
  for (const char byte : svg) {
    const bool is_plain = byte >= ' ' && byte <= '~' &&
                          std::string_view("%#\"&<>").find(byte) == std::string_view::npos;
    address +=
        is_plain ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return address;
}

View figures_view(const Results& results, std::span<const DrawnFigure> drawn, FigureGroup group) {
  return section_of(list_of(figures_in(results, group), [&](std::size_t i) {
    const Figure& figure = results.figures[i];
    return Fields{{"id", figure.id},
                  {"title", figure.title},
                  {"caption", figure.caption},
                  {"shortfall", unless_empty(figure.shortfall)},
                  {"stem", drawn[i].id},
                  {"image", drawn[i].svg.empty() ? View(false) : View(data_address(drawn[i].svg))},
                  {"problem", unless_empty(publishable(drawn[i].problem))}};
  }));
}

View table_view(const ReportTable& table) {
  const auto row_view = [](const auto& cells) { return View("cells", texts_view(cells)); };
  return Fields{{"id", table.id},
                {"title", table.title},
                {"caption", table.caption},
                {"is_the_papers", table.id.starts_with("table-")},
                {"header", texts_view(table.header)},
                {"rows", list_of(table.rows, row_view)}};
}

void add_runs(const Results& results, View& view) {
  std::vector<std::string> commands;
  view.set("runs", list_of(run_texts(results), [&](const RunText& run) {
             commands.push_back(run.command);
             const auto line_view = [&](const auto& line) {
               return Fields{{"name", line.first},
                             {"value", line.second},
                             {"is_inner", !results.runs.empty() && line != run.lines.front()}};
             };
             return Fields{{"lines", list_of(run.lines, line_view)}, {"command", run.command}};
           }));
  view.set("commands", markdown_block(joined(commands, "\n")));
}

/// All but the figures.
View view_of(const Results& results) {
  const std::vector<ClaimRow> claims = claim_rows(results);
  const Opening opening = opening_of(results, claims);
  const Checks checks = all_checks(results);
  const Checks further = opening.reproduces_the_paper ? checks_without_claim(results) : checks;
  const auto tally_view = [](const auto& study) {
    return Fields{{"name", study.first}, {"tally", tally(study.second)}};
  };
  const std::span notes(results.notes);
  View view = Fields{
      {"scope", opening.scope},
      {"code", answer_view(opening.code)},
      {"paper", answer_view(opening.paper)},
      {"paper_first", opening.reproduces_the_paper},
      {"main_results", list_of(opening.main_results, main_result_view)},
      {"attention", attention_view(gating(checks))},
      {"further", further.empty() ? View(false) : View("studies", studies_view(further))},
      {"tables", section_of(list_of(shown_tables(results), table_view))},
      {"tallies", list_of(by_study(checks), tally_view)},
      {"tally", tally(results)},
      {"notes", section_of(texts_view(notes))},
      {"first_notes", texts_view(notes.first(std::min(notes.size(), most_notes_in_markdown)))},
      {"has_more_notes", notes.size() > most_notes_in_markdown}};
  add_claims(claims, results, view);
  add_runs(results, view);
  for (const auto& [name, text] : report_templates) view.set(name, text);
  return view;
}

std::string filled(const char* name, const View& view, std::string (*escape)(std::string_view)) {
  kainjow::mustache::mustache form(view.get(name)->string_value());
  form.set_custom_escape(escape);
  std::string text = form.render(view);
  if (!form.is_valid()) throw std::logic_error(fmt::format("{}: {}", name, form.error_message()));
  return text;
}

}  // namespace

Renderings renderings_of(const Results& results, std::span<const DrawnFigure> drawn) {
  View view = view_of(results);
  view.set("main_figures", figures_view(results, drawn, FigureGroup::main_results));
  view.set("other_figures", figures_view(results, drawn, FigureGroup::others));
  return {.page_html = filled("page_html", view, markup_text),
          .summary_markdown = filled("summary_md", view, markdown_text),
          .whole_markdown = filled("whole_md", view, markdown_text)};
}

}  // namespace sdpd
