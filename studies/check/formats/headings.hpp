#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "studies/harness/io/table.hpp"

namespace sdpd {

/// A column's heading, such as "Time (ps)", "Kin.[a.u.]", "time{picosecond}" or
/// "Simulation.timestep". The index of LAMMPS's c_u[2] is no unit.
struct Heading {
  std::string name;  ///< folded, without the unit and a last point
  std::string unit;  ///< in its usual short spelling

  explicit Heading(std::string_view text);
  /// By the name, or by its part after the last point.
  bool is_called(std::string_view wanted) const;
};

std::optional<std::size_t> step_column(const Table& table);
std::optional<std::size_t> time_column(const Table& table);

}  // namespace sdpd
