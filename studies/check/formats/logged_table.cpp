#include "studies/check/formats/logged_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/check/formats/later_headers.hpp"
#include "studies/check/formats/layout.hpp"
#include "studies/harness/io/digits.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

constexpr std::size_t rows_that_show_the_digits = 200, fewest_logged_rows = 8;

std::size_t width_without_padding(const Cells& cells) {
  std::size_t width = cells.size();
  while (width > 0 && inside_quotes(cells[width - 1]).empty()) --width;
  return width;
}

bool stops_short(const Table& table, std::size_t width, const Cells& cells, std::string_view line) {
  const std::size_t rows = table.rows();
  if (rows == 0 || cells.empty()) return true;
  if (cells.size() != width) return cells.size() < width;
  if (line.ends_with(' ') || line.ends_with('\t') || line.ends_with('"')) return false;
  Cells above;
  for (std::size_t row = rows - std::min(rows, rows_that_show_the_digits); row < rows; ++row) {
    above.push_back(table.cell(row, width - 1));
  }
  return is_cut_short(cells.back(), above);
}

}  // namespace

EngineOutput parse_logged_table(std::string_view text, const std::string& source) {
  const Layout layout = detect_layout(text);
  EngineOutput output{Table(source, layout.header, layout.header_line)};
  Table& table = output.table;
  table.require_unique_names();
  if (layout.comma_is_ambiguous) {
    throw InputError(
        table.header_location() +
        ": ambiguous: one column with decimal commas, or two columns? Add a header line");
  }
  // Spreadsheets may leave out empty cells at the end of a row; elsewhere a gap shifts the columns.
  const bool may_be_short = !layout.all_numbers && layout.separator != Separator::blanks;
  std::size_t widest = 0, cells_above = 0, titles = 0, first_gap = 0, last_row = 0;
  bool has_comments = false;
  LaterHeaders later_headers(layout, source);
  Cells cells;
  for (Lines lines(text); lines.next();) {
    if (is_comment(lines.line())) {
      has_comments = true;
      later_headers.take_comment(lines);
      continue;
    }
    const auto length = split_record(text.substr(lines.offset()), layout.separator, cells);
    if (!length)
      throw InputError(fmt::format("{}:{}: a quote is never closed", source, lines.number()));
    lines.extend_to(lines.offset() + *length);
    const std::size_t width = width_without_padding(cells);
    if (lines.number() < layout.first_data_line &&
        (width > 0 || lines.number() < layout.header_line)) {
      if (width > 0 && lines.number() < layout.header_line) ++titles;
      later_headers.take_line_above_rows(lines.line());
      continue;
    }
    // In one column an empty cell is an empty line, unless it is quoted.
    const bool is_one_column = layout.header.size() == 1;
    if (width == 0 && !(is_one_column && lines.line() == "\"\"")) {
      if (is_one_column && first_gap == 0) first_gap = lines.number();
      continue;
    }
    if (later_headers.is_repeat(lines, cells)) continue;
    // A few rows without a comment were typed, not logged.
    const bool is_logged = table.rows() >= fewest_logged_rows || has_comments;
    if (lines.is_unfinished() && is_logged &&
        stops_short(table, cells_above, cells, lines.line())) {
      output.notes.push_back(cut_short_note(source, lines.number(), "row"));
      break;
    }
    widest = std::max(widest, width);
    if (width > layout.header.size() || (cells.size() < widest && !may_be_short)) {
      throw InputError(fmt::format("{}:{}: {} cells in a table of {} columns: {}", source,
                                   lines.number(), width, layout.header.size(),
                                   excerpt(lines.line())));
    }
    std::ranges::transform(cells, cells.begin(), inside_quotes);
    table.add_row(cells, last_row = lines.number());
    cells_above = cells.size();
  }
  table.drop_padding();
  if (table.header().empty()) throw InputError(source + ": empty: it has no header and no rows");
  if (titles > 0) {
    output.notes.push_back(fmt::format("{}: took the {} line(s) of text above for a title",
                                       table.header_location(), titles));
  }
  later_headers.add_notes(output.notes);
  if (first_gap > 0 && first_gap < last_row) {
    output.notes.push_back(
        fmt::format("{}:{}: passed over empty lines among the rows", source, first_gap));
  }
  return output;
}

bool looks_cut(const Table& table, const Cells& cells, std::string_view line) {
  return stops_short(table, table.header().size(), cells, line);
}

std::string cut_short_note(const std::string& source, std::size_t line, std::string_view what) {
  return fmt::format("{}:{}: dropped a partial {}: the output was cut short", source, line, what);
}

double resolution_of(const Table& table, std::size_t column) {
  Cells numbers;
  const std::size_t stride = table.rows() / rows_that_show_the_digits + 1;
  for (std::size_t row = 0; row < table.rows(); row += stride) {
    numbers.push_back(table.cell(row, column));
  }
  return printed_resolution(numbers);
}

}  // namespace sdpd
