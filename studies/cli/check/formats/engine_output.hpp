#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/io/table.hpp"

namespace sdpd {

/// One run's table out of a file that a simulation program wrote.
struct EngineOutput {
  Table table;
  std::vector<std::string> notes;   ///< what was chosen or left out
  std::optional<double> time_step;  ///< if the file states it
  std::size_t runs = 1;             ///< in the whole file
};

/// A run's number from 1, or nothing for the last.
using RunChoice = std::optional<std::size_t>;

/// Recognises the format from the content. The file "-" is standard input.
EngineOutput read_engine_output(const std::filesystem::path& file, RunChoice run);
/// `text` is as `read_text` gives it.
EngineOutput parse_engine_output(std::string text, const std::string& source, RunChoice run);

// The formats. A file with fewer runs than the chosen one gives its last.

bool is_lammps_log(std::string_view text);
EngineOutput parse_lammps_log(std::string_view text, const std::string& source, RunChoice run);

/// The frames follow each other, told apart by a first column TimeStep.
bool is_lammps_dump(std::string_view text);
EngineOutput parse_lammps_dump(std::string_view text, const std::string& source);

/// The file of `fix ave/time`. In vector mode its blocks are frames, as in a dump.
bool is_lammps_averages(std::string_view text);
EngineOutput parse_lammps_averages(std::string text, const std::string& source);

/// Data sets that `&` separates count as runs.
bool is_xvg(std::string_view text);
EngineOutput parse_xvg(std::string_view text, const std::string& source, RunChoice run);

/// The note on a row or frame that a crash cut short.
std::string cut_short_note(const std::string& source, std::size_t line, std::string_view what);

}  // namespace sdpd
