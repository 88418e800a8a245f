#include "studies/check/analysis.hpp"
#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include "studies/check/estimators/slow_mode.hpp"
#include "studies/harness/verdicts/checks.hpp"

namespace sdpd::checking {
namespace {

/// A result that is off by the number of atoms, or by the ratio of two units, is more likely
/// misread than wrong.
struct Misreading {
  std::string text;
  bool is_ruled_out;  ///< by what is known of the column
};

/// If `measured` is `expected` but for such a factor, within the relative `slack`.
std::optional<Misreading> misreading_of(const Column& column, double measured, double expected,
                                        double slack) {
  const double ratio = std::max(measured / expected, expected / measured);
  const auto is_near = [&](double factor) {
    return factor > 4 && std::abs(ratio / factor - 1) <= slack;
  };
  const auto off_by = [&](double factor, std::string_view what) {
    return fmt::format(
        "{}: the result is off by a factor of {:.5g}, which is {}. That is more often a misreading "
        "than physics",
        column.place(), factor, what);
  };
  const double count =
      column.divisor > 1 ? column.divisor : column.file->conditions.atoms.value_or(0);
  if (is_near(count))
    return {{off_by(count, "the number of atoms or molecules"), column.per.is_known()}};
  if (column.quantity == Quantity::temperature) return std::nullopt;
  const auto is_molecular = [](const UnitSystem& units) {
    return units.boltzmann > 1e-6 && units.name != "nano" && units.name != "lj";
  };
  for (const UnitSystem& own : unit_systems) {
    if (column.unit.is_known() ? &own != column.units() : !is_molecular(own)) continue;
    for (const UnitSystem& theirs : unit_systems) {
      const double factor =
          std::max(own.boltzmann / theirs.boltzmann, theirs.boltzmann / own.boltzmann);
      if (!is_molecular(theirs) || !is_near(factor)) continue;
      return {
          {off_by(factor, fmt::format("the ratio between {} and {}", own.energy, theirs.energy)),
           column.unit.is_known()}};
    }
  }
  const double power = std::pow(10, std::round(std::log10(ratio)));
  if (power >= 1000 && is_near(power))
    return {{off_by(power, "as between two units such as bar and GPa"), true}};
  return std::nullopt;
}

}  // namespace

void Analysis::expect(std::string quantity, Estimate measured, double expected, double tolerance,
                      const std::string& doubt) {
  if (!doubt.empty()) {
    withheld.push_back(findings.measurements.size());
    note_once(doubt);
  }
  if (!doubt.empty() || is_barely_known(measured)) measured.degrees_of_freedom = 0;
  findings.measurements.push_back({.quantity = std::move(quantity),
                                   .estimate = measured,
                                   .theory = Theory{{expected}, {tolerance}}});
}

void Analysis::withhold_verdicts(const std::string& doubt) {
  for (std::size_t i = 0; i < findings.measurements.size(); ++i) {
    withheld.push_back(i);
    findings.measurements[i].estimate.degrees_of_freedom = 0;
    note_once(doubt);
  }
}

std::string Analysis::cross_check(const Column& column, const Estimate& measured, double expected,
                                  double tolerance) {
  constexpr double widest_slack = 0.03;  // past this, a factor would match by chance
  if (std::abs(measured.value - expected) <= tolerance) return "";
  const double slack =
      std::abs(tolerance / expected) + std::abs(3 * measured.std_error / measured.value);
  const auto misreading =
      misreading_of(column, measured.value, expected, std::fmin(slack, widest_slack));
  if (!misreading) return "";
  note_once(misreading->text);
  if (misreading->is_ruled_out) return "";
  return column.place() +
         ": the file does not rule that out; --units and --divided-by say what the column holds";
}

void Analysis::state(std::string_view fact, std::span<const Column> columns,
                     const std::function<Fact<std::string>(const Column&)>& of) {
  std::vector<Listing>& listings = readout.listings;
  if (listings.empty() || listings.back().key != "meaning") listings.push_back({"meaning"});
  const bool all_agree = std::ranges::all_of(
      columns, [&](const Column& column) { return of(column) == of(columns.front()); });
  for (const Column& column : columns.first(all_agree ? 1 : columns.size())) {
    const auto [value, source] = of(column);
    const bool is_known = !source.empty();
    listings.back().records.push_back({{"fact", std::string(fact)},
                                       {"value", is_known ? value : "unknown"},
                                       {"source", std::string(is_known ? source : "none")},
                                       {"file", all_agree ? "all" : column.table().source()}});
  }
}

void Analysis::state_unit_and_normalisation(std::span<const Column> columns) {
  state("unit", columns, &Column::unit);
  state("normalisation", columns, [](const Column& column) {
    return Fact<std::string>{column.normalisation(), column.per.source};
  });
}

void Analysis::note_once(std::string note) {
  if (std::ranges::count(findings.notes, note) == 0) findings.notes.push_back(std::move(note));
}

Results Analysis::results() const {
  Results all{.checks = judge_by_theory(findings.measurements, readout_miss_rate),
              .notes = findings.notes};
  for (const std::size_t i : withheld)
    all.checks[i].explanation = "a verdict would rest on a guess: see the notes";
  return all;
}

bool is_barely_known(const Estimate& estimate) {
  return std::isinf(estimate.std_error) ||
         (estimate.std_error > 0 && estimate.degrees_of_freedom < least_trusted_freedom);
}

std::vector<double> thinned(std::span<const double> values) {
  constexpr std::size_t most_points = 2000;
  const std::size_t stride = values.size() / most_points + 1;
  std::vector<double> kept;
  for (std::size_t i = 0; i < values.size(); i += stride) kept.push_back(values[i]);
  return kept;
}

}  // namespace sdpd::checking
