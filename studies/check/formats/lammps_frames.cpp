#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "studies/check/formats/frames.hpp"
#include "studies/check/formats/readers.hpp"

namespace sdpd {
namespace {

/// The words of the next line that is neither empty nor a comment.
Cells next_words(Lines& lines) {
  while (lines.next()) {
    if (Cells words = words_of(lines.line()); !words.empty()) return words;
  }
  return {};
}

/// A title of the user's own need not start with #.
bool is_title(std::string_view line) {
  const Cells words = words_of(line);
  return words.empty() || !is_numeric_cell(words[0]);
}

/// The step, if a step and a number of rows come next, and then so many rows that count from 1.
std::optional<std::size_t> pass_block(Lines& lines) {
  const Cells head = next_words(lines);
  const auto rows = head.size() < 2 ? std::nullopt : parse_exactly<std::size_t>(head[1]);
  if (!rows || *rows == 0) return std::nullopt;
  for (std::size_t row = 1; row <= *rows; ++row) {
    const Cells cells = next_words(lines);
    if (cells.size() < 2 || parse_exactly<std::size_t>(cells[0]) != row) return std::nullopt;
  }
  return parse_exactly<std::size_t>(head[0]);
}

/// An average over chunks is not one over atoms.
void note_uneven_chunks(EngineOutput& output) {
  const auto column = output.table.find_column("Ncount");
  if (!column) return;
  const auto [fewest, most] = std::ranges::minmax(output.table.numbers(*column));
  if (fewest == most) return;
  output.notes.push_back(
      fmt::format("{}: every chunk counts alike, though they hold from {:g} to {:g} atoms",
                  output.table.source(), fewest, most));
}

}  // namespace

bool is_lammps_dump(std::string_view text) { return trimmed(text).starts_with("ITEM:"); }

EngineOutput parse_lammps_dump(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  std::optional<std::size_t> step, rows;
  std::string units;
  bool in_item = false;
  while (frames.next_line()) {
    const Cells words = words_of(frames.line());
    if (words.size() < 2 || words[0] != "ITEM:") {
      if (!in_item) frames.refuse("more rows than the frame states");
    } else if (words[1] == "ATOMS" || words[1] == "ENTRIES") {
      if (!step || !rows) frames.refuse("the frame states no step or no number of rows");
      Names names(words.begin() + 1, words.end());
      names[0] = "TimeStep";
      frames.name_columns(names);
      frames.read_rows(*step, *rows);
      step = rows = std::nullopt;
      in_item = false;
    } else if (words[1] == "TIMESTEP" || words[1] == "NUMBER") {
      if (!frames.next_line()) break;
      (words[1] == "TIMESTEP" ? step : rows) = frames.whole_number(frames.line());
    } else {
      if (words[1] == "UNITS" && frames.next_line()) units = frames.line();
      if (words[1] == "TIME" && frames.next_line()) frames.take_time(frames.line());
      in_item = true;
    }
  }
  EngineOutput output = std::move(frames).output();
  if (!units.empty()) output.conditions.units = {units, "ITEM: UNITS"};
  return output;
}

bool is_lammps_blocks(std::string_view text) {
  constexpr std::size_t most_title_lines = 20;
  Lines titles(text), lines(text);
  while (lines.next() && lines.number() <= most_title_lines && is_title(lines.line())) {
    if (folded(lines.line()).starts_with("# timestep number of ")) return true;
    titles = lines;
  }
  const std::size_t head_width = words_of(lines.line()).size();
  if (titles.number() == 0) return false;
  lines = titles;
  const auto first_step = pass_block(lines);
  return first_step &&
         (words_of(lines.line()).size() != head_width || pass_block(lines) > first_step);
}

EngineOutput parse_lammps_blocks(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  std::vector<Comment> titles;
  while (frames.next_line()) {
    if (is_title(frames.line()) && (is_comment(frames.line()) || frames.rows() == 0)) {
      titles.push_back({frames.line(), frames.lines().number()});
      continue;
    }
    const Cells head = words_of(frames.line());
    if (head.size() < 2) frames.refuse("expected a step and a number of rows");
    const std::size_t step = frames.whole_number(head[0]), rows = frames.whole_number(head[1]);
    if (rows == 0) {
      frames.pass_over();
      continue;
    }
    if (!titles.empty()) {
      Lines below = frames.lines();
      const std::size_t width = next_words(below).size();
      if (width == 0 || (below.is_unfinished() && rows > 1)) break;
      const auto header = header_in(titles, Separator::blanks, width);
      Names names = header ? header->names : Names(width);
      names.insert(names.begin(), "TimeStep");
      frames.name_columns(names);
      titles.clear();
    }
    frames.read_rows(step, rows);
  }
  EngineOutput output = std::move(frames).output();
  note_uneven_chunks(output);
  return output;
}

}  // namespace sdpd
