#include "studies/check/analysis.hpp"
#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include "studies/check/estimators/slow_mode.hpp"
#include "studies/harness/verdicts/checks.hpp"

namespace sdpd::checking {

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
