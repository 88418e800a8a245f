#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/io/cells.hpp"

// The ways in which programs and people name a table's columns.

namespace sdpd {

using Names = std::vector<std::string>;

/// The line as the names of `width` columns, if it can be.
std::optional<Names> names_in(std::string_view line, Separator separator, std::size_t width);

/// Whether the line only draws a rule, as "-----" does.
bool is_rule(std::string_view line);

bool is_unit(std::string_view cell);
void append_units(const Cells& units, Names& names);

/// Appends the name itself for one column, and name[1], name[2], ... for several.
void append_components(std::string_view name, std::size_t count, Names& names);

struct Comment {
  std::string_view text;  ///< the whole line
  std::size_t line;
};

struct CommentHeader {
  Names names;
  std::size_t line;
  bool is_declared;  ///< by a keyword; otherwise it may be a remark that happens to fit
};

/// The names of `width` columns in the comments above them: a line "#! FIELDS time d", lines such
/// as "# column 2 --> time", or else the last line, as in "# time energy".
std::optional<CommentHeader> header_in(std::span<const Comment> comments, Separator separator,
                                       std::size_t width);

}  // namespace sdpd
