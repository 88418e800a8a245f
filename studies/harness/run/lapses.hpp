#pragma once

#include <span>
#include <vector>

#include "studies/harness/run/gate.hpp"
#include "studies/harness/run/study_run.hpp"

namespace sdpd {

/// What the gate should have compared in this run and did not, each with its likely cause. Call it
/// once the studies are judged.
std::vector<Skipped> lapses_of(const Gate& gate, const RunOptions& options,
                               std::span<const StudyRun> studies);

}  // namespace sdpd
