#include "studies/harness/io/number.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <charconv>
#include <cmath>
#include <string>

#include <fmt/format.h>
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/text.hpp"

namespace sdpd {
namespace {

constexpr std::size_t longest_number = 400;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

std::optional<double> parse_plain(std::string_view text) {
  const auto value = parse_exactly<double>(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  return boost::replace_all_copy(std::string(text), from, to);
}

/// Whether `mark` splits the start of the text into thousands, up to the end or to `decimal`.
bool groups_thousands(std::string_view text, std::string_view mark, char decimal) {
  const std::size_t first_mark = text.find(mark);
  const std::size_t first_digit = text.find_first_of("0123456789");
  if (first_mark == std::string_view::npos || first_digit >= first_mark ||
      first_mark - first_digit > 3 || text[first_digit] == '0' ||
      !std::ranges::all_of(text.substr(first_digit, first_mark - first_digit), is_digit)) {
    return false;
  }
  for (text.remove_prefix(first_mark); text.starts_with(mark); text.remove_prefix(3)) {
    text.remove_prefix(mark.size());
    if (text.size() < 3 || !std::ranges::all_of(text.substr(0, 3), is_digit)) return false;
  }
  return text.empty() || (text.front() == decimal && text.find(mark) == std::string_view::npos);
}

/// The value if `decimal` is the decimal mark.
std::optional<double> parse_with(std::string_view text, char decimal) {
  if (text.size() > longest_number) return std::nullopt;
  const std::string_view other = decimal == '.' ? "," : ".";
  std::string plain(text);
  // A plain space is left out: "1 234" may as well be two numbers.
  for (const std::string_view mark : {other, {"'"}, {"\u2019"}, {"\u00A0"}, {"\u202F"}}) {
    if (groups_thousands(text, mark, decimal)) plain = replaced(text, mark, "");
  }
  if (plain.find(other) != std::string_view::npos) return std::nullopt;
  std::ranges::replace(plain, ',', '.');
  return parse_number(plain);
}

int decade_of(double value) { return static_cast<int>(std::floor(std::log10(std::abs(value)))); }

}  // namespace

std::optional<double> parse_number(std::string_view text) {
  text = trimmed(text);
  if (const auto value = parse_plain(text)) return value;
  if (text.size() > longest_number) return std::nullopt;
  std::string plain = replaced(text, "\u2212", "-");
  if (plain.starts_with('+') && !plain.starts_with("+-")) plain.erase(0, 1);
  std::ranges::replace_if(
      plain, [](char c) { return c == 'd' || c == 'D'; }, 'e');
  // Fortran drops the letter from an exponent of three digits.
  const std::size_t sign = plain.find_last_of("+-");
  if (sign != std::string_view::npos && sign + 4 == plain.size() && plain.find('.') < sign &&
      is_digit(plain[sign - 1]) && plain[sign + 1] != '0') {
    plain.insert(sign, "e");
  }
  return parse_plain(plain);
}

bool is_numeric_cell(std::string_view cell) {
  cell = trimmed(cell);
  if (parse_plain(cell) || parse_with(cell, '.') || parse_with(cell, ',')) return true;
  if (cell.empty()) return false;
  if (cell >= "\uFF10" && cell < "\uFF1A") return true;  // starts with a full-width digit
  double out_of_range = 0;
  const char* last = cell.data() + cell.size();
  if (std::from_chars(cell.data(), last, out_of_range).ptr == last) return true;  // also NaN, inf
  constexpr std::array<std::string_view, 12> words{"NA",      "N/A",   "n/a",    "null",
                                                   "NULL",    "-",     "#N/A",   "#DIV/0!",
                                                   "#VALUE!", "#REF!", "#NAME?", "#NUM!"};
  return std::ranges::find(words, cell) != words.end() ||
         cell.find_first_not_of('*') == std::string_view::npos;
}

void DecimalMarks::learn_from(std::string_view cell) {
  const bool with_point = parse_with(trimmed(cell), '.').has_value();
  const bool with_comma = parse_with(trimmed(cell), ',').has_value();
  point_seen_ = point_seen_ || (with_point && !with_comma);
  comma_seen_ = comma_seen_ || (with_comma && !with_point);
}

bool DecimalMarks::is_ambiguous(std::string_view cell) const {
  cell = trimmed(cell);
  const bool has_comma = cell.find(',') != std::string_view::npos;
  // A comma needs evidence that it is the decimal mark; a point only needs none against it.
  const bool in_doubt = has_comma ? !comma_seen_ || point_seen_ : comma_seen_;
  if (!in_doubt) return false;
  const auto with_point = parse_with(cell, '.');
  const auto with_comma = parse_with(cell, ',');
  return with_point && with_comma && *with_point != *with_comma;
}

std::optional<double> DecimalMarks::parse(std::string_view cell) const {
  if (is_ambiguous(cell)) return std::nullopt;
  if (const auto value = parse_plain(cell)) return value;
  if (const auto value = parse_with(trimmed(cell), ',')) return value;
  return parse_with(trimmed(cell), '.');
}

Width Width::parse(std::string_view text) {
  const bool in_percent = text.ends_with('%');
  // A percentage has no thousands, so a comma is a decimal mark.
  const auto size =
      parse_number(in_percent ? replaced(text.substr(0, text.size() - 1), ",", ".") : text);
  if (!size || *size < 0) {
    throw InputError(excerpt(text) + " is neither a number from 0 nor a percentage such as 2%");
  }
  return in_percent ? Width{*size / 100, Kind::relative} : Width{*size};
}

double Width::around(double value) const {
  return kind == Kind::relative ? size * std::abs(value) : size;
}

std::string number_text(double value, int digits) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "∞" : "-∞";
  std::string text = fmt::format("{:.{}g}", value, digits);
  const std::size_t e = text.find('e');
  if (e == std::string::npos) return text;
  const int exponent = std::stoi(text.substr(e + 1));
  if (exponent > 0 && exponent < 6) return fmt::format("{:.0f}", std::stod(text));
  return fmt::format("{}e{}", text.substr(0, e), exponent);
}

std::string plus_minus(double value, double error, int most_digits) {
  if (error == 0 || !std::isfinite(value)) return number_text(value, most_digits - 1);
  if (!std::isnormal(error)) return fmt::format("{} ± {}", number_text(value), number_text(error));
  const int leading = decade_of(std::max(std::abs(value), std::abs(error)));
  const int last = std::min(decade_of(error) - 1, leading - 1);

  if (leading - last >= most_digits) {
    return fmt::format("{} ± {}", number_text(value, most_digits), number_text(error, 2));
  }
  if (leading >= -3 && leading < 6) {
    const int decimals = std::max(-last, 0);
    return fmt::format("{:.{}f} ± {:.{}f}", value, decimals, error, decimals);
  }
  const double scale = std::pow(10.0, leading);
  return fmt::format("({:.{}f} ± {:.{}f})e{}", value / scale, leading - last, error / scale,
                     leading - last, leading);
}

}  // namespace sdpd
