#include "studies/check/formats/lammps_yaml.hpp"

#include <algorithm>
#include <utility>

#include "studies/check/formats/frames.hpp"
#include "studies/check/formats/readers.hpp"

namespace sdpd {
namespace {

/// The line "100:" above the rows of a vector at that step.
bool is_step_key(std::string_view line) {
  return line.ends_with(':') && parse_exactly<std::size_t>(line.substr(0, line.size() - 1));
}

/// The rows below a step key, which does not count them. A crash leaves the last frame short.
std::size_t rows_below(Lines lines, std::size_t rows_of_last_frame) {
  std::size_t rows = 0;
  while (lines.next()) {
    const std::string_view line = trimmed(lines.line());
    if (line.empty()) continue;
    if (!line.starts_with('-') || line == "---") return rows;
    ++rows;
  }
  return std::max(rows, rows_of_last_frame);
}

void split_list(std::string_view line, Cells& cells) { cells = yaml_items(line).value_or(Cells()); }

}  // namespace

std::optional<Cells> yaml_items(std::string_view line) {
  const std::size_t open = line.find('[');
  if (open == std::string_view::npos || !line.ends_with(']')) return std::nullopt;
  Cells items;
  split_record(line.substr(open + 1, line.size() - open - 2), Separator::comma, items);
  if (!items.empty() && items.back().empty()) items.pop_back();
  for (std::string_view& item : items) {
    item = inside_quotes(item);
    if (item.size() >= 2 && item.starts_with('\'')) item = item.substr(1, item.size() - 2);
  }
  return items;
}

bool is_lammps_yaml_frames(std::string_view text) {
  constexpr std::size_t longest_preamble = 40;
  bool has_step = false, is_below_data = false;
  for (Lines lines(text); lines.next() && lines.number() <= longest_preamble;) {
    const std::string_view line = trimmed(lines.line());
    if (line.starts_with("LAMMPS (")) break;
    if (line.empty()) continue;
    if ((has_step && line.starts_with("natoms:")) || (is_below_data && is_step_key(line)))
      return true;
    has_step = has_step || line.starts_with("timestep:");
    is_below_data = line == "data:";
  }
  return false;
}

EngineOutput parse_lammps_yaml_frames(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  std::optional<std::size_t> step, atoms;
  std::size_t vector_rows = 0;
  std::string units;
  bool after_rows = false;
  while (frames.next_line()) {
    const std::string_view line = trimmed(frames.line().substr(0, frames.line().find('#')));
    const std::string_view key = line.substr(0, line.find(':'));
    const std::string_view value = inside_quotes(trimmed(line.substr(line.find(':') + 1)));
    if (std::exchange(after_rows, false) && line.starts_with("- [")) {
      frames.refuse("more rows than the frame states");
    }
    if (key == "timestep") step = frames.whole_number(value);
    if (key == "natoms") atoms = frames.whole_number(value);
    if (key == "time") frames.take_time(value);
    if (key == "units") units = value;
    if (key == "keywords") {
      Names names{"TimeStep"};
      for (const auto item : yaml_items(line).value_or(Cells())) names.emplace_back(item);
      frames.name_columns(names);
    } else if (is_step_key(line)) {
      vector_rows = rows_below(frames.lines(), vector_rows);
      frames.read_rows(frames.whole_number(key), vector_rows, split_list);
    } else if (key == "data" && (step || atoms)) {
      if (!step || !atoms) frames.refuse("the frame states no step or no number of atoms");
      frames.read_rows(*step, *atoms, split_list);
      step = atoms = std::nullopt;
      after_rows = true;
    } else if (line == "...") {
      frames.pass_over();
    }
  }
  if (frames.line() == "...") frames.pass_over();  // it may lack its line end
  EngineOutput output = std::move(frames).output();
  if (!units.empty()) output.conditions.units = {units, "the key units"};
  return output;
}

}  // namespace sdpd
