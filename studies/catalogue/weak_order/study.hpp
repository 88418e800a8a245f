#pragma once

#include "studies/harness/statistics/fit.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd::weak_order {

/// One average's bias in percent, against the step.
std::vector<FitPoint> bias_of(Outcomes outcomes, std::string_view series);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::weak_order
