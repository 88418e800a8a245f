#include <algorithm>
#include <utility>

#include "studies/check/formats/frames.hpp"
#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/xyz.hpp"

namespace sdpd {
namespace {

// Every row carries a copy of its frame's numbers.
constexpr std::size_t most_frame_numbers = 16, longest_frame_number = 32;

/// "species:S:1:pos:R:3" gives species, pos[1], pos[2], pos[3].
void append_properties(std::string_view properties, const Frames& frames, Names& names) {
  try {
    for (const auto& [name, count] : properties_of(properties)) {
      append_components(name, count, names);
    }
  } catch (const std::invalid_argument& error) {
    frames.refuse(error.what());
  }
}

/// The keys of the first frame's numbers, but for those whose name is taken.
Names frame_number_keys(const std::vector<InfoEntry>& entries, const Names& taken) {
  Names keys;
  for (const auto& [key, value] : entries) {
    if (keys.size() == most_frame_numbers) break;
    if (key.empty() || !parse_number(value)) continue;
    const std::string name = folded(key);
    const auto is_same = [&name](const std::string& other) { return folded(other) == name; };
    if (std::ranges::none_of(taken, is_same) && std::ranges::none_of(keys, is_same)) {
      keys.emplace_back(key);
    }
  }
  return keys;
}

}  // namespace

bool is_xyz(std::string_view text) {
  Lines lines(trimmed(text));
  const auto atoms =
      lines.next() ? parse_exactly<std::size_t>(trimmed(lines.line())) : std::nullopt;
  if (!atoms || *atoms == 0 || !lines.next()) return false;
  if (value_of(entries_of(lines.line()), {"properties"})) return true;
  // A table under a title such as 2024 does not end after so many rows.
  for (std::size_t atom = 0; atom < *atoms; ++atom) {
    if (!lines.next() || words_of(lines.line()).size() != 4) return false;
  }
  return !lines.next() || words_of(lines.line()).size() == 1;
}

EngineOutput parse_xyz(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  Names keys;
  for (std::size_t frame = 0; frames.next_line(); ++frame) {
    const std::size_t atoms = frames.whole_number(frames.line());
    if (!frames.next_line_as_it_is()) break;
    const std::vector<InfoEntry> entries = entries_of(frames.line());
    const auto step = value_of(entries, {"step", "timestep", "i"});
    const auto stated_step = step ? parse_exactly<std::size_t>(*step) : std::nullopt;
    Names names{stated_step ? "Step" : "Frame"};
    append_properties(value_of(entries, {"properties"}).value_or("species:S:1:pos:R:3"), frames,
                      names);
    if (frame == 0) keys = frame_number_keys(entries, names);
    Cells shared;
    for (const std::string& key : keys) {
      const auto entry = std::ranges::find(entries, key, &InfoEntry::key);
      const bool is_given = entry != entries.end() && entry->value.size() <= longest_frame_number;
      shared.push_back(is_given ? entry->value : "");
      names.push_back(key);
    }
    frames.name_columns(names);
    frames.read_rows(stated_step.value_or(frame), atoms, Frames::split_at_blanks, shared);
  }
  return std::move(frames).output();
}

}  // namespace sdpd
