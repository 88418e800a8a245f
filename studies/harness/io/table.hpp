#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/io/cells.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"

namespace sdpd {

// Every function here reports bad input as an InputError that names file, line and cause.

/// Named columns of text. They are found whatever their case and padding.
class Table {
 public:
  static Table read(const std::filesystem::path& file);
  /// CSV with a header, also as a spreadsheet saves it. `text` is as `read_text` gives it; `source`
  /// names it in messages.
  static Table parse(std::string_view text, std::string source);

  /// An empty table, to fill with `add_row`.
  Table(std::string source, std::vector<std::string> header, std::size_t header_line);
  /// The cells are without their quotes. Those that are missing at the end are empty.
  void add_row(const Cells& cells, std::size_t line);
  /// Leaves out all rows but these, which rise.
  void keep_rows(const std::vector<std::size_t>& kept);
  /// Leaves out the last columns that have neither a name nor a cell, as a spreadsheet adds them.
  void drop_padding();
  void require_unique_names() const;

  const std::string& source() const { return source_; }
  /// The columns' names; empty strings in a table without a header.
  const std::vector<std::string>& header() const { return header_; }
  /// The `#` lines in order, without the `#` and the padding and quotes that spreadsheets add.
  const std::vector<std::string>& comments() const { return comments_; }

  std::size_t rows() const { return rows_.size(); }
  std::optional<std::size_t> find_column(std::string_view name) const;
  std::size_t column(std::string_view name) const;
  /// The column's name, or its number from 1 if it has none.
  std::string column_label(std::size_t column) const;
  /// The labels in quotes, for a message.
  std::string column_list() const;
  /// Valid until the next row is added.
  std::string_view cell(std::size_t row, std::size_t column) const;
  std::string text(std::size_t row, std::size_t column) const;
  double number(std::size_t row, std::size_t column) const;
  std::vector<double> numbers(std::size_t column) const;
  /// "file:line", to start a message with.
  std::string location(std::size_t row) const;
  std::string header_location() const;

 private:
  struct Row {
    std::uint32_t offset, line;
  };

  std::string source_;
  std::vector<std::string> header_;
  std::size_t header_line_;
  std::vector<std::string> comments_;
  /// Each ends in a zero byte, so that a table takes little more memory than its file.
  std::string cells_;
  std::vector<Row> rows_;
  DecimalMarks marks_;
};

/// One CSV line with its line end. Cells are quoted as needed, and text cannot run as a formula;
/// Table::text gives the same cells back.
std::string csv_line(const std::vector<std::string>& cells);

}  // namespace sdpd
