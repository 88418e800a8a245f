#include "studies/harness/io/xyz.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "studies/harness/io/cells.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/text.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

constexpr std::size_t no_place = std::string_view::npos;

/// Where a row has what.
struct RowLayout {
  std::size_t position = no_place, velocity = no_place, energy = no_place, width = 0;

  explicit RowLayout(std::string_view list) {
    for (const auto& [name, columns] : properties_of(list)) {
      const std::string key = folded(name);
      if (columns == 3 && key == "pos") position = width;
      if (columns == 3 && (key == "velo" || key == "vel" || key == "velocities")) velocity = width;
      if (columns == 1 && key == "internal energy") energy = width;
      width += columns;
    }
    if (position == no_place || velocity == no_place) {
      throw std::invalid_argument("the comment line needs Properties with pos:R:3 and velo:R:3");
    }
  }
};

int significant_digits(std::string_view number) {
  int digits = 0;
  for (const char c : number) {
    if (c >= '0' && c <= '9') {
      if (digits > 0 || c != '0') ++digits;
    } else if (digits > 0 && c != '.') {
      break;
    }
  }
  return digits;
}

double finite_number(std::string_view cell) {
  if (const auto number = parse_number(cell)) return *number;
  throw std::invalid_argument(excerpt(cell) + " is not a finite number");
}

}  // namespace

std::vector<InfoEntry> entries_of(std::string_view comment) {
  std::vector<InfoEntry> entries;
  for (std::size_t sign = comment.find('='); sign != no_place; sign = comment.find('=')) {
    const std::string_view before = trimmed(comment.substr(0, sign));
    comment = trimmed(comment.substr(sign + 1));
    const std::size_t quote = comment.starts_with('"') ? 1 : 0;
    const std::size_t end =
        std::min(comment.find_first_of(quote > 0 ? "\"" : " \t,", quote), comment.size());
    entries.push_back(
        {before.substr(before.find_last_of(" \t,\"") + 1), comment.substr(quote, end - quote)});
    comment.remove_prefix(end);
  }
  return entries;
}

std::optional<std::string_view> value_of(const std::vector<InfoEntry>& entries,
                                         std::initializer_list<std::string_view> keys) {
  for (const auto& [key, value] : entries) {
    if (std::ranges::count(keys, folded(key)) > 0) return value;
  }
  return std::nullopt;
}

std::vector<XyzProperty> properties_of(std::string_view list) {
  constexpr std::size_t most_columns = 10'000;
  const std::vector<std::string> parts = parts_of(list, ":");
  if (parts.size() % 3 != 0) {
    throw std::invalid_argument("Properties is not a list of name:type:count");
  }
  std::vector<XyzProperty> properties;
  std::size_t columns = 0;
  for (std::size_t i = 0; i < parts.size(); i += 3) {
    const auto count = parse_exactly<std::size_t>(parts[i + 2]);
    if (!count) throw std::invalid_argument("not a whole number");
    columns += std::min(*count, most_columns);
    if (columns >= most_columns) throw std::invalid_argument("more than 10000 columns");
    properties.push_back({parts[i], *count});
  }
  return properties;
}

void append_number(std::string& text, double value, int digits) {
  std::array<char, 32> number{};
  text.append(
      number.data(),
      std::to_chars(number.begin(), number.end(), value, std::chars_format::general, digits).ptr);
}

XyzFrame read_xyz_frame(std::size_t particles, const NextLine& next_line) {
  XyzFrame frame;
  const auto needed_line = [&] {
    if (const auto line = next_line()) return trimmed(*line);
    throw std::invalid_argument(fmt::format("the frame is cut short after {} of its {} particles",
                                            frame.rows.size(), particles));
  };
  frame.comment = needed_line();
  const RowLayout layout(value_of(entries_of(frame.comment), {"properties"}).value_or("pos:R:3"));
  frame.has_energies = layout.energy != no_place;
  Cells cells;
  while (frame.rows.size() < particles) {
    const std::string_view line = needed_line();
    split_record(line, Separator::blanks, cells);
    if (cells.size() != layout.width) {
      throw std::invalid_argument(fmt::format("particle {} of {} is not a row of {} cells: {}",
                                              frame.rows.size() + 1, particles, layout.width,
                                              excerpt(line)));
    }
    XyzFrame::Row& row = frame.rows.emplace_back();
    for (std::size_t axis = 0; axis < 3; ++axis) {
      row.position[axis] = finite_number(cells[layout.position + axis]);
      row.velocity[axis] = finite_number(cells[layout.velocity + axis]);
      frame.digits = std::max(frame.digits, significant_digits(cells[layout.velocity + axis]));
    }
    if (frame.has_energies) row.energy = finite_number(cells[layout.energy]);
  }
  return frame;
}

}  // namespace sdpd
