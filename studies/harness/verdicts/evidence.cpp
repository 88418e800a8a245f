#include "studies/harness/verdicts/evidence.hpp"

#include <algorithm>

namespace sdpd {

Standing standing_of(const Measurement& measurement, Outcomes outcomes) {
  for (const Status status :
       {Status::does_not_apply, Status::not_judged, Status::broken, Status::no_evidence}) {
    for (const std::size_t place : measurement.outcomes) {
      if (place < outcomes.size() && outcomes[place].standing.status == status)
        return outcomes[place].standing;
    }
  }
  return {};
}

void withhold_verdicts(Outcomes outcomes, std::span<const Measurement> measurements,
                       Judgement& judgement) {
  for (std::size_t k = 0; k < judgement.checks.size(); ++k) {
    const Standing standing = standing_of(measurements[judgement.measurement_of[k]], outcomes);
    Check& check = judgement.checks[k];
    if (standing.status == Status::broken) mark_as_error(check, standing.reason);
    if (standing.status != Status::no_evidence) continue;
    check.verdict = Verdict::inconclusive;
    check.role = Role::gating;
    check.explanation = standing.reason;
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
    add_skipped(findings.skipped, "a pass needs a check of each part of the dynamics",
                essential.name, Status::no_evidence);
  }
}

}  // namespace sdpd
