#include "studies/check/meaning.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "studies/check/formats/headings.hpp"
#include "studies/check/formats/lammps_units.hpp"
#include "studies/harness/statistics/estimate.hpp"

namespace sdpd::checking {
namespace {

constexpr std::string_view lammps_energies[] = {
    "KinEng", "PotEng", "TotEng", "Econserve", "Ecouple", "Enthalpy", "E_pair",  "E_mol",
    "E_vdwl", "E_coul", "E_long", "E_tail",    "E_bond",  "E_angle",  "E_dihed", "E_impro"};

}  // namespace

std::string unit_of(const EngineOutput& file, std::size_t column) {
  const Heading heading(file.table.header()[column]);
  const LammpsUnits* units = lammps_units(file.conditions.units);
  if (!heading.unit.empty() || units == nullptr) return heading.unit;
  if (heading.is_called("time")) return std::string(units->time);
  return std::string(heading.is_one_of(lammps_energies) ? units->energy : "");
}

bool is_per_atom(const EngineOutput& file, std::size_t column) {
  const Heading heading(file.table.header()[column]);
  return heading.name.ends_with("/n") ||
         (file.conditions.energies == Conditions::Energies::per_atom &&
          heading.is_one_of(lammps_energies));
}

double resolution_of(const Table& table, std::size_t column, std::span<const double> values) {
  const double printed = table.resolution(column);
  double largest = 0;
  for (const double value : values) {
    if (std::abs(value) > std::numeric_limits<float>::max()) return printed;
    if (std::abs(value - static_cast<float>(value)) > printed / 2) return printed;
    largest = std::max(largest, std::abs(value));
  }
  const auto single = static_cast<float>(largest);
  return std::max<double>(printed, single - std::nextafter(single, 0.0F));
}

std::vector<std::string> notes_on(const EngineOutput& file, std::size_t column) {
  std::vector<std::string> notes = file.notes;
  if (is_per_atom(file, column)) {
    const auto atoms = file.conditions.atoms;
    notes.push_back(fmt::format("{}: column {} is per atom{}", file.table.source(),
                                excerpt(file.table.column_label(column)),
                                atoms ? fmt::format(", of {}", *atoms) : ""));
  }
  return notes;
}

void note_hidden_scatter(const Table& table, std::size_t column, std::span<const double> values,
                         std::vector<std::string>& notes) {
  const double resolution = resolution_of(table, column, values);
  if (!(std::sqrt(variance_of(values)) < resolution / 3)) return;
  notes.push_back(fmt::format(
      "{}: column {} is printed to {:.2g}, which hides its scatter; if it is rounded, the mean may "
      "be off by half of that",
      table.source(), excerpt(table.column_label(column)), resolution));
}

}  // namespace sdpd::checking
