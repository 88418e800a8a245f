#include "studies/harness/io/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

constexpr std::size_t rows_that_show_the_decimal_mark = 2000;
constexpr std::size_t most_listed_columns = 60;

}  // namespace

Table::Table(std::string source, std::vector<std::string> header, std::size_t header_line)
    : source_(std::move(source)), header_(std::move(header)), header_line_(header_line) {}

void Table::add_row(const Cells& cells, std::size_t line) {
  if (cells_.size() > std::numeric_limits<std::uint32_t>::max()) refuse_size(source_);
  rows_.push_back({static_cast<std::uint32_t>(cells_.size()), static_cast<std::uint32_t>(line)});
  for (std::size_t column = 0; column < header_.size(); ++column) {
    const std::string_view cell = column < cells.size() ? cells[column] : "";
    cells_.append(cell).push_back('\0');
    if (rows() <= rows_that_show_the_decimal_mark) marks_.learn_from(cell);
  }
}

void Table::keep_rows(const std::vector<std::size_t>& kept) {
  for (std::size_t row = 0; row < kept.size(); ++row) rows_[row] = rows_.at(kept[row]);
  rows_.resize(kept.size());
}

void Table::drop_padding() {
  while (!header_.empty() && header_.back().empty()) {
    for (std::size_t row = 0; row < rows(); ++row) {
      if (!cell(row, header_.size() - 1).empty()) return;
    }
    header_.pop_back();
  }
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

std::string_view Table::cell(std::size_t row, std::size_t column) const {
  if (column >= header_.size()) return {};
  std::string_view found = cells_.c_str() + rows_.at(row).offset;
  for (; column > 0; --column) found = found.data() + found.size() + 1;
  return found;
}

std::string Table::text(std::size_t row, std::size_t column) const {
  return without_apostrophe(cell(row, column));
}

double Table::number(std::size_t row, std::size_t column) const {
  const std::string_view text = cell(row, column);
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

std::vector<double> Table::numbers(std::size_t column) const {
  std::vector<double> values(rows());
  for (std::size_t row = 0; row < rows(); ++row) values[row] = number(row, column);
  return values;
}

std::string Table::location(std::size_t row) const {
  return fmt::format("{}:{}", source_, rows_.at(row).line);
}

std::string Table::header_location() const { return fmt::format("{}:{}", source_, header_line_); }

std::string csv_line(const std::vector<std::string>& cells) {
  std::string line;
  for (const std::string& cell : cells) line += quoted_cell(cell) + ',';
  if (!line.empty()) line.pop_back();
  return line + '\n';
}

}  // namespace sdpd
