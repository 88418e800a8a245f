#pragma once

#include <string>
#include <string_view>

#include "studies/check/formats/engine_output.hpp"

// The formats that are more than a table. Frames follow each other, told apart by a first column.

namespace sdpd {

/// Also thermodynamic output or scalar averages in YAML, without a log around them.
bool is_lammps_log(std::string_view text);
EngineOutput parse_lammps_log(std::string_view text, const std::string& source, RunChoice run);

bool is_lammps_dump(std::string_view text);
EngineOutput parse_lammps_dump(std::string_view text, const std::string& source);

/// The blocks of `fix ave/chunk`, of a vector `fix ave/time` and their like, whatever their titles.
bool is_lammps_blocks(std::string_view text);
EngineOutput parse_lammps_blocks(std::string_view text, const std::string& source);

/// `dump yaml`, and a vector `fix ave/time` in YAML.
bool is_lammps_yaml_frames(std::string_view text);
EngineOutput parse_lammps_yaml_frames(std::string_view text, const std::string& source);

/// Plain or extended. The numbers in a frame's comment line are further columns.
bool is_xyz(std::string_view text);
EngineOutput parse_xyz(std::string_view text, const std::string& source);

/// Data sets that `&` separates count as runs.
bool is_xvg(std::string_view text);
EngineOutput parse_xvg(std::string_view text, const std::string& source, RunChoice run);

/// Throws an InputError that names the format, if it is a known one that has no reader.
void refuse_unsupported_format(std::string_view text, const std::string& source);

/// Of rows or frames that a restart wrote again, keeps the later. Refuses a line of text that
/// stands among the steps.
void drop_repeated_steps(EngineOutput& output);

/// In a table whose rows mostly repeat their step, those of one step are a frame.
void find_frames(EngineOutput& output);

/// Throws the InputError for a choice beyond the `runs` of a file.
void require_runs(RunChoice run, std::size_t runs, const std::string& source);

}  // namespace sdpd
