#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "studies/cli/check/formats/frames.hpp"
#include "studies/cli/check/formats/readers.hpp"

namespace sdpd {
namespace {

/// The words of the next line that is neither empty nor a comment.
Cells next_words(Lines& lines) {
  while (lines.next()) {
    if (Cells words = words_of(lines.line()); !words.empty()) return words;
  }
  return {};
}

/// Whether a step and a number of rows come next, and then so many rows that count from 1.
bool passes_a_block(Lines& lines) {
  const Cells head = next_words(lines);
  const auto rows = head.size() < 2 ? std::nullopt : parse_exactly<std::size_t>(head[1]);
  if (!rows || *rows == 0 || !parse_exactly<std::size_t>(head[0])) return false;
  for (std::size_t row = 1; row <= *rows; ++row) {
    const Cells cells = next_words(lines);
    if (cells.empty() || parse_exactly<std::size_t>(cells[0]) != row) return false;
  }
  return true;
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
      in_item = true;
    }
  }
  EngineOutput output = std::move(frames).output();
  output.conditions.units = units;
  return output;
}

bool is_lammps_blocks(std::string_view text) {
  if (!trimmed(text).starts_with('#')) return false;
  for (Lines lines(text); lines.next() && words_of(lines.line()).empty();) {
    const std::string title = folded(lines.line());
    if (title.starts_with("# timestep number of ")) return true;
  }
  Lines lines(text);
  if (!passes_a_block(lines)) return false;
  const std::size_t row_width = words_of(lines.line()).size();
  Lines top(text);
  return next_words(top).size() != row_width || passes_a_block(lines);
}

EngineOutput parse_lammps_blocks(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  std::vector<Comment> titles;
  while (frames.next_line()) {
    if (is_comment(frames.line())) {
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
