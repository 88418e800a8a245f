#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "studies/harness/report/report.hpp"

namespace sdpd {

// The content of each of the report's files.

std::string results_json(const Results& results);
std::string junit_xml(const Results& results);

struct Renderings {
  std::string page_html;
  std::string summary_markdown;  ///< short, for a pull request
  std::string whole_markdown;    ///< for a git host
};

/// `drawn` has one entry for each figure of the results.
Renderings renderings_of(const Results& results, std::span<const DrawnFigure> drawn);

/// "a" for the place 0, and "aa" after "z".
std::string panel_letter(std::size_t place);
std::string figure_csv(const Figure& figure);

struct FigureScript {
  std::string text;
  std::vector<std::string> crowded_panels;  ///< where a legend or inset hides data in any corner
};
FigureScript figure_script(const Figure& figure);

/// Letters, digits, '-' and '_' only, so that it can name files in the figures' folder.
bool is_figure_id(std::string_view id);

/// The paper's own figures and tables come first, in its order, whatever the order of the studies.
template <class Item>
std::vector<std::size_t> paper_order(const std::vector<Item>& items, std::string_view prefix) {
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < items.size(); ++i) order.push_back(i);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) {
    const std::string_view id = items[i].id;
    return std::pair(!id.starts_with(prefix), id.starts_with(prefix) ? id : "");
  });
  return order;
}

/// In the paper's order. Tables of one title and header, which several studies fill, become one.
std::vector<ReportTable> shown_tables(const Results& results);

enum class FigureGroup { main_results, others };

/// Their places among the results' figures, in the paper's order.
inline std::vector<std::size_t> figures_in(const Results& results, FigureGroup group) {
  std::vector<std::size_t> order = paper_order(results.figures, "figure-");
  std::erase_if(order, [&](std::size_t i) {
    return results.figures[i].headline.has_value() != (group == FigureGroup::main_results);
  });
  return order;
}

}  // namespace sdpd
