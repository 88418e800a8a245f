// Reads a Table from CSV, such as a file of references.

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <libfccp/csv.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <optional>
#include <tuple>
#include <utility>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/table.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

/// The reader's width is fixed at compile time, and users may add columns of their own.
constexpr unsigned most_csv_columns = 64;

/// A quote inside a cell, as in 5" wide, opens nothing.
struct CsvQuotes : io::double_quote_escape<',', '"'> {
  static const char* find_next_column_end(const char* cell) {
    const bool is_quoted = cell[std::strspn(cell, " \t")] == '"';
    return is_quoted ? double_quote_escape::find_next_column_end(cell)
                     : io::no_quote_escape<','>::find_next_column_end(cell);
  }
};

/// No-break spaces too.
struct CsvTrimming {
  static void trim(char*& begin, char*& end) {
    const std::string_view kept = trimmed({begin, end});
    begin += kept.data() - begin;
    *(end = begin + kept.size()) = '\0';
  }
};

using CsvReader = io::CSVReader<most_csv_columns, CsvTrimming, CsvQuotes, io::throw_on_overflow,
                                io::empty_line_comment>;

struct CsvHeader {
  std::size_t line = 0, names = 0;
  std::size_t width = 0;  ///< with the columns that have no name
  Separator separator = Separator::comma;
};

/// The first of the lines with the most names and no number, since a title may stand above it.
CsvHeader find_csv_header(std::string_view text, std::initializer_list<Separator> separators) {
  constexpr int lines_to_search = 30;
  CsvHeader best;
  Cells cells;
  Lines lines(text);
  for (int searched = 0; searched < lines_to_search && lines.next();) {
    if (is_comment(lines.line())) continue;
    ++searched;
    // The later lines of a quoted cell are no header.
    if (best.names > 0 && !split_record(lines.line(), best.separator, cells)) break;
    for (const Separator separator : separators) {
      if (!split_record(lines.line(), separator, cells)) continue;
      std::ranges::transform(cells, cells.begin(), inside_quotes);
      const std::size_t width = cells.size();
      std::erase(cells, "");
      if (cells.size() <= best.names || std::ranges::any_of(cells, is_numeric_cell)) continue;
      if (cells[0].find_first_of(",;\t|\"") == std::string_view::npos)
        best = {lines.number(), cells.size(), width, separator};
    }
  }
  return best;
}

/// Blanks separate only where nothing else does, since a title has many words.
CsvHeader find_csv_header(std::string_view text) {
  const CsvHeader header = find_csv_header(
      text, {Separator::comma, Separator::semicolon, Separator::tab, Separator::bar});
  return header.names > 1 ? header : find_csv_header(text, {Separator::blanks});
}

/// The reader takes only commas, and no line break in a cell. So a row trades its separator for
/// the comma and its line breaks for \r, and each cell trades them back.
std::string traded(std::string_view text, Separator separator) {
  std::string result(text);
  for (char& c : result) {
    const char own = static_cast<char>(separator);
    c = c == own ? ',' : c == ',' ? own : c == '\n' ? '\r' : c == '\r' ? '\n' : c;
  }
  return result;
}

/// The row that starts at the current line, as the reader takes it: as wide as all others, however
/// a spreadsheet has padded or shortened it, and with as many line ends as it had.
std::string evened_row(std::string_view text, Lines& lines, Separator separator,
                       const std::string& source) {
  Cells cells;
  const auto length = split_record(text.substr(lines.offset()), separator, cells);
  if (!length)
    throw InputError(fmt::format("{}:{}: a quote is never closed", source, lines.number()));
  lines.extend_to(lines.offset() + *length);
  while (!cells.empty() && inside_quotes(cells.back()).empty()) cells.pop_back();
  if (cells.size() > most_csv_columns) {
    throw InputError(fmt::format("{}:{}: past the limit of {} columns", source, lines.number(),
                                 most_csv_columns));
  }
  if (cells.empty()) return "\n";
  const std::string row =
      fmt::format("{}", fmt::join(cells, std::string(1, static_cast<char>(separator))));
  return traded(row, separator) + std::string(most_csv_columns - cells.size(), ',') +
         std::string(1 + static_cast<std::size_t>(std::ranges::count(row, '\n')), '\n');
}

/// Without the empty cells at its end; nothing after the last row.
std::optional<std::vector<std::string>> next_csv_row(CsvReader& reader, Separator separator) {
  std::array<const char*, most_csv_columns> cells{};
  if (!std::apply([&](auto&... cell) { return reader.read_row(cell...); }, cells))
    return std::nullopt;
  std::vector<std::string> row(cells.size());
  std::ranges::transform(cells, row.begin(), [&](auto cell) { return traded(cell, separator); });
  while (!row.empty() && row.back().empty()) row.pop_back();
  return row;
}

}  // namespace

Table Table::read(const std::filesystem::path& file) {
  return parse(read_text(file), file.string());
}

Table Table::parse(std::string_view text, std::string source) {
  const auto [header_line, names, width, separator] = find_csv_header(text);
  if (names == 0) throw InputError(source + ": empty, or without a line of column names");
  Table table(std::move(source), {}, header_line);
  std::string csv;
  for (Lines lines(text); lines.next();) {
    if (is_comment(lines.line())) table.comments_.push_back(comment_text(lines.line(), separator));
    const bool is_row = !is_comment(lines.line()) && lines.number() >= header_line;
    csv += is_row ? evened_row(text, lines, separator, table.source_) : "\n";
  }

  CsvReader reader(table.source_, csv.data(), csv.data() + csv.size());
  const auto header = next_csv_row(reader, separator).value_or(std::vector<std::string>());
  for (const std::string& name : header) table.header_.emplace_back(trimmed(name));
  table.header_.resize(std::min<std::size_t>(width, most_csv_columns));
  table.require_unique_names();
  while (const auto row = next_csv_row(reader, separator)) {
    // A header that came with a second file, or a row of dashes that stand for units.
    if (*row == header || joined(*row, "").find_first_not_of('-') == std::string::npos) continue;
    if (row->size() > width) {
      throw InputError(fmt::format("{}:{}: {} cells in a table of {} columns", table.source_,
                                   reader.get_file_line(), row->size(), width));
    }
    table.add_row({row->begin(), row->end()}, reader.get_file_line());
  }
  table.drop_padding();
  return table;
}

}  // namespace sdpd
