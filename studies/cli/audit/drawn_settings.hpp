#pragma once

#include <cstdint>
#include <string>

#include "studies/harness/study/case.hpp"

namespace sdpd {

/// An ordinary use of one study that nobody chose. docs/verdicts.md states the ranges.
struct DrawnSetting {
  std::string study;
  std::string sound_scheme;
  std::string fault;  ///< a scheme of the plugin of faults, which the study should see
  ParameterTexts settings;
};

DrawnSetting drawn_setting(std::uint64_t seed);

}  // namespace sdpd
