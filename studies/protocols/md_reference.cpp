#include "studies/protocols/md_reference.hpp"

#include "studies/harness/io/table.hpp"

#include <fmt/format.h>

#include "studies/harness/io/input_error.hpp"

namespace sdpd {
namespace {

Estimate estimate_in(const Table& table, std::string_view quantity) {
  for (std::size_t row = 0; row < table.rows(); ++row) {
    if (table.text(row, table.column("quantity")) != quantity) continue;
    const auto number = [&](std::string_view name) {
      return table.number(row, table.column(name));
    };
    const Estimate estimate{number("value"), number("std_error"), number("degrees_of_freedom")};
    if (estimate.std_error > 0 && estimate.degrees_of_freedom >= 1) return estimate;
    throw InputError(table.location(row) +
                     ": std_error must be positive and degrees_of_freedom at least 1");
  }
  throw InputError(fmt::format("{}: no row for the quantity {}", table.source(), quantity));
}

}  // namespace

void validate_md_tables(const Request& request) {
  if (request.tables.contains("md/equilibrium.csv")) md_equilibrium(request, "pressure");
  if (request.tables.contains("md/shock_state.csv")) {
    for (const char* quantity :
         {"shock_velocity", "shock_density", "shock_pressure", "shock_temperature", "shock_width"})
      md_shock(request, quantity);
  }
  if (request.tables.contains("md/shock_profile.csv")) md_shock_profile(request);
}

Estimate md_equilibrium(const Request& request, std::string_view quantity) {
  return estimate_in(request.table("md/equilibrium.csv"), quantity);
}

Estimate md_shock(const Request& request, std::string_view quantity) {
  return estimate_in(request.table("md/shock_state.csv"), quantity);
}

Theory md_theory(const Estimate& value, Tolerance tolerance, std::string claim) {
  return {.value = value,
          .tolerance = std::move(tolerance),
          .source = "this project's runs of LAMMPS",
          .claim = std::move(claim),
          .against = "molecular dynamics"};
}

MdProfile md_shock_profile(const Request& request) {
  const Table& table = request.table("md/shock_profile.csv");
  const auto numbers = [&](std::string_view name) { return table.numbers(table.column(name)); };
  return {numbers("z_nm"), numbers("density_kg_m3"), numbers("std_error")};
}

}  // namespace sdpd
