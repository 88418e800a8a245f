#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::lj_consistency {

/// That of the paper, and of our molecular dynamics.
bool is_state_of_md(const Case& state);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::lj_consistency
