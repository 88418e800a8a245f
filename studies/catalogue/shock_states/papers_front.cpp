// A hypothesis about the paper: behind a front that rings, its estimator picks slices far back,
// which makes the shock seem slow and cold. docs/differences.md states the reading.

#include <fmt/format.h>

#include <array>

#include "studies/catalogue/shock_states/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/protocols/low_sums.hpp"
#include "studies/protocols/piston/runs.hpp"

namespace sdpd::shock_states {
namespace {

/// One way to a column of Table II.
struct FrontReading {
  const char *quantity, *name;
  ShockQuantity column;
  double share;  ///< the tolerance, as the claims have it
  SpeedReading speed = SpeedReading::place_over_time;
};

constexpr std::array<FrontReading, 5> front_readings{
    {{"velocity", "Speed, as the mean of z/t", shock_quantities[0], 0.02},
     {"slope", "Speed, as the slope of z(t)", shock_quantities[0], 0.02, SpeedReading::slope},
     {"density", "Shocked density", shock_quantities[1], 0.02},
     {"pressure", "Shocked pressure", shock_quantities[2], 0.02},
     {"temperature", "Shocked temperature", shock_quantities[3], 0.03}}};

}  // namespace

void measure_papers_front(const Request& request, Outcomes all, Findings& findings) {
  ReportTable table{"table-papers-front",
                    "Table II by the paper's estimator of the front",
                    "A hypothesis about the paper, on which no verdict rests. The front is the one "
                    "of 100 slices whose velocity is nearest to half the piston's, and all the "
                    "fluid behind it counts as shocked. Errors are standard errors.",
                    {"Quantity", "K", "The paper", "By its estimator", "Off by (%)",
                     "With low sums too", "Off by (%)"}};
  for (const FrontReading& reading : front_readings) {
    const auto member = reading.column.member;
    const double scale = member == &ShockState::pressure ? 1e-9 : 1;
    const std::string unit = member == &ShockState::pressure ? "GPa" : reading.column.unit;
    for (const std::size_t low : places_of(all, low_sums_key)) {
      const double K = all[low].parameters().K;
      const auto plain = find_shock(main_runs(all), K, low_viscosity_Pa_s);
      if (!plain) continue;
      const auto stored =
          printed_value(request.printed, fmt::format("shock_{}", reading.column.name),
                        texts_of(all[*plain].parameters()));
      if (!stored) continue;
      const double printed = scale * *stored;
      std::vector<std::string>& row = table.rows.emplace_back(std::vector{
          fmt::format("{}, in {}", reading.name, unit), number_text(K), number_text(printed)});
      for (const std::size_t run : {*plain, low}) {
        const double counted =
            run == low && member == &ShockState::density ? 1 / low_sums_factor : 1;
        const Estimate value =
            scale * counted * (state_by_papers_front(all[run], reading.speed).*member);
        findings.measurements.push_back(
            {fmt::format("{}papers_front_{}", run == low ? "low_sums_" : "", reading.quantity),
             {run},
             unit,
             value,
             Theory{.value = {printed},
                    .tolerance = {reading.share * printed, "as for the printed value itself"},
                    .source = "the printed value",
                    .known_difference = tests_a_cause,
                    .against = "paper"}});
        row.push_back(plus_minus(value));
        row.push_back(fmt::format("{:+.1f}", 100 * (value.value / printed - 1)));
      }
    }
  }
  if (!table.rows.empty()) findings.tables.push_back(std::move(table));
}

}  // namespace sdpd::shock_states
