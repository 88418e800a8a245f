#pragma once

#include <string>
#include <utility>

#include "studies/harness/study/case.hpp"

namespace sdpd {

/// How a planned run or measurement ends.
enum class Status {
  does_not_apply,  ///< such as a law of energy in an isothermal code
  not_judged,      ///< it applies, and this run cannot judge it: a warning
  no_evidence,     ///< the same, where a pass would mean nothing without it: exit status 3
  broken,          ///< a run broke down: exit status 1
  judged,
};

/// A status with its reason.
struct Standing {
  Status status = Status::judged;
  std::string reason;
  ParameterTexts remedy;  ///< settings with which it could be judged, if any are known
};

inline Standing no_evidence(std::string reason, ParameterTexts remedy = {}) {
  return {Status::no_evidence, std::move(reason), std::move(remedy)};
}

/// Whether a run's distance from the continuum has a known bound, as at the paper's states.
enum class Bound { established, unknown };

}  // namespace sdpd
