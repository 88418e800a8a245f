#include "studies/check/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/check/meaning.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd::checking {
namespace {

/// Fourth powers of larger values overflow, and those of much smaller ones vanish.
constexpr double largest_value = 1e70, smallest_scale = 1e-60;

/// By its whole heading, or by that without the unit.
std::optional<std::size_t> find_named(const Table& table, std::string_view name) {
  if (const auto column = table.find_column(name)) return column;
  const auto matches = [name](const std::string& heading) {
    return Heading(heading).is_called(name);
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

std::vector<std::size_t> chosen_columns(std::span<const EngineOutput> files,
                                        const Selection& selection,
                                        std::span<const std::string_view> usual_names) {
  std::vector<std::size_t> columns;
  std::string unit;
  for (const EngineOutput& file : files) {
    const Table& table = file.table;
    if (table.rows() == 0) {
      const std::string cause = file.notes.empty() ? "" : "; " + file.notes.back();
      throw InputError(table.source() + ": has no rows" + cause);
    }
    columns.push_back(selection.column ? named_or_numbered(table, *selection.column)
                                       : obvious_column(table, usual_names));
    const std::string own_unit = unit_of(file, columns.back());
    if (is_per_atom(file, columns.back()) != is_per_atom(files.front(), columns.front())) {
      throw InputError(fmt::format("{} and {}: only one gives its energy per atom",
                                   files.front().table.source(), table.source()));
    }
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
