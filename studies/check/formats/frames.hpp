#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "studies/check/formats/engine_output.hpp"
#include "studies/check/formats/header.hpp"

namespace sdpd {

/// Collects frames, each a stated number of rows at one step.
class Frames {
 public:
  /// Makes a row's cells of its line.
  using Splitter = std::function<void(std::string_view, Cells&)>;
  static void split_at_blanks(std::string_view line, Cells& cells);

  Frames(std::string_view text, const std::string& source);

  /// Moves to the next line with content. False at a last line that lacks its end, too.
  bool next_line();
  /// The same, to the very next line even if it is empty.
  bool next_line_as_it_is();
  std::string_view line() const { return trimmed(lines_.line()); }
  std::size_t rows() const { return output_.table.rows(); }
  const Lines& lines() const { return lines_; }

  [[noreturn]] void refuse(std::string_view cause) const;
  std::size_t whole_number(std::string_view word) const;

  /// The first names the step.
  void name_columns(const Names& names);
  /// That of the next frame, if it is a number.
  void take_time(std::string_view word) { time_ = parse_number(word); }
  /// Adds the rows that follow, each after the step. False if the file ends before the last of
  /// them.
  bool read_rows(std::size_t step, std::size_t rows, const Splitter& split = split_at_blanks);
  /// The lines since the last frame start no other.
  void pass_over() { frame_line_ = 0; }

  EngineOutput output() &&;

 private:
  Lines lines_;
  EngineOutput output_;
  std::optional<double> time_;
  bool at_unfinished_line_ = false;
  std::size_t frame_line_ = 0;  ///< where the frame that is being read starts
};

}  // namespace sdpd
