#pragma once

#include "studies/harness/verdicts/checks.hpp"

// A verdict needs evidence.

namespace sdpd {

/// Why the runs behind the measurement show nothing; empty if they may.
std::string doubt_about(const Measurement& measurement, Outcomes outcomes);

/// Makes the checks on such runs inconclusive, whatever their values.
void withhold_verdicts(Outcomes outcomes, std::span<const Measurement> measurements,
                       Judgement& judgement);

/// Adds to the skipped the essentials on which there is no check.
void note_unjudged_essentials(std::span<const Check> checks, Findings& findings);

}  // namespace sdpd
