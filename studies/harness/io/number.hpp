#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

namespace sdpd {

/// The whole text as one finite number, or nothing. The decimal mark is a point; Fortran's 1.0D-3
/// and 1.0-100 and the typographic minus are understood.
std::optional<double> parse_number(std::string_view text);

/// The whole text as a number in the notation of C, or nothing.
template <class Number>
std::optional<Number> parse_exactly(std::string_view text) {
  Number number{};
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return number;
}

/// Whether a cell stands where a number would: a number in any notation, or a word for a missing or
/// broken one, such as NaN or #DIV/0!.
bool is_numeric_cell(std::string_view cell);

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

/// To so many significant digits, such as "1540", "0.0123" or "1.47e9".
std::string number_text(double value, int digits = 6);

/// Rounded to two digits of the error, such as "1975.0 ± 2.1" or "(1.4661 ± 0.0012)e9".
std::string plus_minus(double value, double error, int most_digits = 7);

}  // namespace sdpd
