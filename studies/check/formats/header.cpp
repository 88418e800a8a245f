#include "studies/check/formats/header.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"

namespace sdpd {
namespace {

bool is_bracketed(std::string_view cell) { return cell.starts_with('(') || cell.starts_with('['); }

/// Aligned names may hold single blanks, as in "Step Nr.    Cons Qty[a.u.]".
Names between_wide_gaps(const Cells& words) {
  Names names;
  const char* previous_end = nullptr;
  for (const std::string_view word : words) {
    const bool is_near = !names.empty() && word.data() == previous_end + 1 && *previous_end == ' ';
    if (is_near || (is_bracketed(word) && !names.empty())) {
      names.back().append(" ").append(word);
    } else {
      names.push_back(cell_text(word));
    }
    previous_end = word.data() + word.size();
  }
  return names;
}

/// A last name between two rules, as in "---- stress [GPa] ----", is that of all other columns.
void spread_ruled_name(Names& names, std::size_t width) {
  if (names.size() < 3 || !is_rule(names.back()) || !is_rule(names[names.size() - 3])) return;
  const std::string name = names[names.size() - 2];
  names.resize(names.size() - 3);
  if (names.size() >= width) return;
  append_components(name.substr(0, name.find(' ')), width - names.size(), names);
}

/// A title may have as many words as the table has columns.
bool is_prose(const Names& words) {
  constexpr std::array<std::string_view, 5> small_words{"for", "of", "the", "from", "with"};
  return std::ranges::find_first_of(words, small_words) != words.end();
}

/// Without the `#`. Only a spreadsheet quotes the `#` itself.
std::string content_of(const Comment& comment, Separator separator) {
  const std::string_view line = trimmed(comment.text);
  if (!line.starts_with("#\"")) return comment_text(line, separator);
  return std::string(line.substr(1));
}

/// "columns T KE" and "Fields: T KE" name two columns.
std::string_view without_label(std::string_view text) {
  const std::size_t end = std::min(text.find_first_of(" \t:="), text.size());
  const std::string word = folded(text.substr(0, end));
  if (word != "columns" && word != "fields") return text;
  return text.substr(std::min(text.find_first_not_of(" \t:=", end), text.size()));
}

std::optional<CommentHeader> declared_fields(std::span<const Comment> comments) {
  std::optional<CommentHeader> header;
  for (const Comment& comment : comments) {
    const std::string text = comment_text(comment.text, Separator::blanks);
    const Cells words = words_of(text);
    if (words.size() > 2 && words[0] == "!" && words[1] == "FIELDS") {
      header = CommentHeader{Names(words.begin() + 2, words.end()), comment.line, true};
    }
  }
  return header;
}

/// One line a name: "column 2 --> time{ps} : remark", "cols. 3-5 --> dipole", "Column 1: step".
std::optional<CommentHeader> numbered_names(std::span<const Comment> comments, std::size_t width) {
  CommentHeader header{{}, 0, true};
  for (const Comment& comment : comments) {
    const std::string text = comment_text(comment.text, Separator::blanks);
    const std::size_t digit = text.find_first_of("0123456789");
    const std::size_t mark = std::min(text.find("-->"), text.find_first_of(":="));
    if (mark == std::string_view::npos || digit > mark) continue;
    const std::string keyword = folded(std::string_view(text).substr(0, digit));
    if (keyword != "column" && keyword != "columns" && keyword != "cols." && keyword != "col") {
      continue;
    }
    const std::string_view range = std::string_view(text).substr(digit, mark - digit);
    const auto first = parse_exactly<std::size_t>(trimmed(range.substr(0, range.find('-'))));
    const auto last = parse_exactly<std::size_t>(trimmed(range.substr(range.find('-') + 1)));
    if (first == 1U) header = {{}, comment.line, true};
    if (!first || !last || *first != header.names.size() + 1 || *last < *first || *last > width) {
      return std::nullopt;
    }
    const std::string_view name = std::string_view(text).substr(mark + (text[mark] == '-' ? 3 : 1));
    append_components(trimmed(name.substr(0, name.find(" : "))), *last - *first + 1, header.names);
  }
  if (header.names.empty()) return std::nullopt;
  header.names.resize(width);
  return header;
}

}  // namespace

std::optional<Names> names_in(std::string_view line, Separator separator, std::size_t width) {
  Cells cells;
  if (!split_record(line, separator, cells)) return std::nullopt;
  Names names;
  for (const std::string_view cell : cells) {
    if (separator == Separator::blanks && is_bracketed(cell) && !names.empty()) {
      names.back().append(" ").append(cell);  // "Time (ps)"
    } else {
      names.emplace_back(trimmed(cell_text(cell)));
    }
  }
  if (names.empty() || is_bracketed(names.front())) return std::nullopt;  // a line of units
  if (separator != Separator::blanks) {
    if (names.size() == 1 && width > 1) return names_in(line, Separator::blanks, width);
    const auto named = std::ranges::count_if(names, [](const auto& name) { return !name.empty(); });
    return named > 1 || width <= 2 ? std::optional(names) : std::nullopt;
  }
  if (width == 1 && names.size() > 1) return Names{std::string(trimmed(line))};
  spread_ruled_name(names, width);
  if (names.size() != width || is_prose(names)) names = between_wide_gaps(cells);
  return names.size() == width ? std::optional(names) : std::nullopt;
}

bool is_rule(std::string_view line) {
  return line.find_first_not_of("-=+| \t") == std::string_view::npos;
}

bool is_unit(std::string_view cell) {
  constexpr std::array<std::string_view, 25> units{
      "-",   "s",   "fs",     "ps",       "ns",    "K",     "J",    "eV", "Pa",
      "kPa", "MPa", "GPa",    "bar",      "atm",   "m",     "nm",   "Å",  "kg",
      "%",   "m/s", "kJ/mol", "kcal/mol", "kg/m3", "kg/m³", "g/cm3"};
  cell = inside_quotes(cell);
  return cell.empty() || is_bracketed(cell) || std::ranges::count(units, cell) > 0;
}

void append_units(const Cells& units, Names& names) {
  for (std::size_t i = 0; i < std::min(names.size(), units.size()); ++i) {
    const std::string unit = cell_text(units[i]);
    if (unit.empty() || unit == "-") continue;
    names[i]
        .append(is_bracketed(unit) ? " " : " (")
        .append(unit)
        .append(is_bracketed(unit) ? "" : ")");
  }
}

void append_components(std::string_view name, std::size_t count, Names& names) {
  for (std::size_t i = 1; i <= count; ++i) {
    names.push_back(count == 1 ? std::string(name) : fmt::format("{}[{}]", name, i));
  }
}

std::optional<CommentHeader> header_in(std::span<const Comment> comments, Separator separator,
                                       std::size_t width) {
  if (auto header = declared_fields(comments)) return header;
  if (auto header = numbered_names(comments, width)) return header;
  std::string units;
  Cells cells;
  for (auto comment = comments.rbegin(); comment != comments.rend(); ++comment) {
    const std::string text = content_of(*comment, separator);
    if (is_rule(text)) continue;
    if (units.empty() && comment + 1 != comments.rend() && split_record(text, separator, cells) &&
        cells.size() == width && std::ranges::all_of(cells, is_unit)) {
      units = text;
      continue;
    }
    auto names = names_in(without_label(text), separator, width);
    if (!names || names->size() != width) names = names_in(text, separator, width);
    const bool is_declared = text.starts_with('"');
    // A spreadsheet pads the rows with empty cells.
    if (names && is_declared && names->size() < width) names->resize(width);
    if (!names || names->size() != width) break;
    if (split_record(units, separator, cells)) append_units(cells, *names);
    return CommentHeader{std::move(*names), comment->line, is_declared};
  }
  return std::nullopt;
}

}  // namespace sdpd
