#pragma once

#include <span>

#include "studies/harness/verdicts/checks.hpp"

// A verdict needs evidence.

namespace sdpd {

/// The one status of a planned measurement: judged, unless one of its runs was skipped, broke down
/// or shows nothing.
Standing standing_of(const Measurement& measurement, Outcomes outcomes);

/// Whatever their values, makes the checks on broken runs errors, and those on runs that show
/// nothing inconclusive.
void withhold_verdicts(Outcomes outcomes, std::span<const Measurement> measurements,
                       Judgement& judgement);

/// Adds to the skipped the essentials on which there is no check.
void note_unjudged_essentials(std::span<const Check> checks, Findings& findings);

}  // namespace sdpd
