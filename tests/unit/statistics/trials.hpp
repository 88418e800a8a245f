#pragma once

#include <cstdlib>
#include <string>

namespace sdpd {

/// SDPD_TRIAL_FACTOR multiplies the usual number.
inline int trials(int usual) {
  const char* factor = std::getenv("SDPD_TRIAL_FACTOR");
  return usual * (factor == nullptr ? 1 : std::stoi(factor));
}

}  // namespace sdpd
