#include "studies/harness/tables/cells.hpp"

#include <algorithm>

#include "studies/harness/tables/number.hpp"
#include "studies/harness/tables/text.hpp"

namespace sdpd {
namespace {

constexpr std::size_t none = std::string_view::npos;

bool is_blank(char c) { return c == ' ' || c == '\t'; }

bool needs_apostrophe(std::string_view text) {
  text = trimmed(text);
  return !text.empty() && std::string_view("=+-@#'").find(text.front()) != none &&
         !parse_number(text);
}

std::size_t closing_quote(std::string_view text, std::size_t opening) {
  std::size_t at = text.find('"', opening + 1);
  while (at != none && at + 1 < text.size() && text[at + 1] == '"') at = text.find('"', at + 2);
  return at;
}

}  // namespace

std::optional<std::size_t> split_record(std::string_view text, Separator separator, Cells& cells) {
  cells.clear();
  const bool by_blanks = separator == Separator::blanks;
  const char mark = static_cast<char>(separator);
  const char other_mark = by_blanks ? '\t' : mark;
  for (std::size_t at = 0;; ++at) {
    while (at < text.size() && is_blank(text[at]) && (by_blanks || text[at] != mark)) ++at;
    const std::size_t begin = at;
    if (at < text.size() && text[at] == '"') {
      at = closing_quote(text, at);
      if (at == none) return std::nullopt;
    }
    while (at < text.size() && text[at] != mark && text[at] != other_mark && text[at] != '\n') ++at;
    const std::string_view cell = trimmed(text.substr(begin, at - begin));
    if (by_blanks && cell.starts_with('#') && !is_numeric_cell(cell)) {
      return std::min(text.find('\n', at), text.size());
    }
    if (!by_blanks || !cell.empty()) cells.push_back(cell);
    if (at == text.size() || text[at] == '\n') return at;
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
  const std::string_view inside = inside_quotes(cell);
  std::string text;
  for (std::size_t i = 0; i < inside.size(); ++i) {
    text += inside[i];
    if (inside.size() < cell.size() && inside.substr(i).starts_with("\"\"")) ++i;
  }
  if (text.starts_with('\'') && needs_apostrophe(std::string_view(text).substr(1)))
    text.erase(0, 1);
  return text;
}

std::string in_quotes(std::string_view text) {
  std::string cell = "\"";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

std::string quoted_cell(std::string_view text) {
  const std::string cell = std::string(needs_apostrophe(text) ? "'" : "").append(text);
  const bool plain = cell.find_first_of(",;|\"\t\r\n") == none && trimmed(cell) == cell;
  return plain ? cell : in_quotes(cell);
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
  text.erase(0, text.find_first_not_of("\"#"));
  return std::string(trimmed(text));
}

}  // namespace sdpd
