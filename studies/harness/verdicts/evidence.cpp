#include "studies/harness/verdicts/evidence.hpp"

#include <algorithm>

namespace sdpd {

std::string doubt_about(const Measurement& measurement, Outcomes outcomes) {
  for (const std::size_t place : measurement.outcomes) {
    if (!outcomes[place].experiment.doubt.empty()) return outcomes[place].experiment.doubt;
  }
  return "";
}

void withhold_verdicts(Outcomes outcomes, std::span<const Measurement> measurements,
                       Judgement& judgement) {
  for (std::size_t k = 0; k < judgement.checks.size(); ++k) {
    const std::string doubt = doubt_about(measurements[judgement.measurement_of[k]], outcomes);
    if (doubt.empty()) continue;
    Check& check = judgement.checks[k];
    check.verdict = Verdict::inconclusive;
    check.role = Role::gating;
    check.explanation = doubt;
    check.causes.clear();
    check.diagnosis.clear();
    for (Check& other : judgement.checks) {
      if (&other == &check || other.follows == check.id) other.follows.clear();
    }
  }
}

void note_unjudged_essentials(std::span<const Check> checks, Findings& findings) {
  for (const Essential& essential : findings.essentials) {
    const auto judges_it = [&](const Check& check) {
      return std::ranges::count(essential.quantities, check.quantity) > 0;
    };
    if (std::ranges::any_of(checks, judges_it)) continue;
    add_skipped(findings.skipped, "no check could judge", essential.name, Omission::essential);
  }
}

}  // namespace sdpd
