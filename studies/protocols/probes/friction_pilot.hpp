#pragma once

#include "studies/harness/study/request.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd {

/// The pilots of a study of flows: they show whether the friction can give any bulk viscosity.
inline std::vector<Experiment> friction_pilots(const Request& request, const Case& state) {
  if (request.is_judged_as_the_papers()) return {};
  return {pair_viscosity_run(state)};
}

inline bool fixes_bulk_viscosity(const Request& request) {
  return !request.pilots.empty() && keeps_angular_momentum(request.pilots.front());
}

}  // namespace sdpd
