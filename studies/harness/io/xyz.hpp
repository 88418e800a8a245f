#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Extended XYZ: a frame is a count, a comment line of key=value pairs, and a row a particle.

namespace sdpd {

/// Each is without its outer quotes or brackets, and keeps its backslashes.
struct InfoEntry {
  std::string_view key, value;
};

/// The pairs of `energy=-1.5 "a note"='x=\'1\'' pbc=[T, T, T]`, and of CP2K's `i = 5, time = 2.5`.
std::vector<InfoEntry> entries_of(std::string_view comment);

/// The items of an array in any of the format's notations; those of a matrix row by row.
std::vector<std::string> items_of(std::string_view value);

/// The frame's step, under any of its usual keys.
std::optional<std::string_view> step_of(const std::vector<InfoEntry>& entries);

/// That of the first entry whose folded key is among these.
std::optional<std::string_view> value_of(const std::vector<InfoEntry>& entries,
                                         std::initializer_list<std::string_view> keys);

struct XyzProperty {
  std::string name;
  std::size_t columns;
};

/// From "species:S:1:pos:R:3". Throws std::invalid_argument with the cause.
std::vector<XyzProperty> properties_of(std::string_view list);

/// As printf's %g with so many digits, up to 17.
void append_number(std::string& text, double value, int digits);

struct XyzFrame {
  struct Row {
    std::array<double, 3> position, velocity;
    double energy;
  };

  std::string comment;
  std::vector<Row> rows;
  bool has_energies = false;
  int digits = 0;  ///< the most significant ones that a velocity has
};

/// Gives a line without its end, which lasts until the next call; nothing at the end of the text.
using NextLine = std::function<std::optional<std::string_view>()>;

/// The frame whose first line, the count, is at hand. Throws std::invalid_argument with the cause,
/// which lies in the last line that it took.
XyzFrame read_xyz_frame(std::size_t particles, const NextLine& next_line);

}  // namespace sdpd
