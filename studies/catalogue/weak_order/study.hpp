#pragma once

#include "studies/harness/statistics/fit.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd::weak_order {

/// One average's bias in percent, against the step.
std::vector<FitPoint> bias_of(Outcomes outcomes, std::string_view series);

/// In DPD's units, from its runs in a bath.
std::vector<FitPoint> dpd_pressures(Outcomes outcomes);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::weak_order
