#include "studies/check/formats/frames.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "studies/check/formats/logged_table.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd {

void Frames::split_at_blanks(std::string_view line, Cells& cells) {
  split_record(line, Separator::blanks, cells);
}

Frames::Frames(std::string_view text, const std::string& source)
    : lines_(text), output_{Table(source, {}, 1)} {}

bool Frames::next_line() {
  at_unfinished_line_ = false;
  while (lines_.next()) {
    if (line().empty()) continue;
    if (frame_line_ == 0 && !is_comment(line())) frame_line_ = lines_.number();
    at_unfinished_line_ = lines_.is_unfinished();
    return !at_unfinished_line_;
  }
  return false;
}

bool Frames::next_line_as_it_is() { return lines_.next() && !lines_.is_unfinished(); }

void Frames::refuse(std::string_view cause) const {
  throw InputError(fmt::format("{}:{}: {}: {}", output_.table.source(), lines_.number(), cause,
                               excerpt(line())));
}

std::size_t Frames::whole_number(std::string_view word) const {
  const double number = parse_number(word).value_or(-1);
  if (number < 0 || number > 1e18 || number != std::floor(number)) refuse("not a whole number");
  return static_cast<std::size_t>(number);
}

void Frames::name_columns(const Names& names) {
  if (names.size() < 2) refuse("the columns have no names");
  Table& table = output_.table;
  if (table.header().empty()) table = Table(table.source(), names, lines_.number());
  if (names != table.header()) refuse("the columns differ from frame to frame");
}

bool Frames::read_rows(std::size_t step, std::size_t rows, const Splitter& split) {
  Table& table = output_.table;
  if (table.header().empty()) refuse("no line above names the columns");
  const Lines start = lines_;
  for (std::size_t row = 0; row < rows; ++row) {
    if (line().starts_with("ITEM:") && row > 0) refuse("the frame above lacks rows");
    if (!next_line() && (row + 1 < rows || !at_unfinished_line_)) return false;
  }
  lines_ = start;
  const std::string step_text = std::to_string(step);
  const std::size_t width = table.header().size() - 1, first_row = table.rows();
  Cells cells;
  for (std::size_t row = 0; row < rows; ++row) {
    const bool has_line_end = next_line();
    split(line(), cells);
    cells.insert(cells.begin(), step_text);
    if (!has_line_end && !line().ends_with(']') && looks_cut(table, cells, lines_.line())) {
      output_.notes.push_back(cut_short_note(table.source(), lines_.number(), "row"));
      break;
    }
    if (cells.size() != width + 1) refuse(fmt::format("not a row of {} cells", width));
    table.add_row(cells, lines_.number());
  }
  if (table.rows() > first_row) {
    output_.frame_starts.push_back(first_row);
    if (time_) output_.frame_times.push_back(*time_);
  }
  time_.reset();
  frame_line_ = 0;
  return true;
}

EngineOutput Frames::output() && {
  const std::string& source = output_.table.source();
  if (output_.table.rows() == 0) throw InputError(source + ": holds no complete frame");
  if (frame_line_ > 0) output_.notes.push_back(cut_short_note(source, frame_line_, "frame"));
  if (output_.frame_times.size() != output_.frame_starts.size()) output_.frame_times.clear();
  return std::move(output_);
}

}  // namespace sdpd
