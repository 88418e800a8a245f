#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "studies/cli/check/formats/engine_output.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

/// Collects frames, each a stated number of rows at one step.
class Frames {
 public:
  Frames(std::string_view text, const std::string& source)
      : lines_(text), output_{Table(source, {}, 1)} {}

  /// Moves to the next line with content. False at a last line that lacks its end, too.
  bool next_line() {
    at_unfinished_line_ = false;
    while (lines_.next()) {
      if (trimmed(lines_.line()).empty()) continue;
      if (frame_line_ == 0 && !is_comment(lines_.line())) frame_line_ = lines_.number();
      at_unfinished_line_ = lines_.is_unfinished();
      return !at_unfinished_line_;
    }
    return false;
  }

  std::string_view line() const { return trimmed(lines_.line()); }

  [[noreturn]] void refuse(std::string_view cause) const {
    throw InputError(fmt::format("{}:{}: {}: {}", output_.table.source(), lines_.number(), cause,
                                 excerpt(line())));
  }

  std::size_t whole_number(std::string_view word) const {
    const double number = parse_number(word).value_or(-1);
    if (number < 0 || number > 1e18 || number != std::floor(number)) refuse("not a whole number");
    return static_cast<std::size_t>(number);
  }

  void name_columns(Cells names) {
    if (names.empty()) refuse("the columns have no names");
    names.insert(names.begin(), "TimeStep");
    Table& table = output_.table;
    if (table.header().empty()) {
      table = Table(table.source(), {names.begin(), names.end()}, lines_.number());
    }
    if (!std::ranges::equal(names, table.header()))
      refuse("the columns differ from frame to frame");
  }

  /// Adds the rows that follow, unless the file ends before the last of them.
  void read_rows(std::size_t step, std::size_t rows) {
    const Lines start = lines_;
    for (std::size_t row = 0; row < rows; ++row) {
      if (line().starts_with("ITEM:") && row > 0) refuse("the frame above lacks rows");
      if (!next_line() && (row + 1 < rows || !at_unfinished_line_)) return;
    }
    lines_ = start;
    const std::string step_text = std::to_string(step);
    const std::size_t width = output_.table.header().size() - 1;
    Cells cells;
    for (std::size_t row = 0; row < rows; ++row) {
      const bool has_line_end = next_line();
      split_record(line(), Separator::blanks, cells);
      if (!has_line_end && (cells.size() != width || !looks_whole(cells.back(), last_number_))) {
        output_.notes.push_back(cut_short_note(output_.table.source(), lines_.number(), "row"));
        break;
      }
      if (cells.size() != width) refuse(fmt::format("not a row of {} cells", width));
      cells.insert(cells.begin(), step_text);
      output_.table.add_row(cells, lines_.number());
      last_number_ = cells.back();
    }
    frame_line_ = 0;
  }

  EngineOutput output() && {
    const std::string& source = output_.table.source();
    if (output_.table.rows() == 0) throw InputError(source + ": holds no complete frame");
    if (frame_line_ > 0) output_.notes.push_back(cut_short_note(source, frame_line_, "frame"));
    return std::move(output_);
  }

 private:
  Lines lines_;
  EngineOutput output_;
  bool at_unfinished_line_ = false;
  std::string_view last_number_;
  std::size_t frame_line_ = 0;  ///< where the frame that is being read starts
};

EngineOutput parse_vector_averages(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  bool has_names = false;
  while (frames.next_line()) {
    if (frames.line().starts_with("# Row")) {
      frames.name_columns(words_of(frames.line().substr(1)));
      has_names = true;
    }
    if (frames.line().starts_with('#')) continue;
    const Cells words = words_of(frames.line());
    if (!has_names) frames.refuse("no line \"# Row ...\" names the columns above");
    if (words.size() != 2) frames.refuse("expected a step and a number of rows");
    frames.read_rows(frames.whole_number(words[0]), frames.whole_number(words[1]));
  }
  return std::move(frames).output();
}

}  // namespace

bool is_lammps_dump(std::string_view text) { return trimmed(text).starts_with("ITEM:"); }

EngineOutput parse_lammps_dump(std::string_view text, const std::string& source) {
  Frames frames(text, source);
  std::optional<std::size_t> step, rows;
  bool in_item = false;
  while (frames.next_line()) {
    const Cells words = words_of(frames.line());
    if (words.size() < 2 || words[0] != "ITEM:") {
      if (!in_item) frames.refuse("more rows than the frame states");
    } else if (words[1] == "ATOMS" || words[1] == "ENTRIES") {
      if (!step || !rows) frames.refuse("the frame states no step or no number of rows");
      frames.name_columns({words.begin() + 2, words.end()});
      frames.read_rows(*step, *rows);
      step = rows = std::nullopt;
      in_item = false;
    } else if (words[1] == "TIMESTEP" || words[1] == "NUMBER") {
      if (!frames.next_line()) break;
      (words[1] == "TIMESTEP" ? step : rows) = frames.whole_number(frames.line());
    } else {
      in_item = true;
    }
  }
  return std::move(frames).output();
}

bool is_lammps_averages(std::string_view text) {
  return trimmed(text).starts_with("# Time-averaged data");
}

EngineOutput parse_lammps_averages(std::string text, const std::string& source) {
  constexpr std::size_t longest_preamble = 1000;
  if (text.substr(0, longest_preamble).find("Number-of-rows") != std::string::npos) {
    return parse_vector_averages(text, source);
  }
  std::vector<std::string> notes;
  const std::size_t last_line = text.rfind('\n') + 1;
  const std::string_view finished = trimmed(std::string_view(text).substr(0, last_line));
  const Cells above = words_of(finished.substr(finished.rfind('\n') + 1));
  const Cells last = words_of(std::string_view(text).substr(last_line));
  if (!last.empty() && (last.size() != above.size() || !looks_whole(last.back(), above.back()))) {
    text.resize(last_line);
    notes.push_back(cut_short_note(source, std::ranges::count(text, '\n') + 1, "row"));
  }
  return {Table::parse(std::move(text), source), std::move(notes)};
}

}  // namespace sdpd
