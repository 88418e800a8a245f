#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::lj_consistency {

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::lj_consistency
