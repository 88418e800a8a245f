#pragma once

#include <string>

#include "studies/harness/study/case.hpp"

namespace sdpd {

/// The file parameters.txt of docs/contract.md, for a run from this state.
std::string parameters_text(const Case& parameters, System& start, NoiseKey key);

}  // namespace sdpd
