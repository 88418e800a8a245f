#pragma once

#include <span>
#include <string>

#include "studies/harness/study/study.hpp"

// A hypothesis about the paper: its kernel W and its gradient were both about 3% too low. In
// reduced units such a run is one with the true kernel at a density that is lower by the same
// factor, so the engine needs no change. docs/differences.md has the argument.

namespace sdpd {

/// Table I's limit of the density, over the true density. Nothing else is fitted.
inline constexpr double low_sums_factor = 1116.0 / 1150;

/// Of the experiments that stand for low sums.
inline constexpr const char* low_sums_key = "low-sums";

/// Whether the runs are the paper's own, in scheme, size and states. Only those are followed by
/// runs that test a hypothesis about it.
bool tests_hypotheses(const Request& request, std::span<const Experiment> plan);

/// The run with the true kernel that equals `state` with low sums. Its speeds and its particles'
/// own densities, temperatures and pressures are those of `state`. What it counts in a volume, such
/// as mass or virial, is to be divided by the factor.
Case with_low_sums(Case state);

struct LowSumsPrediction {
  std::string quantity, name, unit;
  std::size_t outcome;  ///< the run that stands for low sums
  double printed;
  Tolerance tolerance;
  Estimate plain, predicted;  ///< with the true kernel, and with low sums
};

/// A check for each, which does not gate, and their rows of the report's table.
void add_low_sums(std::span<const LowSumsPrediction> predictions, Outcomes outcomes,
                  const std::string& table_id, const std::string& remark, Findings& findings);

}  // namespace sdpd
