#pragma once

#include <cstddef>
#include <filesystem>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/io/table.hpp"

namespace sdpd {

/// What a file says about the simulation behind its numbers.
struct Conditions {
  std::optional<double> time_step;          ///< as stated
  std::optional<double> default_time_step;  ///< of the units, if none is stated
  std::string units;                        ///< a LAMMPS unit style or "gromacs"; empty if unknown

  enum class Energies { total, per_atom };
  Energies energies = Energies::total;
  std::optional<double> atoms;

  /// The commands that keep the total energy, and LAMMPS's Econserve, from being conserved. Empty
  /// if there is none, and nothing if the file does not show its commands.
  std::optional<std::string> total_energy_leak, econserve_leak;
};

/// One series out of a file that a simulation program wrote.
struct EngineOutput {
  Table table;
  std::vector<std::string> notes;  ///< what was chosen or left out
  Conditions conditions;
  std::vector<std::size_t> frame_starts;  ///< the first rows, if the rows come in frames
  std::size_t runs = 1;                   ///< in the whole file
};

/// Runs by their numbers from 1.
struct RunRange {
  static constexpr std::size_t to_the_end = std::numeric_limits<std::size_t>::max();
  std::size_t first, last;

  /// From "2", "2-5" or "all". Throws InputError.
  static RunRange parse(std::string_view text);
  bool contains(std::size_t run) const { return run >= first && run <= last; }
};

/// Nothing stands for the last run of dynamics.
using RunChoice = std::optional<RunRange>;

/// Recognises the format from the content. The file "-" is standard input.
EngineOutput read_engine_output(const std::filesystem::path& file, RunChoice run);
/// `text` is as `read_text` gives it.
EngineOutput parse_engine_output(std::string text, const std::string& source, RunChoice run);

}  // namespace sdpd
