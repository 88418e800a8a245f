#include <algorithm>
#include <utility>

#include "studies/check/formats/frames.hpp"
#include "studies/check/formats/readers.hpp"
#include "studies/harness/io/xyz.hpp"

namespace sdpd {
namespace {

constexpr std::size_t most_frame_numbers = 100, plain_width = 4;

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

/// The numbers of the comment lines, as a table with a row for each frame.
class FrameNumbers {
 public:
  /// The keys are the first frame's. One that also names a column of the atoms gets "frame." in
  /// front, and comes last.
  FrameNumbers(const std::vector<InfoEntry>& entries, const Names& of_atoms,
               const std::string& source, std::size_t line)
      : output{Table(source, {}, line)} {
    Names names{of_atoms[0]};
    for (const std::string_view prefix : {"", "frame."}) {
      for (const auto& [key, value] : entries) {
        if (keys_.size() == most_frame_numbers) break;
        if (key.empty() || !parse_number(value) || folded(key) == folded(of_atoms[0])) continue;
        const auto is_same = [name = folded(key)](const auto& other) {
          return folded(other) == name;
        };
        if (std::ranges::any_of(of_atoms, is_same) == prefix.empty()) continue;
        keys_.push_back(key);
        names.push_back(std::string(prefix).append(key));
      }
    }
    output.table = Table(source, names, line);
  }

  void add(std::size_t step, const std::vector<InfoEntry>& entries, std::size_t line) {
    const std::string step_text = std::to_string(step);
    Cells cells{step_text};
    for (const std::string_view key : keys_) {
      const auto entry = std::ranges::find(entries, key, &InfoEntry::key);
      cells.push_back(entry != entries.end() ? entry->value : "");
    }
    output.frame_starts.push_back(output.table.rows());
    output.table.add_row(cells, line);
  }

  EngineOutput output;

 private:
  Cells keys_;
};

Conditions conditions_of(const std::vector<InfoEntry>& entries, const Names& of_atoms,
                         std::size_t atoms) {
  Conditions conditions{.atoms = static_cast<double>(atoms)};
  if (value_of(entries, {"length unit m"}) && value_of(entries, {"format version"})) {
    conditions.units = {"lj", "the format of sdpd simulate"};
  }
  // Beside forces or momenta, as ASE writes them, the energy is the potential one.
  if (std::ranges::count(of_atoms, "forces[1]") + std::ranges::count(of_atoms, "momenta[1]") > 0) {
    conditions.usual_names = {{"energy", "pe"}, {"frame.energy", "pe"}};
  }
  return conditions;
}

/// Without Properties, the format has no names for further columns.
void split_plain_row(std::string_view line, Cells& cells) {
  Frames::split_at_blanks(line, cells);
  cells.resize(std::min(cells.size(), plain_width));
}

}  // namespace

bool is_xyz(std::string_view text) {
  Lines lines(trimmed(text));
  const auto atoms =
      lines.next() ? parse_exactly<std::size_t>(trimmed(lines.line())) : std::nullopt;
  if (!atoms || !lines.next()) return false;
  if (value_of(entries_of(lines.line()), {"properties"})) return true;
  // A table under a title such as 2024 does not end after so many rows.
  for (std::size_t atom = 0; atom < *atoms; ++atom) {
    if (!lines.next() || words_of(lines.line()).size() < plain_width) return false;
  }
  return *atoms > 0 && (!lines.next() || words_of(lines.line()).size() == 1);
}

EngineOutput parse_xyz(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  std::optional<FrameNumbers> numbers;
  Conditions conditions;
  for (std::size_t frame = 0; frames.next_line(); ++frame) {
    const std::size_t atoms = frames.whole_number(frames.line());
    if (!frames.next_line_as_it_is()) break;
    const std::size_t line = frames.lines().number();
    const std::vector<InfoEntry> entries = entries_of(frames.line());
    const auto step = parse_exactly<std::size_t>(step_of(entries).value_or(""));
    const auto properties = value_of(entries, {"properties"});
    Names names{step ? "Step" : "Frame"};
    append_properties(properties.value_or("species:S:1:pos:R:3"), frames, names);
    frames.name_columns(names);
    if (!numbers) {
      numbers.emplace(entries, names, source, line);
      conditions = conditions_of(entries, names, atoms);
    }
    frames.take_time(value_of(entries, {"time"}).value_or(""));
    if (frames.read_rows(step.value_or(frame), atoms,
                         properties ? Frames::split_at_blanks : split_plain_row)) {
      numbers->add(step.value_or(frame), entries, line);
    }
  }
  EngineOutput output = std::move(frames).output();
  output.conditions = conditions;
  if (numbers) {
    numbers->output.notes = output.notes;
    numbers->output.conditions = conditions;
    output.others.push_back(std::move(numbers->output));
  }
  return output;
}

}  // namespace sdpd
