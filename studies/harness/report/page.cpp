#include <fmt/format.h>

#include "studies/harness/report/claim_table.hpp"
#include "studies/harness/report/formats.hpp"
#include "studies/harness/report/page_checks.hpp"
#include "studies/harness/report/provenance_text.hpp"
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
    return fmt::format(R"(<a href="figures/{}.{}">{}</a> )", figure.id, suffix, name);
  };
  std::string links = link("csv", "CSV") + link("gp", "gnuplot");
  std::string picture = fmt::format(R"(<p class="missing">{}</p>)", markup_text(drawn.problem));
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

std::string headlines_html(const Results& results, std::span<const DrawnFigure> drawn,
                           const std::vector<ClaimRow>& claims) {
  std::string html;
  for (const std::size_t i : paper_order(results.figures, "figure-")) {
    const Figure& figure = results.figures[i];
    if (!figure.headline) continue;
    html += fmt::format("<article><h3>{}</h3><p>{} <a href=\"#ledger\">{}</a></p>\n{}</article>\n",
                        markup_text(figure.headline->title), markup_text(figure.headline->sentence),
                        markup_text(verdicts_sentence(*figure.headline, claims)),
                        figure_html(figure, drawn[i]));
  }
  return html.empty() ? "" : "<div class=\"headlines\">\n" + html + "</div>\n";
}

std::string figures_html(const Results& results, std::span<const DrawnFigure> drawn) {
  std::string html;
  for (const std::size_t i : paper_order(results.figures, "figure-")) {
    if (!results.figures[i].headline) html += figure_html(results.figures[i], drawn[i]);
  }
  return html.empty() ? "" : "<div class=\"figures\">\n" + html + "</div>\n";
}

std::string table_row(const std::vector<std::string>& cells, std::string_view tag) {
  std::string html = "<tr>";
  for (const std::string& cell : cells)
    html += fmt::format("<{0}>{1}</{0}>", tag, markup_text(cell));
  return html + "</tr>\n";
}

std::string tables_html(const Results& results) {
  std::string html;
  for (const std::size_t i : paper_order(results.tables, "table-")) {
    const ReportTable& table = results.tables[i];
    html += fmt::format(
        "<h3>{}</h3><p class=\"quiet\">{}</p>\n<div class=\"scroll\" tabindex=\"0\">"
        "<table class=\"data\"><thead>{}</thead><tbody>\n",
        markup_text(table.title), markup_text(table.caption), table_row(table.header, "th"));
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
  std::string html;
  for (const auto& [lines, command] : run_texts(results)) {
    html += "<dl>\n";
    for (const auto& [name, value] : lines) {
      html += fmt::format("<dt>{}</dt><dd>{}</dd>\n", name, markup_text(value));
    }
    html += fmt::format("</dl>\n<p>To repeat it:</p><pre>{}</pre>\n", markup_text(command));
  }
  return html;
}

std::string banner_html(const Results& results, const std::vector<ClaimRow>& claims) {
  return fmt::format(
      "<div class=\"banner {}\"><strong id=\"verdict\">{}</strong>"
      "<p>Checks at the {} tier, scheme {}: {}.<br>{}<br>{}</p></div>\n",
      name_of(verdict_of(results)), overall_verdict(results), markup_text(results.provenance.tier),
      markup_text(results.provenance.scheme), markup_text(tally(results)),
      markup_text(states_sentence(results)), claims_sentence(claims));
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
      {"headlines", "Main results", headlines_html(results, drawn, claims)},
      {"ledger", "The paper, claim by claim", claims_html(claims)},
      {"differences", "Known differences", differences_html(claims, results)},
      {"further", "Further checks", further_checks_html(checks_without_claim(results))},
      {"figures", "Figures", figures_html(results, drawn)},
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
<title>SDPD validation: {}</title>
<link rel="icon" href="data:,">
<style>{}</style>
</head>
<body>
<header>
<h1>SDPD validation</h1>
<p class="quiet">Against theory, stored baselines, and G. Faure, J. Roussel, J.-B. Maillet and
G. Stoltz, “Size consistency in Smoothed Dissipative Particle Dynamics”, Phys. Rev. E 94, 043305
(2016).</p>
{}<nav>
{}</nav>
</header>
<main>
{}</main>
</body>
</html>
)",
                     overall_verdict(results), page_style(), banner_html(results, claims), links,
                     body);
}

}  // namespace sdpd
