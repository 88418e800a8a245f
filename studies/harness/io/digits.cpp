#include "studies/harness/io/digits.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "studies/harness/io/number.hpp"

namespace sdpd {
namespace {

struct Digits {
  double value;
  int significant = 0, decimals = 0;
  int exponent_length = 0;  ///< with its letter and sign
  int length = 0;
};

std::optional<Digits> digits_of(std::string_view text) {
  DecimalMarks marks;
  marks.learn_from(text.find('.') == std::string_view::npos ? "0,5" : "0.5");
  const auto value = marks.parse(text);
  if (!value) return std::nullopt;
  const std::string_view mantissa = text.substr(0, text.find_first_of("eEdD"));
  Digits digits{.value = *value,
                .exponent_length = static_cast<int>(text.size() - mantissa.size()),
                .length = static_cast<int>(text.size())};
  for (const char c : mantissa) {
    if (c >= (digits.significant > 0 ? '0' : '1') && c <= '9') ++digits.significant;
  }
  const std::size_t mark = mantissa.find_last_of(".,");
  if (mark != std::string_view::npos)
    digits.decimals = static_cast<int>(mantissa.size() - mark - 1);
  return digits;
}

}  // namespace

bool is_cut_short(std::string_view last, std::span<const std::string_view> above) {
  std::vector<Digits> column;
  for (const std::string_view text : above) {
    if (const auto digits = digits_of(text)) column.push_back(*digits);
  }
  if (column.empty() || column.size() < above.size()) return false;
  const auto own = digits_of(last);
  if (!own) return digits_of(std::string(last) + '0').has_value();  // "-" or "1.5e"

  const auto range = [&](auto Digits::*member) {
    const auto [least, most] = std::ranges::minmax(column, {}, member);
    return std::pair(least.*member, most.*member);
  };
  if (own->exponent_length < range(&Digits::exponent_length).first) return true;
  // Where trailing zeros are left out, it takes many rows to know how short a number can be.
  constexpr std::size_t many_rows = 20;
  const auto [fewest, most] = range(&Digits::decimals);
  if (own->decimals < fewest && own->length < range(&Digits::length).second &&
      (fewest == most || column.size() >= many_rows)) {
    return true;
  }
  const auto [low, high] = range(&Digits::value);
  const double margin = 3 * (high - low);
  return own->length < column.back().length &&
         (own->value < low - margin || own->value > high + margin);
}

double printed_resolution(std::span<const std::string_view> numbers) {
  int significant = 0, decimals = 0;
  double largest = 0;
  for (const std::string_view text : numbers) {
    const auto digits = digits_of(text);
    if (!digits) continue;
    significant = std::max(significant, digits->significant);
    decimals = std::max(decimals, digits->decimals);
    largest = std::max(largest, std::abs(digits->value));
  }
  return std::pow(10.0,
                  largest > 0 ? std::floor(std::log10(largest)) + 1 - significant : -decimals);
}

}  // namespace sdpd
