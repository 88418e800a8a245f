#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/formats/header.hpp"
#include "studies/check/formats/layout.hpp"
#include "studies/harness/io/text.hpp"

namespace sdpd {

/// A restarted program prints its header again, and perhaps another one.
class LaterHeaders {
 public:
  LaterHeaders(const Layout& layout, const std::string& source);

  void take_line_above_rows(std::string_view line) { lines_above_.insert(trimmed(line)); }
  void take_comment(const Lines& lines);
  /// Whether the line repeats one above the rows. Refuses other names, here or in comments above.
  bool is_repeat(const Lines& lines, const Cells& cells);
  void add_notes(std::vector<std::string>& notes) const;

 private:
  void judge_comments(std::size_t width);
  bool is_header(const Lines& lines, const Cells& cells) const;
  bool resembles(const Names& names) const;

  const Layout& layout_;
  const std::string& source_;
  std::set<std::string_view> names_, lines_above_;
  std::vector<Comment> comments_;
  bool header_is_comment_ = false;
  std::size_t first_repeat_ = 0, first_doubt_ = 0;
};

/// Refuses a header further down in a file that differs from the first.
void require_same_columns(const Names& first, const Names& later, const std::string& source,
                          std::size_t line);

}  // namespace sdpd
