#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::shock_profiles {

struct Front {
  Case parameters;
  Estimate width;  ///< reduced
  Estimate overshoot;
  Estimate navier_stokes_width;  ///< reduced

  Estimate in_nm(const Estimate& length) const {
    return 1e9 * units_of(parameters).length_m() * length;
  }
};

std::vector<Front> fronts_of(Outcomes outcomes);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::shock_profiles
