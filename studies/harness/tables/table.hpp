#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sdpd {

// Every function here reports bad input as an InputError that names file, line and cause.

/// The file as UTF-8 with \n line ends, whatever its byte-order mark, encoding and line ends.
std::string read_text(const std::filesystem::path& file);

/// The whole text as one finite number, or nothing.
std::optional<double> parse_number(std::string_view text);

/// A table with a header, as people save it. Columns are found whatever their case and padding.
class Table {
 public:
  static Table read(const std::filesystem::path& file);

  std::size_t rows() const;
  std::optional<std::size_t> find_column(std::string_view name) const;
  std::size_t column(std::string_view name) const;
  std::string text(std::size_t row, std::size_t column) const;
  double number(std::size_t row, std::size_t column) const;
  /// "file:line", to start a message with.
  std::string location(std::size_t row) const;
};

/// One CSV line with its line end. Cells are quoted as needed, and text cannot run as a formula;
/// Table::text gives the same cells back.
std::string csv_line(const std::vector<std::string>& cells);

}  // namespace sdpd
