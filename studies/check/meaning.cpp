#include "studies/check/meaning.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/check/formats/headings.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd::checking {
namespace {

using enum Quantity;

constexpr std::string_view its_name = "its name";

constexpr std::pair<Quantity, std::string_view> known_names[] = {
    {temperature, "temp,temperature,kinetic_temperature,t_kin_K,t_int_K"},
    {kinetic_energy, "KinEng,ke,Kinetic En.,kinetic_energy,Kin.,Ekin,Ekin/N,kinetic_md"},
    {other_part,
     "PotEng,pe,Potential,potential_energy,Pot.,Epot,Epot/N,internal_energy,Ecouple,"
     "epair,E_pair,E_mol,E_vdwl,E_coul,E_long,E_tail,E_bond,E_angle,E_dihed,E_impro,Enthalpy"},
    {total_energy, "TotEng,etotal,total_energy,E_tot,Etot,Etot/N,energy"},
    {conserved_energy, "Econserve,Conserved En.,Cons Qty,conserved"}};

std::string usual_name(const EngineOutput& file, std::size_t column) {
  const std::string& heading = file.table.header()[column];
  const auto usual = file.conditions.usual_names.find(heading);
  return usual != file.conditions.usual_names.end() ? usual->second : heading;
}

Quantity quantity_of(const EngineOutput& file, std::size_t column) {
  const std::string name = usual_name(file, column);
  const Heading heading(name);
  for (const auto& [quantity, names] : known_names) {
    for (const std::string& known : parts_of(names, ",")) {
      if (heading.is_called(known)) return quantity;
    }
  }
  // GROMACS names the temperature of a group T-Protein.
  const bool is_in_kelvin =
      (heading.unit.empty() ? file.conditions.axis_unit : heading.unit) == "K";
  return is_in_kelvin || name.starts_with("T-") ? temperature : other;
}

Fact<std::string> unit_in_file(const Column& column, const Stated& stated) {
  const Conditions& conditions = column.file->conditions;
  const std::string own = Heading(column.table().header()[column.index]).unit;
  if (!own.empty()) return {own, "its heading"};
  const UnitSystem* units = unit_system(conditions.units.value);
  if (units != nullptr && column.quantity == temperature) {
    return {units->name == "lj" ? "epsilon/k" : "K", conditions.units.source};
  }
  if (!conditions.axis_unit.empty()) return {conditions.axis_unit, "the axis label"};
  if (units == nullptr) return {};
  const bool is_energy = stated.is_energy || column.quantity != other;
  return {is_energy ? std::string(units->energy) : fmt::format("as in {} units", units->name),
          conditions.units.source};
}

Fact<Per> normalisation_in_file(const Column& column) {
  const EngineOutput& file = *column.file;
  const Heading heading(column.table().header()[column.index]);
  if (heading.name.ends_with("/n")) return {Per::atom, "its heading"};
  if (!file.frame_starts.empty() && file.frame_starts.size() < file.table.rows()) {
    return {Per::row, "the format"};
  }
  if (column.quantity == temperature) return {Per::system, its_name};
  // A program divides the energies that it knows as such, and GROMACS not even its conserved one.
  const Fact<Per> per = file.conditions.energies_per;
  const bool may_be_exempt = column.quantity == other ||
                             (column.quantity == conserved_energy && per.value == Per::molecule);
  return may_be_exempt ? Fact<Per>() : per;
}

double divisor_of(Per per, const Conditions& conditions) {
  if (per == Per::atom) return conditions.atoms.value_or(0);
  return per == Per::molecule ? conditions.molecules.value_or(0) : 1;
}

/// The kinetic energy over the temperature, if the file has both and they are proportional.
std::optional<double> kinetic_per_temperature(const Column& column) {
  constexpr std::size_t most_columns = 1000, rows_compared = 20;
  const Table& table = column.table();
  std::optional<std::size_t> energy, partner;
  for (std::size_t i = std::min(table.header().size(), most_columns); i-- > 0;) {
    const Quantity quantity = quantity_of(*column.file, i);
    if (quantity == kinetic_energy && energy != column.index) energy = i;
    if (quantity == temperature || table.header()[i] == "T") partner = i;
  }
  if (!energy || !partner) return std::nullopt;
  std::vector<double> ratios;
  for (std::size_t row = 0; row < table.rows(); row += table.rows() / rows_compared + 1) {
    const double ratio = parse_number(table.text(row, *energy)).value_or(0) /
                         parse_number(table.text(row, *partner)).value_or(0);
    if (std::isnormal(ratio)) ratios.push_back(ratio);
  }
  if (ratios.empty() || std::ranges::max(ratios) > 1.01 * std::ranges::min(ratios))
    return std::nullopt;
  return ratios.back();
}

/// A kinetic energy is kT/2 for each degree of freedom, so a temperature beside it shows its unit
/// and its normalisation.
void cross_check(Column& column, const Stated& stated) {
  const Conditions& conditions = column.file->conditions;
  const auto ratio = kinetic_per_temperature(column);
  if (!ratio) return;
  std::vector<std::pair<const UnitSystem*, Per>> fits;
  const auto try_readings = [&](double freedom, double least_share) {
    for (const UnitSystem& units : unit_systems) {
      if (column.unit.is_known() ? &units != column.units() : units.name == "temperature") continue;
      for (const Per per : {Per::system, Per::atom, Per::molecule}) {
        if (column.per.is_known() && per != column.per.value) continue;
        const double divisor = column.per.is_known() ? column.divisor : divisor_of(per, conditions);
        const double share = 2 * *ratio * divisor / units.boltzmann / freedom;
        if (share > least_share && share < 1.03) fits.emplace_back(&units, per);
      }
    }
  };
  const bool has_shape = stated.shape && column.quantity == kinetic_energy;
  if (has_shape) try_readings(2 * stated.shape.value_or(0), 0.97);
  const bool fits_shape = !fits.empty();
  // Constraints and flat systems have fewer than three degrees of freedom an atom.
  if (!fits_shape && column.unit.is_known()) try_readings(3 * conditions.atoms.value_or(0), 0.3);
  if (fits.size() == 1) {
    constexpr std::string_view source = "the kinetic energy over the temperature";
    if (!column.unit.is_known()) column.unit = {std::string(fits[0].first->energy), source};
    if (!column.per.is_known()) {
      column.per = {fits[0].second, source};
      column.divisor = divisor_of(column.per.value, conditions);
    }
  }
  if (has_shape && !fits_shape && column.units() != nullptr && column.divisor > 0) {
    column.notes.push_back(fmt::format(
        "{}: as it is read, the temperature beside it implies {:.4g} degrees of freedom, not {:g}",
        column.place(), 2 * *ratio * column.divisor / column.units()->boltzmann,
        2 * stated.shape.value_or(0)));
  }
}

void find_conservation(Column& column) {
  const Conditions& conditions = column.file->conditions;
  if (column.quantity == total_energy && column.table().find_column("t_int_K")) {
    column.is_conserved = {true, "the format of sdpd simulate"};
  } else if (column.quantity == total_energy ||
             folded(usual_name(*column.file, column.index)) == "econserve") {
    const auto& leak =
        column.quantity == total_energy ? conditions.total_energy_leak : conditions.econserve_leak;
    column.is_conserved = {leak.value.empty(), leak.source};
    column.leak = leak.value;
  } else if (column.quantity != other) {
    column.is_conserved = {column.quantity == conserved_energy, its_name};
  }
}

}  // namespace

