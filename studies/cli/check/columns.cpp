#include "studies/cli/check/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/io/input_error.hpp"

namespace sdpd::checking {
namespace {

/// Fourth powers of larger values overflow, and those of much smaller ones vanish.
constexpr double largest_value = 1e70, smallest_scale = 1e-60;

/// A header such as "Time (ps)" or "T [K]". The index of LAMMPS's c_u[2] is no unit.
struct Heading {
  std::string name;
  std::string_view unit;

  explicit Heading(std::string_view text) : name(folded(text)) {
    const std::size_t open = text.find_first_of("([");
    if (open == std::string_view::npos || !(text.ends_with(')') || text.ends_with(']'))) return;
    const std::string_view inside = trimmed(text.substr(open + 1, text.size() - open - 2));
    if (parse_number(inside)) return;
    name = folded(text.substr(0, open));
    unit = inside;
  }
};

std::optional<std::size_t> first_named(const Table& table,
                                       std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    for (std::size_t column = 0; column < table.header().size(); ++column) {
      if (Heading(table.header()[column]).name == name) return column;
    }
  }
  return std::nullopt;
}

/// By its whole heading, or by that without the unit.
std::optional<std::size_t> find_named(const Table& table, std::string_view name) {
  if (const auto column = table.find_column(name)) return column;
  const auto matches = [wanted = folded(name)](const std::string& heading) {
    return !wanted.empty() && Heading(heading).name == wanted;
  };
  if (std::ranges::count_if(table.header(), matches) != 1) return std::nullopt;
  return std::ranges::find_if(table.header(), matches) - table.header().begin();
}

std::size_t named_or_numbered(const Table& table, const std::string& name) {
  if (const auto column = find_named(table, name)) return *column;
  for (std::size_t column = 0; column < table.header().size(); ++column) {
    if (name == std::to_string(column + 1)) return column;
  }
  return table.column(name);
}

std::size_t obvious_column(const Table& table, std::span<const std::string_view> usual_names) {
  for (const std::string_view name : usual_names) {
    if (const auto column = find_named(table, name)) return *column;
  }
  const std::size_t width = table.header().size();
  if (width == 1) return 0;
  const auto step = step_column(table), time = time_column(table);
  std::vector<std::size_t> others;
  for (std::size_t column = 0; column < width; ++column) {
    if (column != step && column != time) others.push_back(column);
  }
  if (others.size() == 1) return others.front();
  throw InputError(fmt::format("{}: choose a column with --column; the columns are {}",
                               table.source(), table.column_list()));
}

}  // namespace

std::optional<std::size_t> step_column(const Table& table) {
  return first_named(table, {"step", "timestep", "steps", "frame"});
}

std::optional<std::size_t> time_column(const Table& table) {
  if (const auto column = first_named(table, {"time"})) return column;
  // A capital T is a temperature.
  const auto& header = table.header();
  const bool starts_with_t =
      !header.empty() && header[0].starts_with('t') && Heading(header[0]).name == "t";
  return starts_with_t ? std::optional<std::size_t>(0) : std::nullopt;
}

std::vector<std::size_t> chosen_columns(std::span<const EngineOutput> files,
                                        const Selection& selection,
                                        std::span<const std::string_view> usual_names) {
  std::vector<std::size_t> columns;
  std::string_view unit;
  for (const EngineOutput& file : files) {
    const Table& table = file.table;
    if (table.rows() == 0) throw InputError(table.source() + ": has no rows");
    columns.push_back(selection.column ? named_or_numbered(table, *selection.column)
                                       : obvious_column(table, usual_names));
    const std::string_view own_unit = Heading(table.header()[columns.back()]).unit;
    if (unit.empty()) unit = own_unit;
    if (!own_unit.empty() && own_unit != unit) {
      throw InputError(fmt::format("{}: the unit is {}, but {} in an earlier file",
                                   table.header_location(), excerpt(own_unit), excerpt(unit)));
    }
  }
  return columns;
}

std::string column_title(const Table& table, std::size_t column) {
  const std::string& name = table.header().at(column);
  return name.empty() ? fmt::format("column {}", column + 1) : name;
}

std::vector<double> column_values(const Table& table, std::size_t column) {
  std::vector<double> values = table.numbers(column);
  const auto largest = std::ranges::max_element(values, {}, [](double x) { return std::abs(x); });
  const double scale = largest == values.end() ? 0 : std::abs(*largest);
  if (scale > largest_value || (scale > 0 && scale < smallest_scale)) {
    throw InputError(fmt::format("{}: column {}: its largest value, {:g}, is outside {:g} to {:g}",
                                 table.location(largest - values.begin()),
                                 excerpt(table.column_label(column)), *largest, smallest_scale,
                                 largest_value));
  }
  return values;
}

void require_remainder(const Table& table, std::size_t skip, std::size_t available) {
  if (skip < available) return;
  throw InputError(
      fmt::format("{}: --skip {} leaves nothing of {}", table.source(), skip, available));
}

}  // namespace sdpd::checking
