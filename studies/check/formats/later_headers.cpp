#include "studies/check/formats/later_headers.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {

LaterHeaders::LaterHeaders(const Layout& layout, const std::string& source)
    : layout_(layout), source_(source), names_(layout.header.begin(), layout.header.end()) {
  names_.erase("");
}

void LaterHeaders::take_comment(const Lines& lines) {
  if (lines.number() == layout_.header_line) header_is_comment_ = true;
  if (lines.number() > layout_.first_data_line) comments_.push_back({lines.line(), lines.number()});
}

bool LaterHeaders::is_repeat(const Lines& lines, const Cells& cells) {
  if (!comments_.empty()) judge_comments(cells.size());
  if (!is_header(lines, cells)) return false;
  if (first_repeat_ == 0) first_repeat_ = lines.number();
  return true;
}

void LaterHeaders::add_notes(std::vector<std::string>& notes) const {
  if (first_repeat_ > 0) {
    notes.push_back(fmt::format("{}:{}: passed over a repeated header", source_, first_repeat_));
  }
  if (first_doubt_ > 0) {
    notes.push_back(fmt::format("{}:{}: took this comment for a remark, not for new columns",
                                source_, first_doubt_));
  }
}

void LaterHeaders::judge_comments(std::size_t width) {
  const auto header = header_in(comments_, layout_.separator, width);
  comments_.clear();
  if (!header) return;
  if (header->is_declared || resembles(header->names)) {
    require_same_columns(layout_.header, header->names, source_, header->line);
  } else if (header_is_comment_ && first_doubt_ == 0) {
    first_doubt_ = header->line;
  }
}

bool LaterHeaders::is_header(const Lines& lines, const Cells& cells) const {
  if (parse_exactly<double>(cells.front())) return false;
  if (lines_above_.contains(trimmed(lines.line()))) return true;
  if (!layout_.all_numbers) return false;
  const auto is_number = [](std::string_view cell) { return is_numeric_cell(inside_quotes(cell)); };
  if (std::ranges::any_of(cells, is_number)) return false;
  auto names = names_in(lines.line(), layout_.separator, layout_.header.size());
  if (!names) names = names_in(lines.line(), layout_.separator, cells.size());
  if (!names || !resembles(*names)) return false;
  require_same_columns(layout_.header, *names, source_, lines.number());
  return true;
}

bool LaterHeaders::resembles(const Names& names) const {
  const auto known =
      std::ranges::count_if(names, [&](const std::string& name) { return names_.contains(name); });
  return 2 * known >= std::ssize(names) || (known > 0 && names.front() == layout_.header.front());
}

void require_same_columns(const Names& first, const Names& later, const std::string& source,
                          std::size_t line) {
  if (later == first) return;
  throw InputError(fmt::format("{}:{}: the columns change here, to {}; give each part its own file",
                               source, line, excerpt(joined(later, ", "))));
}

}  // namespace sdpd
