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

/// A table as people save it. Columns are found whatever their case and padding.
class Table {
 public:
  /// Whether a last row without a line end may be the work of a crash.
  enum class Ending { trusted, may_be_cut };

  static Table read(const std::filesystem::path& file);
  /// `text` is as `read_text` gives it; `source` names it in messages.
  static Table parse(std::string text, std::string source, Ending ending = Ending::trusted);

  /// An empty table, for the reader of another format to fill with `add_row`.
  Table(std::string source, std::vector<std::string> header, std::size_t header_line);
  void add_row(const Cells& cells, std::size_t line);
  /// Leaves out all rows but these, which rise.
  void keep_rows(const std::vector<std::size_t>& kept);
  /// Whether `cells`, from a last `line` without its end, stop short of a row like those above.
  bool looks_cut(const Cells& cells, std::string_view line) const;

  const std::string& source() const { return source_; }
  /// The columns' names; empty strings in a table without a header.
  const std::vector<std::string>& header() const { return header_; }
  /// The `#` lines in order, without the `#` and the padding and quotes that spreadsheets add.
  const std::vector<std::string>& comments() const { return comments_; }

  /// What was passed over that a user may have meant as data.
  const std::vector<std::string>& notes() const { return notes_; }

  std::size_t rows() const { return rows_.size(); }
  std::optional<std::size_t> find_column(std::string_view name) const;
  std::size_t column(std::string_view name) const;
  /// The column's name, or its number from 1 if it has none.
  std::string column_label(std::size_t column) const;
  /// The labels in quotes, for a message.
  std::string column_list() const;
  std::string text(std::size_t row, std::size_t column) const;
  double number(std::size_t row, std::size_t column) const;
  std::vector<double> numbers(std::size_t column) const;
  /// The smallest change that the column's digits show at its largest values.
  double resolution(std::size_t column) const;
  /// "file:line", to start a message with.
  std::string location(std::size_t row) const;
  std::string header_location() const;

 private:
  struct Row {
    std::uint32_t offset, line;
  };

  void require_unique_names() const;
  std::string_view cell(std::size_t row, std::size_t column, Cells& scratch) const;
  double number(std::size_t row, std::size_t column, Cells& scratch) const;

  std::string source_;
  std::vector<std::string> header_;
  std::size_t header_line_;
  std::vector<std::string> comments_, notes_;
  // Rows stay text until asked for, so a table takes little more memory than its file.
  std::string text_;
  std::vector<Row> rows_;
  Separator separator_ = Separator::blanks;
  DecimalMarks marks_;
};

/// The note on a row or frame that a crash cut short.
std::string cut_short_note(const std::string& source, std::size_t line, std::string_view what);

/// One CSV line with its line end. Cells are quoted as needed, and text cannot run as a formula;
/// Table::text gives the same cells back.
std::string csv_line(const std::vector<std::string>& cells);

}  // namespace sdpd
