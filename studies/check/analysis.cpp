#include "studies/check/analysis.hpp"
#include <cmath>
#include "studies/check/estimators/slow_mode.hpp"
#include "studies/harness/verdicts/checks.hpp"

namespace sdpd::checking {

void Analysis::expect(std::string quantity, Estimate measured, double expected, double tolerance) {
  if (is_barely_known(measured)) measured.degrees_of_freedom = 0;
  findings.measurements.push_back({.quantity = std::move(quantity),
                                   .estimate = measured,
                                   .theory = Theory{{expected}, {tolerance}}});
}

Results Analysis::results() const {
  return {.checks = judge_by_theory(findings.measurements, readout_miss_rate),
          .notes = findings.notes};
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
