#pragma once

// The header for a plugin that brings a study of its own:
//
//   SDPD_PLUGIN { sdpd::add_study({.name = "mine", .averages = {...}}); }

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "engine/observables.hpp"
#include "engine/plugin.hpp"
#include "engine/simulation.hpp"

namespace sdpd {

/// Averages at equilibrium, each with a figure and a baseline. All is in reduced units. For any
/// other study, include studies/study.hpp.
struct PluginStudy {
  struct Average {
    std::string name;  ///< letters, digits and _
    /// Called every `thermo_every` steps, from several threads. The start-up is cut off.
    std::function<double(Simulation&)> sample;
    /// From the model that was asked for. Without it, only a baseline judges the average.
    std::function<double(const Model&)> expected;
    double tolerance;  ///< the smallest deviation that matters
    std::string law;   ///< where `expected` comes from
  };

  std::string name;
  std::string summary;
  /// As `--set` takes them, which overrides them. A list, such as "10,50", scans its key.
  std::map<std::string, std::string> settings;
  /// At the quick tier. Each higher tier has four times as many.
  int replicas = 4;
  /// Optionally changes the lattice start.
  std::function<void(Simulation&)> prepare;
  std::vector<Average> averages;
};

/// The program looks this up in the plugin.
extern "C" [[gnu::visibility("default")]] [[gnu::used]] inline void* sdpd_plugin_studies() {
  static std::vector<PluginStudy> studies;
  return &studies;
}

inline void add_study(PluginStudy study) {
  static_cast<std::vector<PluginStudy>*>(sdpd_plugin_studies())->push_back(std::move(study));
}

}  // namespace sdpd
