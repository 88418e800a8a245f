#pragma once

#include <optional>
#include <span>

#include "studies/harness/verdicts/references.hpp"

namespace sdpd {

/// Sets the measurements that no baseline was made for beside the baselines of shorter runs. Those
/// cannot judge them, so this is a table and gates nothing. None if no measurement has such a one.
std::optional<ReportTable> baseline_agreement(const Study& study, const References& references,
                                              std::span<const Measurement> measurements,
                                              std::span<const Experiment> plan);

}  // namespace sdpd
