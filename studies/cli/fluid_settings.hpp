#pragma once

#include "studies/harness/study/case.hpp"

namespace sdpd {

/// The parameters that describe the fluid, and not the run's box, step or length.
inline ParameterTexts fluid_in(ParameterTexts parameters) {
  for (const char* key : {"cells", "dt", "steps", "thermo_every"}) parameters.erase(key);
  return parameters;
}

}  // namespace sdpd
