#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::viscosity {

/// The time between samples.
inline double interval_of(const Case& state) {
  return state.dt * static_cast<double>(state.thermo_every);
}

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::viscosity
