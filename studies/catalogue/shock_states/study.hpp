#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/piston/estimates.hpp"

namespace sdpd::shock_states {

/// This project's molecular dynamics, if the outcomes are of the paper's shock.
std::optional<ShockState> md_state(const Request& request, Outcomes outcomes);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::shock_states
