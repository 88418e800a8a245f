#pragma once

// The header for a plugin that writes a study as the built-in ones are written: a plan of runs,
// measurements with their references, and figures. examples/plugin/self_diffusion.cpp has one.
//
//   SDPD_PLUGIN { sdpd::add_study({.name = "mine", .plan = plan, .measure = measure}); }

#include <vector>

#include "engine/observables.hpp"
#include "engine/plugin.hpp"
#include "studies/harness/statistics/power_law.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd {

/// The program looks this up in the plugin.
extern "C" [[gnu::visibility("default")]] [[gnu::used]] inline void* sdpd_plugin_full_studies() {
  static std::vector<Study> studies;
  return &studies;
}

/// The study's texts and protocols must last as long as the plugin.
inline void add_study(Study study) {
  static_cast<std::vector<Study>*>(sdpd_plugin_full_studies())->push_back(std::move(study));
}

}  // namespace sdpd
