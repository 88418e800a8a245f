#include "studies/check/energy_scale.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/model/units.hpp"
#include "studies/check/meaning.hpp"
#include "studies/harness/io/input_error.hpp"

namespace sdpd::checking {
namespace {

constexpr double gas_constant_kJ_mol_K = boltzmann_J_K * 6.02214076e20;

struct Units {
  std::string_view name, in_headings;
  double boltzmann;
};

constexpr std::string_view temperature = "temperature";
constexpr Units all_units[] = {{"lj", "epsilon", 1},
                               {"real", "kcal/mol", gas_constant_kJ_mol_K / 4.184},
                               {"metal", "eV", boltzmann_J_K / 1.602176634e-19},
                               {"si", "J", boltzmann_J_K},
                               {"gromacs", "kJ/mol", gas_constant_kJ_mol_K},
                               {"electron", "a.u.", boltzmann_J_K / 4.3597447222071e-18},
                               {temperature, "K", 1}};

const Units& units_named(std::string_view name) {
  const auto* units = std::ranges::find(all_units, name, &Units::name);
  if (units != std::end(all_units)) return *units;
  throw InputError(
      fmt::format("--units: unknown {}; the choices are {}", excerpt(name), energy_units()));
}

/// One of the choices, a unit that is none of them, or empty.
std::string stated_units(const EngineOutput& file, std::size_t column) {
  constexpr std::string_view temperatures[] = {"temp", temperature, "kinetic_temperature"};
  if (Heading(file.table.header()[column]).is_one_of(temperatures)) return std::string(temperature);
  const std::string unit = unit_of(file, column);
  const auto* units = std::ranges::find(all_units, unit, &Units::in_headings);
  if (units != std::end(all_units)) return std::string(units->name);
  return unit.empty() ? file.conditions.units : unit;
}

const Units& chosen_units(std::span<const EngineOutput> files, std::span<const std::size_t> columns,
                          const GammaRequest& request, std::vector<std::string>& notes) {
  const std::string stated = stated_units(files[0], columns[0]);
  const std::string start = fmt::format("{}: column {}", files[0].table.source(),
                                        excerpt(files[0].table.column_label(columns[0])));
  const bool is_choice = std::ranges::count(all_units, stated, &Units::name) > 0;
  if (request.units) {
    if (is_choice && stated != *request.units) {
      notes.push_back(fmt::format("{} seems to call for --units {}", start, stated));
    }
    return units_named(*request.units);
  }
  if (is_choice) {
    if (stated != "lj") notes.push_back(fmt::format("{} is read with --units {}", start, stated));
    return units_named(stated);
  }
  if (!stated.empty() && request.expected_temperature) {
    throw InputError(
        fmt::format("{}: Boltzmann's constant is not known in {}; give --units lj, "
                    "and kT as --expect",
                    start, excerpt(stated)));
  }
  notes.push_back(start + " is read with k = 1, so temperatures are kT; --units gives another k");
  return units_named("lj");
}

/// By how much the files' energies were divided.
double atoms_per_value(std::span<const EngineOutput> files, std::span<const std::size_t> columns,
                       const GammaRequest& request, std::vector<std::string>& notes) {
  const auto atoms_of = [&](std::size_t i) {
    return is_per_atom(files[i], columns[i]) ? files[i].conditions.atoms.value_or(0) : 1;
  };
  const std::string& source = files[0].table.source();
  for (std::size_t i = 1; i < files.size(); ++i) {
    if (atoms_of(i) == atoms_of(0)) continue;
    throw InputError(
        fmt::format("{} and {}: the energies are divided by different numbers of atoms", source,
                    files[i].table.source()));
  }
  const double atoms = atoms_of(0);
  if (atoms > 1) {
    notes.push_back(fmt::format("the temperatures are those of {} times the column", atoms));
  } else if (atoms < 1 && request.expected_temperature) {
    throw InputError(source +
                     ": the energy is per atom, and the file does not say of how many; "
                     "choose the column of temperatures");
  } else if (atoms < 1) {
    notes.emplace_back("the temperatures are too low by the number of atoms; their ratio holds");
  } else if (files[0].conditions.energies == Conditions::Energies::per_atom &&
             files[0].table.header()[columns[0]].find('_') == 1) {  // c_, f_ or v_
    notes.push_back(source +
                    ": LAMMPS prints extensive computes per atom here; this one is taken "
                    "as it stands");
  }
  return std::max(atoms, 1.0);
}

}  // namespace

std::string energy_units() {
  std::string names;
  for (const Units& units : all_units) names.append(names.empty() ? "" : ", ").append(units.name);
  return names;
}

void require_known_units(std::string_view units) { units_named(units); }

EnergyScale energy_scale_of(std::span<const EngineOutput> files,
                            std::span<const std::size_t> columns, const GammaRequest& request,
                            std::vector<std::string>& notes) {
  const Units& units = chosen_units(files, columns, request, notes);
  // A column of temperatures has its mean at T.
  const double scale = units.name == temperature
                           ? 1 / request.shape.value_or(1)
                           : units.boltzmann / atoms_per_value(files, columns, request, notes);
  return {std::string(units.name), scale};
}

}  // namespace sdpd::checking
