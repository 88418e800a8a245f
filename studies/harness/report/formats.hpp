#pragma once

#include <span>
#include <string>

#include "studies/harness/report/report.hpp"

namespace sdpd {

// The content of each of the report's files.

std::string results_json(const Results& results);
std::string junit_xml(const Results& results);
std::string summary_markdown(const Results& results);
/// `drawn` has one entry for each figure of the results.
std::string page_html(const Results& results, std::span<const DrawnFigure> drawn);
std::string_view page_style();
std::string readme_markdown(const Results& results, std::span<const DrawnFigure> drawn);
/// The first line of that README.md, which tells it from a user's own.
inline constexpr std::string_view readme_signature =
    "<!-- Written by sdpd, which will overwrite any edit. -->";

std::string figure_csv(const Figure& figure);
std::string figure_script(const Figure& figure);

/// Letters, digits, '-' and '_' only, so that it can name files in the figures' folder.
bool is_figure_id(std::string_view id);

}  // namespace sdpd
