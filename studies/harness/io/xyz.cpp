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

bool is_quote(char c) { return c == '"' || c == '\''; }

/// The length of the string or array that starts `text`, or `no_place` if it never closes.
std::size_t enclosed_length(std::string_view text) {
  char quote = 0;
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '\\') {
      ++i;
    } else if (quote != 0) {
      if (c == quote) quote = 0;
    } else if (is_quote(c)) {
      quote = c;
    } else {
      depth += (c == '[' || c == '{' ? 1 : 0) - (c == ']' || c == '}' ? 1 : 0);
    }
    if (quote == 0 && depth == 0) return i + 1;
  }
  return no_place;
}

/// A comma before a digit ends no word, or -1,5 would be read as -1.
std::size_t word_length(std::string_view text) {
  std::size_t i = 0;
  for (; i < text.size() && text[i] != ' ' && text[i] != '\t' && text[i] != '='; ++i) {
    const bool digit_follows = i + 1 < text.size() && text[i + 1] >= '0' && text[i + 1] <= '9';
    if (text[i] == ',' && !digit_follows) break;
    if (text[i] == '\\') ++i;
  }
  return std::min(i, text.size());
}

/// Words, strings and arrays, with nothing in the place of each equals sign.
std::vector<std::optional<std::string_view>> tokens_of(std::string_view text) {
  // A plain XYZ file's comment is free text, where a quote need not close.
  int searches_left = 8;
  std::vector<std::optional<std::string_view>> tokens;
  while (!text.empty()) {
    const char c = text.front();
    const bool opens = (is_quote(c) || c == '[' || c == '{') && searches_left > 0;
    std::size_t length = opens ? enclosed_length(text) : no_place;
    if (length != no_place) {
      tokens.emplace_back(trimmed(text.substr(1, length - 2)));
    } else if (length = word_length(text); length > 0) {
      tokens.emplace_back(text.substr(0, length));
      if (opens) --searches_left;
    } else if (c == '=') {
      tokens.emplace_back();
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return tokens;
}

}  // namespace

std::vector<InfoEntry> entries_of(std::string_view comment) {
  const auto tokens = tokens_of(comment);
  std::vector<InfoEntry> entries;
  for (std::size_t sign = 1; sign < tokens.size(); ++sign) {
    const auto& key = tokens[sign - 1];
    if (tokens[sign] || !key) continue;
    const bool is_next_key = sign + 2 < tokens.size() && !tokens[sign + 2];
    const bool has_value = sign + 1 < tokens.size() && !is_next_key;
    entries.push_back({*key, has_value ? tokens[sign + 1].value_or("") : ""});
  }
  return entries;
}

std::vector<std::string> items_of(std::string_view value) {
  std::vector<std::string> items = parts_of(value, " \t,[]");
  std::erase(items, "");
  return items;
}

std::optional<std::string_view> step_of(const std::vector<InfoEntry>& entries) {
  for (const std::string_view key : {"step", "timestep", "i"}) {
    // Some programs give the length of a step as timestep=0.5.
    const auto value = value_of(entries, {key});
    if (value && (key == "step" || parse_exactly<std::size_t>(*value))) return value;
  }
  return std::nullopt;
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
