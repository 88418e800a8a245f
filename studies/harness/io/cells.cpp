#include "studies/harness/io/cells.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include <libfccp/csv.h>
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"

namespace sdpd {
namespace {

constexpr std::size_t none = std::string_view::npos;

// For text whose separator is not known at compile time, the library's splitters work on a copy
// with one stand-in for every character that ends a cell.
constexpr char cell_end = '\n';
using Bare = io::no_quote_escape<cell_end>;
using Quoted = io::double_quote_escape<cell_end, '"'>;

bool needs_apostrophe(std::string_view text) {
  text = trimmed(text);
  return !text.empty() && std::string_view("=+-@#'").find(text.front()) != none &&
         !parse_number(text);
}

/// Throws the library's error if a quote does not close within `text`.
std::size_t split_whole_record(std::string_view text, Separator separator, Cells& cells) {
  const bool by_blanks = separator == Separator::blanks;
  thread_local std::string marked;
  marked = text;
  std::ranges::replace(marked, static_cast<char>(separator), cell_end);
  if (by_blanks) std::ranges::replace(marked, '\t', cell_end);

  cells.clear();
  for (const char* at = marked.c_str();; ++at) {
    while (*at == ' ' || *at == '\t') ++at;
    const auto begin = static_cast<std::size_t>(at - marked.c_str());
    at = *at == '"' ? Quoted::find_next_column_end(at) : Bare::find_next_column_end(at);
    const auto end = static_cast<std::size_t>(at - marked.c_str());
    const std::string_view cell = trimmed(text.substr(begin, end - begin));
    if (by_blanks && cell.starts_with('#') && !is_numeric_cell(cell)) {
      return std::min(text.find('\n', end), text.size());
    }
    if (!by_blanks || !cell.empty()) cells.push_back(cell);
    if (end == text.size() || text[end] == '\n') return end;
  }
}

}  // namespace

std::optional<std::size_t> split_record(std::string_view text, Separator separator, Cells& cells) {
  // One line, unless a quote stays open. Doubling keeps the time linear.
  for (std::size_t end = text.find('\n');; end = text.find('\n', 2 * end)) {
    try {
      return split_whole_record(text.substr(0, end), separator, cells);
    } catch (const io::error::escaped_string_not_closed&) {
      if (end == none) return std::nullopt;
    }
  }
}

Cells words_of(std::string_view line) {
  Cells words;
  split_record(line, Separator::blanks, words);
  return words;
}

std::string_view inside_quotes(std::string_view cell) {
  const bool quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
  return quoted ? cell.substr(1, cell.size() - 2) : cell;
}

std::string cell_text(std::string_view cell) {
  std::string buffer(cell);
  char *begin = buffer.data(), *end = begin + buffer.size();
  Quoted::unescape(begin, end);
  return without_apostrophe({begin, end});
}

std::string without_apostrophe(std::string_view text) {
  return std::string(text.starts_with('\'') && needs_apostrophe(text.substr(1)) ? text.substr(1)
                                                                                : text);
}

std::string quoted_cell(std::string_view text) {
  const std::string cell = std::string(needs_apostrophe(text) ? "'" : "").append(text);
  const bool plain = cell.find_first_of(",;|\"\t\r\n") == none && trimmed(cell) == cell;
  return plain ? cell : '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
}

bool is_comment(std::string_view line) {
  line = trimmed(line);
  if (line.starts_with('"')) line.remove_prefix(1);
  // A spreadsheet's #N/A in the first column is a bad cell, not a comment.
  return line.starts_with('#') && !is_numeric_cell(line.substr(0, line.find_first_of(",;|\t \"")));
}

std::string comment_text(std::string_view line, Separator separator) {
  line = trimmed(line);
  std::string text(line);
  Cells cells;
  if ((separator != Separator::blanks || line.starts_with('"')) &&
      split_record(line, separator, cells)) {
    while (!cells.empty() && inside_quotes(cells.back()).empty()) cells.pop_back();
    text.clear();
    const char* previous_end = line.data();
    for (const std::string_view cell : cells) {
      text.append(previous_end, cell.data()).append(cell_text(cell));
      previous_end = cell.data() + cell.size();
    }
  }
  if (is_comment(text)) text.erase(0, text.find_first_not_of('#', text.find('#')));
  return std::string(trimmed(text));
}

}  // namespace sdpd
