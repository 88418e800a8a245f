#pragma once

#include <vector>

#include "studies/harness/study/findings.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd::invariants {

/// Gives each measurement the likely cause of its failure, unless it has one, and the checks whose
/// failure would explain it.
void name_causes(const Request& request, std::vector<Measurement>& measurements);

}  // namespace sdpd::invariants
