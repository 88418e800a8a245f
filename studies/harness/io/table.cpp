#include "studies/harness/io/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

#include "studies/harness/io/digits.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/later_headers.hpp"
#include "studies/harness/io/layout.hpp"

namespace sdpd {
namespace {

constexpr std::size_t rows_that_show_the_decimal_mark = 2000;
constexpr std::size_t rows_that_show_the_digits = 200, fewest_logged_rows = 8;
constexpr std::size_t most_listed_columns = 60;

std::size_t width_without_padding(const Cells& cells) {
  std::size_t width = cells.size();
  while (width > 0 && inside_quotes(cells[width - 1]).empty()) --width;
  return width;
}

}  // namespace

Table::Table(std::string source, std::vector<std::string> header, std::size_t header_line)
    : source_(std::move(source)), header_(std::move(header)), header_line_(header_line) {}

Table Table::read(const std::filesystem::path& file) {
  return parse(read_text(file), file.string());
}

Table Table::parse(std::string text, std::string source, Ending ending) {
  const Layout layout = detect_layout(text);
  Table table(std::move(source), layout.header, layout.header_line);
  table.require_unique_names();
  if (layout.comma_is_ambiguous) {
    throw InputError(
        table.header_location() +
        ": ambiguous: one column with decimal commas, or two columns? Add a header line");
  }
  table.separator_ = layout.separator;
  table.text_ = std::move(text);
  const std::string_view all = table.text_;
  // Spreadsheets may leave out empty cells at the end of a row; elsewhere a gap shifts the columns.
  const bool may_be_short = !layout.all_numbers && layout.separator != Separator::blanks;
  std::size_t widest = 0, titles = 0, first_gap = 0;
  LaterHeaders later_headers(layout, table.source_);
  Cells cells;
  for (Lines lines(all); lines.next();) {
    if (is_comment(lines.line())) {
      table.comments_.push_back(comment_text(lines.line(), layout.separator));
      later_headers.take_comment(lines);
      continue;
    }
    const auto length = split_record(all.substr(lines.offset()), layout.separator, cells);
    if (!length) {
      throw InputError(
          fmt::format("{}:{}: a quote is never closed", table.source_, lines.number()));
    }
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
    const bool is_logged = table.rows() >= fewest_logged_rows || !table.comments_.empty();
    if (ending == Ending::may_be_cut && lines.is_unfinished() && is_logged &&
        table.looks_cut(cells, lines.line())) {
      table.notes_.push_back(cut_short_note(table.source_, lines.number(), "row"));
      break;
    }
    widest = std::max(widest, width);
    if (width > layout.header.size() || (cells.size() < widest && !may_be_short)) {
      throw InputError(fmt::format("{}:{}: {} cells in a table of {} columns: {}", table.source_,
                                   lines.number(), width, layout.header.size(),
                                   excerpt(lines.line())));
    }
    if (table.rows() < rows_that_show_the_decimal_mark) {
      for (const std::string_view cell : cells) table.marks_.learn_from(inside_quotes(cell));
    }
    table.rows_.push_back(
        {static_cast<std::uint32_t>(lines.offset()), static_cast<std::uint32_t>(lines.number())});
  }
  while (table.header_.size() > widest && table.header_.back().empty()) table.header_.pop_back();
  if (table.header_.empty())
    throw InputError(table.source_ + ": empty: it has no header and no rows");
  if (titles > 0) {
    table.notes_.push_back(fmt::format("{}: took the {} line(s) of text above for a title",
                                       table.header_location(), titles));
  }
  later_headers.add_notes(table.notes_);
  if (first_gap > 0 && table.rows() > 0 && first_gap < table.rows_.back().line) {
    table.notes_.push_back(
        fmt::format("{}:{}: passed over empty lines among the rows", table.source_, first_gap));
  }
  return table;
}

void Table::add_row(const Cells& cells, std::size_t line) {
  if (text_.size() > std::numeric_limits<std::uint32_t>::max()) refuse_size(source_);
  rows_.push_back({static_cast<std::uint32_t>(text_.size()), static_cast<std::uint32_t>(line)});
  const auto needs_quotes = [](char c) { return c == ' ' || c == '\t' || c == '"' || c == '#'; };
  for (const std::string_view cell : cells) {
    if (cell.empty() || std::ranges::any_of(cell, needs_quotes)) {
      text_ += in_quotes(cell);
    } else {
      text_ += cell;
    }
    text_ += ' ';
  }
  text_ += '\n';
}

void Table::keep_rows(const std::vector<std::size_t>& kept) {
  for (std::size_t row = 0; row < kept.size(); ++row) rows_[row] = rows_.at(kept[row]);
  rows_.resize(kept.size());
}

bool Table::looks_cut(const Cells& cells, std::string_view line) const {
  if (rows() == 0 || cells.empty()) return true;
  Cells scratch;
  cell(rows() - 1, 0, scratch);
  if (cells.size() != scratch.size()) return cells.size() < scratch.size();
  if (line.ends_with(' ') || line.ends_with('\t') || line.ends_with('"')) return false;
  Cells above;
  for (std::size_t row = rows() - std::min(rows(), rows_that_show_the_digits); row < rows();
       ++row) {
    above.push_back(cell(row, cells.size() - 1, scratch));
  }
  return is_cut_short(cells.back(), above);
}

double Table::resolution(std::size_t column) const {
  Cells numbers, scratch;
  const std::size_t stride = rows() / rows_that_show_the_digits + 1;
  for (std::size_t row = 0; row < rows(); row += stride) {
    numbers.push_back(inside_quotes(cell(row, column, scratch)));
  }
  return printed_resolution(numbers);
}

void Table::require_unique_names() const {
  std::set<std::string> seen;
  for (const std::string& name : header_) {
    if (name.empty() || seen.insert(folded(name)).second) continue;
    // T and t are two quantities.
    if (name.size() == 1 && std::ranges::count(header_, name) == 1) continue;
    throw InputError(fmt::format("{}:{}: duplicated column {}; rename or remove one", source_,
                                 header_line_, excerpt(name)));
  }
}

std::optional<std::size_t> Table::find_column(std::string_view name) const {
  std::vector<std::size_t> exact, alike;
  const std::string wanted = folded(name);
  for (std::size_t column = 0; column < header_.size() && !wanted.empty(); ++column) {
    if (header_[column] == name) exact.push_back(column);
    if (folded(header_[column]) == wanted) alike.push_back(column);
  }
  const std::vector<std::size_t>& matches = exact.empty() ? alike : exact;
  if (matches.size() > 1) {
    throw InputError(fmt::format("{}:{}: duplicated column {}: it is both number {} and number {}",
                                 source_, header_line_, excerpt(name), matches[0] + 1,
                                 matches[1] + 1));
  }
  return matches.empty() ? std::nullopt : std::optional(matches.front());
}

std::size_t Table::column(std::string_view name) const {
  if (const auto found = find_column(name)) return *found;
  throw InputError(fmt::format("{}: no column {}; the columns are {}", header_location(),
                               excerpt(name), column_list()));
}

std::string Table::column_list() const {
  std::string list;
  for (std::size_t column = 0; column < std::min(header_.size(), most_listed_columns); ++column) {
    list.append(column == 0 ? "" : ", ").append(excerpt(column_label(column)));
  }
  return header_.size() > most_listed_columns ? list + ", ..." : list;
}

std::string Table::column_label(std::size_t column) const {
  return header_.at(column).empty() ? std::to_string(column + 1) : header_[column];
}

std::string_view Table::cell(std::size_t row, std::size_t column, Cells& scratch) const {
  split_record(std::string_view(text_).substr(rows_.at(row).offset), separator_, scratch);
  return column < scratch.size() ? scratch[column] : std::string_view();
}

std::string Table::text(std::size_t row, std::size_t column) const {
  Cells scratch;
  return cell_text(cell(row, column, scratch));
}

double Table::number(std::size_t row, std::size_t column, Cells& scratch) const {
  const std::string_view text = inside_quotes(cell(row, column, scratch));
  if (const auto value = marks_.parse(text)) return *value;
  const std::string cause = trimmed(text).empty() ? "the cell is empty"
                            : marks_.is_ambiguous(text)
                                ? excerpt(text) +
                                      " is ambiguous: a decimal mark or a thousands separator? "
                                      "Write all numbers with a decimal point and no grouping"
                                : excerpt(text) + " is not a finite number";
  throw InputError(
      fmt::format("{}: column {}: {}", location(row), excerpt(column_label(column)), cause));
}

double Table::number(std::size_t row, std::size_t column) const {
  Cells scratch;
  return number(row, column, scratch);
}

std::vector<double> Table::numbers(std::size_t column) const {
  std::vector<double> values(rows());
  Cells scratch;
  for (std::size_t row = 0; row < rows(); ++row) values[row] = number(row, column, scratch);
  return values;
}

std::string Table::location(std::size_t row) const {
  return fmt::format("{}:{}", source_, rows_.at(row).line);
}

std::string Table::header_location() const { return fmt::format("{}:{}", source_, header_line_); }

std::string cut_short_note(const std::string& source, std::size_t line, std::string_view what) {
  return fmt::format("{}:{}: dropped a partial {}: the output was cut short", source, line, what);
}

std::string csv_line(const std::vector<std::string>& cells) {
  std::string line;
  for (const std::string& cell : cells) line += quoted_cell(cell) + ',';
  if (!line.empty()) line.pop_back();
  return line + '\n';
}

}  // namespace sdpd
