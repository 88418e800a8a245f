#include "studies/harness/md_reference.hpp"

#include <fmt/core.h>

#include "studies/harness/input_error.hpp"
#include "studies/harness/judging/reference_file.hpp"
#include "studies/harness/tables/table.hpp"

namespace sdpd {
namespace {

Table md_table(const std::filesystem::path& references, std::string_view name) {
  const std::filesystem::path file = references / "md" / name;
  Table table = Table::read(file);
  require_version(table, file);
  return table;
}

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

Estimate md_equilibrium(const std::filesystem::path& references, std::string_view quantity) {
  return estimate_in(md_table(references, "equilibrium.csv"), quantity);
}

Estimate md_shock(const std::filesystem::path& references, std::string_view quantity) {
  return estimate_in(md_table(references, "shock_state.csv"), quantity);
}

MdProfile md_shock_profile(const std::filesystem::path& references) {
  const Table table = md_table(references, "shock_profile.csv");
  const auto numbers = [&](std::string_view name) { return table.numbers(table.column(name)); };
  return {numbers("z_nm"), numbers("density_kg_m3"), numbers("std_error")};
}

}  // namespace sdpd
