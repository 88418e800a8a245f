#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::lj_consistency {

constexpr std::string_view name = "lj-consistency";

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::lj_consistency
