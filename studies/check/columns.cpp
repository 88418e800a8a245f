#include "studies/check/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/check/formats/headings.hpp"
#include "studies/check/formats/logged_table.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"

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

std::optional<Column> named(const EngineOutput& file, std::string_view name, const Stated& stated) {
  if (const auto index = find_named(file.table, name)) return Column(file, *index, stated);
  for (const EngineOutput& other : file.others) {
    if (auto column = named(other, name, stated)) return column;
  }
  return std::nullopt;
}

[[noreturn]] void refuse_choice(const EngineOutput& file, const std::string& start) {
  std::string text = start + "; the columns are " + file.table.column_list();
  for (const EngineOutput& other :
       std::span(file.others).first(std::min<std::size_t>(file.others.size(), 20))) {
    text += "; and " + other.table.column_list();
  }
  throw InputError(file.notes.empty() ? text : text + ". " + file.notes.back());
}

Column selected(const EngineOutput& file, const std::string& name, const Stated& stated) {
  if (auto column = named(file, name, stated)) {
    const auto twin = named(file, "frame." + name, stated);
    if (twin && twin->file != column->file) {
      column->notes.push_back(fmt::format(
          "{} is that of the atoms; the frames have one too, {} in the first, which is --column {}",
          column->place(), twin->table().text(0, twin->index), excerpt(twin->title())));
    }
    return *column;
  }
  const std::size_t number = parse_exactly<std::size_t>(name).value_or(0),
                    width = file.table.header().size();
  if (number > 0 && number <= width) return {file, number - 1, stated};
  // The numbers of XYZ's comment lines follow the atoms' columns.
  if (number > 0 && !file.frame_starts.empty() && !file.others.empty() &&
      number - width < file.others[0].table.header().size()) {
    return {file.others[0], number - width, stated};
  }
  refuse_choice(file, fmt::format("{}: no column {}", file.table.header_location(), excerpt(name)));
}

Column obvious(const EngineOutput& file, std::span<const std::string_view> usual_names,
               const Stated& stated) {
  for (const std::string_view name : usual_names) {
    if (named(file, name, stated)) return selected(file, std::string(name), stated);
  }
  const std::size_t width = file.table.header().size();
  const auto step = step_column(file.table), time = time_column(file.table);
  std::vector<std::size_t> rest;
  for (std::size_t column = 0; column < width; ++column) {
    if (width == 1 || (column != step && column != time)) rest.push_back(column);
  }
  if (rest.size() == 1) return {file, rest.front(), stated};
  refuse_choice(file, file.table.source() + ": choose a column with --column");
}

void require_rows(const EngineOutput& file) {
  if (file.table.rows() > 0) return;
  throw InputError(file.table.source() + ": has no rows" +
                   (file.notes.empty() ? "" : "; " + file.notes.back()));
}

void require_alike(const Column& earlier, const Column& own) {
  if (earlier.per.is_known() && own.per.is_known() &&
      (earlier.divisor == 1) != (own.divisor == 1)) {
    throw InputError(fmt::format("{} and {}: only one gives its energy per atom or molecule",
                                 earlier.table().source(), own.table().source()));
  }
  if (earlier.unit.is_known() && own.unit.is_known() && earlier.unit.value != own.unit.value) {
    throw InputError(fmt::format("{}: the unit is {}, but {} in an earlier file",
                                 own.table().header_location(), excerpt(own.unit.value),
                                 excerpt(earlier.unit.value)));
  }
}

}  // namespace

std::vector<Column> chosen_columns(std::span<const EngineOutput> files, const Selection& selection,
                                   std::span<const std::string_view> usual_names) {
  std::vector<Column> columns;
  for (const EngineOutput& file : files) {
    require_rows(file);
    Column column = selection.column ? selected(file, *selection.column, selection.stated)
                                     : obvious(file, usual_names, selection.stated);
    require_rows(*column.file);
    for (const Column& earlier : columns) require_alike(earlier, column);
    columns.push_back(std::move(column));
  }
  return columns;
}

double resolution_of(const Column& column, std::span<const double> values) {
  const double printed = resolution_of(column.table(), column.index);
  double largest = 0;
  for (const double value : values) {
    if (std::abs(value) > std::numeric_limits<float>::max()) return printed;
    if (std::abs(value - static_cast<float>(value)) > printed / 2) return printed;
    largest = std::max(largest, std::abs(value));
  }
  const auto single = static_cast<float>(largest);
  return std::max<double>(printed, single - std::nextafter(single, 0.0F));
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
