#pragma once

#include <cstddef>
#include <filesystem>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/io/table.hpp"

namespace sdpd {

/// Something that a file's numbers mean. Without a source it is unknown, and the value is only how
/// the numbers are read for want of better.
template <class Value>
struct Fact {
  Value value{};
  std::string_view source;  ///< a literal, such as "the units command"

  bool is_known() const { return !source.empty(); }
  bool operator==(const Fact&) const = default;
};

/// What an energy is that of.
enum class Per { system, atom, molecule, row };

/// What a file says about the simulation behind its numbers.
struct Conditions {
  Fact<double> time_step;  ///< 0 if there is none
  bool time_step_varies = false;
  Fact<std::string> units;  ///< a `UnitSystem`'s name
  std::string axis_unit;    ///< that of every column but the first
  Fact<Per> energies_per;
  std::optional<double> atoms, molecules;
  /// The command that keeps the total energy, or LAMMPS's Econserve, from being conserved; empty if
  /// there is none.
  Fact<std::string> total_energy_leak, econserve_leak;
  /// The usual name, such as "ke", of each column whose heading hides what it is.
  std::map<std::string, std::string> usual_names;
};

/// One series out of a file that a simulation program wrote.
struct EngineOutput {
  Table table;
  std::vector<std::string> notes;  ///< what was chosen or left out
  Conditions conditions;
  std::vector<std::size_t> frame_starts;  ///< the first rows, if the rows come in frames
  std::vector<double> frame_times;        ///< if every frame states its time
  std::size_t runs = 1;                   ///< in the whole file
  /// Series with other columns: the numbers of XYZ's comment lines, or further sets of an .xvg.
  std::vector<EngineOutput> others;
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
EngineOutput parse_engine_output(std::string_view text, const std::string& source, RunChoice run);

}  // namespace sdpd
