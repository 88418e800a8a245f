#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/theory/gamma_law.hpp"

namespace sdpd::gamma_law {

inline GammaLaw law_of(const Case& state) { return {1.5 * (state.K - 1)}; }

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::gamma_law
