#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/formats/engine_output.hpp"
#include "studies/check/formats/header.hpp"
#include "studies/check/formats/lammps_settings.hpp"

namespace sdpd {

/// One table of a LAMMPS log, and what the lines around it say.
struct LammpsRun {
  enum class Style { one_line, multi, yaml };
  enum class Kind { dynamics, next_piece, no_steps, minimisation };  ///< `run every` makes pieces

  Style style;
  Names names;  ///< none in the multi style
  Lines first_row;
  Kind kind = Kind::dynamics;
  Conditions conditions;
  std::vector<PrintedLines> printed_lines;
};

/// Finds the runs among the echoed commands and the reports.
std::vector<LammpsRun> find_lammps_runs(std::string_view text, const std::string& source);

/// Appends the run's rows to `output`, whose table has no columns or the same.
void read_lammps_run(const LammpsRun& run, EngineOutput& output);

bool is_multi_banner(const Cells& words);
bool is_loop_time(std::string_view line);
bool ends_run(std::string_view line);

}  // namespace sdpd
