#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/fluids.hpp"

namespace sdpd::gamma_law {

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::gamma_law
