#include "studies/harness/verdicts/verdict.hpp"

#include <cmath>

namespace sdpd {

Estimate Comparison::difference() const {
  Estimate excess = measured - reference;
  if (measured.degrees_of_freedom == 0) excess.degrees_of_freedom = 0;
  return excess;
}

double Comparison::deviation() const {
  const double above = measured.value - reference.value;
  if (relation == Relation::within) return std::abs(above);
  return relation == Relation::at_most ? above : -above;
}

Verdict judge(const Comparison& comparison, MissRate miss_rate) {
  const Estimate difference = comparison.difference();
  if (difference.degrees_of_freedom == 0) return Verdict::inconclusive;
  const double reach = half_width(difference, miss_rate);
  const double tolerance = comparison.tolerance;
  if (!std::isfinite(difference.value) || std::isnan(reach) || !std::isfinite(tolerance) ||
      tolerance < 0) {
    return Verdict::error;
  }
  const double deviation = comparison.deviation();
  if (deviation + reach <= tolerance) return Verdict::pass;
  return deviation - reach > tolerance ? Verdict::fail : Verdict::inconclusive;
}

ExitStatus exit_status(std::span<const Verdict> verdicts) {
  ExitStatus status = ExitStatus::passed;
  for (const Verdict verdict : verdicts) {
    if (verdict == Verdict::fail || verdict == Verdict::error) return ExitStatus::failed;
    if (verdict == Verdict::inconclusive) status = ExitStatus::inconclusive;
  }
  return status;
}

}  // namespace sdpd