std::string energy_units() {
  std::vector<std::string> names;
  for (const UnitSystem& units : unit_systems) names.emplace_back(units.name);
  return joined(names, ", ");
}

Column::Column(const EngineOutput& of_file, std::size_t at_index, const Stated& stated)
    : file(&of_file),
      index(at_index),
      quantity(quantity_of(of_file, at_index)),
      notes(of_file.notes) {
  unit = unit_in_file(*this, stated);
  per = normalisation_in_file(*this);
  divisor = divisor_of(per.value, file->conditions);
  if (stated.units) {
    const UnitSystem* given = unit_system(*stated.units);
    if (given == nullptr) {
      throw InputError(fmt::format("--units: unknown {}; the choices are {}",
                                   excerpt(*stated.units), energy_units()));
    }
    if (quantity != temperature) {
      if (units() != nullptr && units() != given) {
        notes.push_back(fmt::format("{} seems to call for --units {}", place(), units()->name));
      }
      unit = {std::string(given->energy), "--units"};
    }
    if (given->name == "temperature") quantity = temperature;
  }
  if (stated.divisor) {
    divisor = *stated.divisor;
    per = {divisor == 1                        ? Per::system
           : divisor == file->conditions.atoms ? Per::atom
                                               : Per::molecule,
           "--divided-by"};
  }
  if (quantity != other && quantity != temperature && per.value != Per::row)
    cross_check(*this, stated);
  find_conservation(*this);
  if (stated.is_conserved) is_conserved = {true, "--conserved"};
}

std::string Column::title() const {
  const std::string& name = table().header().at(index);
  return name.empty() ? fmt::format("column {}", index + 1) : name;
}

std::string Column::place() const {
  return fmt::format("{}: column {}", table().source(), excerpt(table().column_label(index)));
}

std::string Column::normalisation() const {
  if (per.value == Per::row) return "per particle or bin";
  if (per.value == Per::system) return "not divided";
  return fmt::format("per {}, of {}", per.value == Per::atom ? "atom" : "molecule",
                     divisor > 0 ? number_text(divisor, 12) : "an unknown number");
}

}  // namespace sdpd::checking
