#include <fmt/format.h>

#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/opening.hpp"
#include "studies/harness/report/page_checks.hpp"
#include "studies/harness/report/provenance_text.hpp"
#include "studies/harness/report/publishable.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

/// As an image, a drawing can neither run anything nor share its ids with another.
std::string data_address(std::string_view svg) {
  std::string address = "data:image/svg+xml,";
  for (const char byte : svg) {
    const bool plain = byte >= ' ' && byte <= '~' &&
                       std::string_view("%#\"&<>").find(byte) == std::string_view::npos;
    if (plain) {
      address += byte;
    } else {
      address += fmt::format("%{:02X}", static_cast<unsigned char>(byte));
    }
  }
  return address;
}

std::string figure_html(const Figure& figure, const DrawnFigure& drawn) {
  const auto link = [&](std::string_view suffix, std::string_view name) {
    return fmt::format(R"(<a href="figures/{}.{}">{}</a> )", drawn.id, suffix, name);
  };
  std::string links = link("csv", "CSV") + link("gp", "gnuplot");
  std::string picture =
      fmt::format(R"(<p class="missing">{}</p>)", markup_text(publishable(drawn.problem)));
  if (!drawn.svg.empty()) {
    links = link("svg", "SVG") + link("pdf", "PDF") + links;
    picture = fmt::format(R"(<img alt="{}" src="{}">)", markup_text(figure.title),
                          data_address(drawn.svg));
  }
  return fmt::format(
      "<figure id=\"{}\">{}<figcaption><b>{}.</b> {} <span class=\"files\">{}</span>"
      "</figcaption></figure>\n",
      figure.id, picture, markup_text(figure.title), markup_text(figure.caption), links);
}

std::string figures_html(const Results& results, std::span<const DrawnFigure> drawn,
                         FigureGroup group) {
  std::string html;
  for (const std::size_t i : figures_in(results, group))
    html += figure_html(results.figures[i], drawn[i]);
  if (html.empty()) return "";
  return fmt::format("<div class=\"{}\">\n{}</div>\n",
                     group == FigureGroup::main_results ? "headlines" : "figures", html);
}

std::string table_row(const std::vector<std::string>& cells, std::string_view tag) {
  std::string html = "<tr>";
  for (const std::string& cell : cells)
    html += fmt::format("<{0}>{1}</{0}>", tag, markup_text(cell));
  return html + "</tr>\n";
}

std::string tables_html(const Results& results) {
  std::string html;
  for (const ReportTable& table : shown_tables(results)) {
    html += fmt::format(
        "<h3 id=\"{}\">{}</h3><p class=\"quiet\">{}</p>\n<div class=\"scroll\" tabindex=\"0\">"
        "<table class=\"data\"><thead>{}</thead><tbody>\n",
        markup_text(table.id), markup_text(table.title), markup_text(table.caption),
        table_row(table.header, "th"));
    for (const auto& row : table.rows) html += table_row(row, "td");
    html += "</tbody></table></div>\n";
  }
  return html;
}

std::string notes_html(const Results& results) {
  std::string html;
  for (const std::string& note : results.notes) html += "<li>" + markup_text(note) + "</li>\n";
  return html.empty() ? "" : "<ul>\n" + html + "</ul>\n";
}

std::string runs_html(const Results& results) {
  std::string html = fmt::format("<p>All checks: {}.</p>\n", markup_text(tally(results)));
  for (const auto& [lines, command] : run_texts(results)) {
    html += "<dl>\n";
    for (const auto& [name, value] : lines) {
      html += fmt::format("<dt>{}</dt><dd>{}</dd>\n", name, markup_text(value));
    }
    html += fmt::format("</dl>\n<p>To repeat it:</p><pre>{}</pre>\n", markup_text(command));
  }
  return html;
}

std::string answer_html(const Answer& answer) {
  return fmt::format("<article class=\"{}\"><h2>{} <strong>{}</strong></h2><p>{}</p></article>\n",
                     answer.tone, markup_text(answer.topic), answer.verdict,
                     markup_text(answer.evidence));
}

std::string opening_html(const Opening& opening) {
  std::string main_results;
  for (const Answer& result : opening.main_results) main_results += answer_html(result);
  return fmt::format(
      "<p class=\"quiet\">{}</p>\n<div class=\"answers\" id=\"verdict\">\n{}{}</div>\n"
      "<div class=\"answers results\">\n{}</div>\n",
      markup_text(opening.scope), answer_html(opening.code), answer_html(opening.paper),
      main_results);
}

struct Section {
  std::string_view id;
  std::string_view title;
  std::string html;
};

}  // namespace

std::string page_html(const Results& results, std::span<const DrawnFigure> drawn) {
  const std::vector<ClaimRow> claims = claim_rows(results);
  const Section sections[] = {
      {"attention", "Needs attention", attention_html(all_checks(results))},
      {"headlines", "Figures of the main results",
       figures_html(results, drawn, FigureGroup::main_results)},
      {"ledger", "The paper, claim by claim", claims_html(claims)},
      {"differences", "Known differences", differences_html(claims, results)},
      {"further", "Further checks", further_checks_html(checks_without_claim(results))},
      {"figures", "Other figures", figures_html(results, drawn, FigureGroup::others)},
      {"tables", "Tables", tables_html(results)},
      {"notes", "Notes", notes_html(results)},
      {"run", "The run", runs_html(results)}};
  std::string links;
  std::string body;
  for (const auto& [id, title, html] : sections) {
    if (html.empty()) continue;
    links += fmt::format("<a href=\"#{}\">{}</a>\n", id, title);
    body += fmt::format("<section id=\"{}\"><h2>{}</h2>\n{}</section>\n", id, title, html);
  }
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>SDPD validation</title>
<link rel="icon" href="data:,">
<style>{}</style>
</head>
<body>
<header>
<h1>SDPD validation</h1>
{}<nav>
{}</nav>
</header>
<main>
{}</main>
</body>
</html>
)",
                     page_style(), opening_html(opening_of(results, claims)), links, body);
}

}  // namespace sdpd
