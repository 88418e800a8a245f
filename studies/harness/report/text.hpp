#pragma once

#include <string>
#include <string_view>
#include <vector>
#include "studies/harness/statistics/estimate.hpp"

namespace sdpd {

/// Valid UTF-8 without control characters, but for line ends.
std::string printable(std::string_view text);
/// The same, with spaces for line ends.
std::string one_line(std::string_view text);

/// Text that stays text in the content or a quoted attribute of XML or HTML.
std::string markup_text(std::string_view text);
/// Text that stays text in a line or table cell of Markdown.
std::string markdown_text(std::string_view text);
/// A fenced block that no content can close.
std::string markdown_block(std::string_view text);

/// Such as "1 check fails" and "2 checks fail"; empty for none.
std::string counted(std::size_t count, std::string_view one, std::string_view many);
/// "a, b and c", without the empty ones.
std::string in_prose(std::vector<std::string> items);

/// For a terminal: lines of at most 100 characters, unless a word is longer. All but the first are
/// indented.
std::string wrapped(std::string_view text);

/// Characters, not bytes.
std::size_t text_width(std::string_view text);

using TextRows = std::vector<std::vector<std::string>>;

/// A line for each row, indented and with its columns aligned, for a terminal.
std::string aligned(const TextRows& rows, std::string_view indent = "  ");

}  // namespace sdpd
