#pragma once

#include <algorithm>
#include <string_view>

namespace sdpd {

struct LammpsUnits {
  std::string_view style, time, energy;
  double default_time_step;
  double time_per_nanosecond;
};

/// Null for an unknown style.
inline const LammpsUnits* lammps_units(std::string_view style) {
  static constexpr LammpsUnits all[] = {
      {"lj", "tau", "epsilon", 0.005, 1},     {"real", "fs", "kcal/mol", 1, 1e6},
      {"metal", "ps", "eV", 0.001, 1e3},      {"si", "s", "J", 1e-8, 1e-9},
      {"cgs", "s", "erg", 1e-8, 1e-9},        {"electron", "fs", "a.u.", 0.001, 1e6},
      {"micro", "us", "pg um2/us2", 2, 1e-3}, {"nano", "ns", "ag nm2/ns2", 0.00045, 1}};
  const auto* found = std::ranges::find(all, style, &LammpsUnits::style);
  return found == std::end(all) ? nullptr : found;
}

}  // namespace sdpd
