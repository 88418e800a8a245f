#pragma once

#include <algorithm>
#include <string_view>

#include "engine/model/units.hpp"

namespace sdpd {

/// LAMMPS's unit styles, GROMACS's units, and a temperature in place of an energy.
struct UnitSystem {
  std::string_view name, energy;
  double boltzmann;
  // Of LAMMPS's styles only.
  std::string_view time;
  double default_time_step = 0, time_per_nanosecond = 0;
};

inline constexpr double gas_constant_kJ_mol_K = boltzmann_J_K * 6.02214076e20;

inline constexpr UnitSystem unit_systems[] = {
    {"lj", "epsilon", 1, "tau", 0.005, 1},
    {"real", "kcal/mol", gas_constant_kJ_mol_K / 4.184, "fs", 1, 1e6},
    {"metal", "eV", boltzmann_J_K / 1.602176634e-19, "ps", 0.001, 1e3},
    {"si", "J", boltzmann_J_K, "s", 1e-8, 1e-9},
    {"cgs", "erg", boltzmann_J_K * 1e7, "s", 1e-8, 1e-9},
    {"electron", "a.u.", boltzmann_J_K / 4.3597447222071e-18, "fs", 0.001, 1e6},
    {"micro", "pg um2/us2", boltzmann_J_K * 1e15, "us", 2, 1e-3},
    {"nano", "ag nm2/ns2", boltzmann_J_K * 1e21, "ns", 0.00045, 1},
    {"gromacs", "kJ/mol", gas_constant_kJ_mol_K},
    {"temperature", "K", 1}};

/// By its name, or by another of its members. Null if there is none.
inline const UnitSystem* unit_system(std::string_view text,
                                     std::string_view UnitSystem::*member = &UnitSystem::name) {
  const auto* found = std::ranges::find(unit_systems, text, member);
  return found == std::end(unit_systems) ? nullptr : found;
}

}  // namespace sdpd
