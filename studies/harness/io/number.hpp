#pragma once

#include <optional>
#include <string_view>

namespace sdpd {

/// The whole text as one finite number, or nothing. The decimal mark is a point; Fortran's 1.0D-3
/// and 1.0-100 and the typographic minus are understood.
std::optional<double> parse_number(std::string_view text);

/// Whether a cell stands where a number would: a number in any notation, or a word for a missing or
/// broken one, such as NaN or #DIV/0!.
bool is_numeric_cell(std::string_view cell);

/// Whether a number that ends its file without a line end has as many digits as the one above it.
/// If not, its writer was probably stopped inside it.
bool looks_whole(std::string_view number, std::string_view above);

/// What a table's cells show about its decimal mark, which decides what 1,234 and 1.234 mean.
class DecimalMarks {
 public:
  void learn_from(std::string_view cell);
  bool is_ambiguous(std::string_view cell) const;
  /// As `parse_number`, with either decimal mark and grouped thousands; nothing if ambiguous.
  std::optional<double> parse(std::string_view cell) const;

 private:
  bool point_seen_ = false, comma_seen_ = false;
};

/// A width around a value, as users write it: "0.5" is absolute and "2%" relative.
struct Width {
  enum class Kind { absolute, relative };
  double size;
  Kind kind = Kind::absolute;

  /// Throws InputError.
  static Width parse(std::string_view text);
  double around(double value) const;
};

}  // namespace sdpd
