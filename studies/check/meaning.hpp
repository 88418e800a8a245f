#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "studies/check/formats/engine_output.hpp"
#include "studies/check/formats/unit_systems.hpp"

// What a column's numbers mean. Each fact comes from an option or from the file, or is unknown.

namespace sdpd::checking {

enum class Quantity {
  other,
  temperature,
  kinetic_energy,
  other_part,
  total_energy,
  conserved_energy
};

/// What the user says of the column. It outranks the file.
struct Stated {
  std::optional<std::string> units;  ///< one of `energy_units`
  std::optional<double> divisor;     ///< by which the program divided the energy
  bool is_conserved = false;
  /// Set by the checks: the column is an energy whatever its name, and follows this Gamma law.
  bool is_energy = false;
  std::optional<double> shape;
};

std::string energy_units();

/// The column of a file that a check judges.
struct Column {
  Column(const EngineOutput& of_file, std::size_t at_index, const Stated& stated);

  const Table& table() const { return file->table; }
  /// Its heading, or "column 2" if it has none.
  std::string title() const;
  /// `file: column "name"`, to start a message with.
  std::string place() const;
  /// Null if the unit is unknown, or is no energy that they have.
  const UnitSystem* units() const { return unit_system(unit.value, &UnitSystem::energy); }
  std::string normalisation() const;

  const EngineOutput* file;
  std::size_t index;
  Quantity quantity;
  Fact<std::string> unit;
  Fact<Per> per;
  double divisor = 1;  ///< of an energy per atom or molecule; 0 if their number is unknown
  Fact<bool> is_conserved;
  std::string leak;  ///< what changes the energy, or may, such as `fix "nvt"`
  std::vector<std::string> notes;
};

}  // namespace sdpd::checking
