#include "studies/harness/report/aligned.hpp"

#include <algorithm>

#include "studies/harness/report/text.hpp"

namespace sdpd {

std::string aligned(const TextRows& rows, std::string_view indent) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], text_width(one_line(row[i])));
    }
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string cell = one_line(row[i]);
      text.append(i == 0 ? indent : "  ").append(cell);
      if (i + 1 < row.size()) text.append(widths[i] - text_width(cell), ' ');
    }
    text += '\n';
  }
  return text;
}

}  // namespace sdpd
