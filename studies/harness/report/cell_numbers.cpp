#include "studies/harness/report/cell_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>

#include "studies/harness/io/number.hpp"

namespace sdpd {
namespace {

/// Removes `prefix` and the number after it from `text`, if it starts so.
std::optional<double> take_number(std::string_view& text, std::string_view prefix = "") {
  if (!text.starts_with(prefix)) return std::nullopt;
  std::string_view rest = text.substr(prefix.size());
  if (rest.starts_with('+')) rest.remove_prefix(1);
  double number = 0;
  const auto [stop, error] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
  if (error != std::errc{} || !std::isfinite(number)) return std::nullopt;
  text = rest.substr(static_cast<std::size_t>(stop - rest.data()));
  return number;
}

/// By way of text, since 7.19 times 1e-9 is not the double nearest to 7.19e-9.
double times_ten_to(double power, double number) {
  return parse_exactly<double>(fmt::format("{:.12f}e{}", number, power)).value_or(NAN);
}

bool is_of_a_name(unsigned char byte) {
  return std::isalnum(byte) != 0 || byte == '-' || byte == '_' || byte == '.';
}

}  // namespace

std::vector<CellNumber> numbers_in_cell(std::string_view cell) {
  std::vector<CellNumber> numbers;
  while (!cell.empty()) {
    const std::optional<double> value = take_number(cell);
    if (!value) {
      const auto name = std::ranges::find_if_not(cell, is_of_a_name) - cell.begin();
      cell.remove_prefix(std::max<std::size_t>(1, static_cast<std::size_t>(name)));
      continue;
    }
    CellNumber number{*value, take_number(cell, " ± ")};
    if (const auto power = take_number(cell, ")e"); power && number.error)
      number = {times_ten_to(*power, number.value), times_ten_to(*power, *number.error)};
    numbers.push_back(number);
  }
  return numbers;
}

}  // namespace sdpd
