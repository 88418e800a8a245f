#include "studies/check/formats/headings.hpp"

#include <algorithm>
#include <utility>

namespace sdpd {
namespace {

std::string_view short_spelling(std::string_view unit) {
  constexpr std::pair<std::string_view, std::string_view> spellings[] = {
      {"femtosecond", "fs"},   {"picosecond", "ps"},
      {"nanosecond", "ns"},    {"second", "s"},
      {"kelvin", "K"},         {"electronvolt", "eV"},
      {"kJ/mole", "kJ/mol"},   {"kcal/mole", "kcal/mol"},
      {"atomic_unit", "a.u."}, {"hartree", "a.u."},
      {"Ha", "a.u."},          {"kJ mol\\S-1\\N", "kJ/mol"}};
  for (const auto& [long_form, short_form] : spellings) {
    if (unit == long_form) return short_form;
  }
  return unit;
}

std::string bare_name(std::string_view text) {
  std::string name = folded(text);
  if (name.ends_with('.')) name.pop_back();
  return name;
}

std::optional<std::size_t> first_named(const Table& table,
                                       std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    for (std::size_t column = 0; column < table.header().size(); ++column) {
      if (Heading(table.header()[column]).is_called(name)) return column;
    }
  }
  return std::nullopt;
}

}  // namespace

Heading::Heading(std::string_view text) : name(bare_name(text)) {
  const std::size_t kind = text.empty() ? text.npos : std::string_view(")]}").find(text.back());
  const std::size_t open = kind == text.npos ? kind : text.find("([{"[kind]);
  if (open == text.npos) return;
  const std::string_view inside = trimmed(text.substr(open + 1, text.size() - open - 2));
  if (inside.empty() || parse_number(inside.substr(0, inside.find(']')))) return;
  name = bare_name(text.substr(0, open));
  unit = short_spelling(inside);
}

bool Heading::is_called(std::string_view wanted) const {
  const std::string bare = bare_name(wanted);
  const bool may_end_a_path = !bare.empty() && bare.front() >= 'a' && bare.front() <= 'z';
  return (!bare.empty() && name == bare) || (may_end_a_path && name.ends_with('.' + bare));
}

std::optional<std::size_t> step_column(const Table& table) {
  return first_named(table, {"step", "timestep", "steps", "step nr", "frame"});
}

std::optional<std::size_t> time_column(const Table& table) {
  if (const auto column = first_named(table, {"time"})) return column;
  // A capital T is a temperature.
  const auto& header = table.header();
  const bool starts_with_t =
      !header.empty() && header[0].starts_with('t') && Heading(header[0]).name == "t";
  return starts_with_t ? std::optional<std::size_t>(0) : std::nullopt;
}

}  // namespace sdpd
