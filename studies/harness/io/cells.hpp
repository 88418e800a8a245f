#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

enum class Separator : char { comma = ',', semicolon = ';', tab = '\t', bar = '|', blanks = ' ' };

/// Trimmed cells, still with their quotes.
using Cells = std::vector<std::string_view>;

/// Splits the record that starts `text` and returns its length without the line end, or nothing if
/// a quote never closes. A quoted cell may span lines. Between blanks, `#` starts a comment.
std::optional<std::size_t> split_record(std::string_view text, Separator separator, Cells& cells);

/// Splits one line at its blanks.
Cells words_of(std::string_view line);

/// The cell without its outer quotes.
std::string_view inside_quotes(std::string_view cell);

/// What the cell says: without quoting, and without the apostrophe of `quoted_cell`.
std::string cell_text(std::string_view cell);

/// The same for a cell whose quoting is already gone.
std::string without_apostrophe(std::string_view text);

/// The text as a CSV cell that no spreadsheet runs as a formula and no reader takes for a comment.
std::string quoted_cell(std::string_view text);

bool is_comment(std::string_view line);

/// A comment line's text, without what a spreadsheet added to it.
std::string comment_text(std::string_view line, Separator separator);

}  // namespace sdpd
