#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::viscosity {

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::viscosity
