#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "studies/harness/jobs/job.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/harness/verdicts/reference_file.hpp"

namespace sdpd {

/// A study with a tier and settings of its own, as a gate has them.
struct RunPart {
  const Study* study;
  Tier tier;
  ParameterTexts settings;
};

/// Whether the user named the studies, and so may have left out a part of a gate on purpose.
enum class Selection { named, all };

/// Everything that the checks of a run depend on.
struct RunOptions {
  std::vector<const Study*> studies;
  Tier tier = Tier::quick;
  ParameterTexts settings;
  Dynamics dynamics;
  std::optional<std::string> against;
  std::optional<std::filesystem::path> plugin;  ///< loaded by studies_called
  std::optional<std::filesystem::path> references;
  std::optional<std::filesystem::path> engine;  ///< the command behind the integrator, if any
  int plugin_studies = 0;                       ///< how many the plugin offers, chosen or not

  int replica_factor = 1;  ///< how many times the usual replicas an inconclusive check may get
  Selection selection = Selection::named;
  std::vector<RunPart> parts;  ///< if there are any, they run in place of the fields above

  std::filesystem::path references_folder() const {
    return references.value_or(default_references());
  }
  std::filesystem::path references_folder(const Study& study) const {
    return references || study.references.empty() ? references_folder()
                                                  : std::filesystem::path(study.references);
  }
};

/// The options of each study by itself, or of each part.
std::vector<RunOptions> each_alone(const RunOptions& options);

/// Throws InputError for an unknown scheme, or parameters that it refuses.
Scheme scheme_called(const std::string& name);
/// That scheme on the built-in engine, for the model that the settings name.
std::shared_ptr<const Integrator> integrator_called(const std::string& name,
                                                    const ParameterTexts& settings = {});

/// Throws InputError for an unknown scheme, a bad setting or a missing folder of references.
Request request_of(const RunOptions& options);

/// The studies of these names, or all if there are no names: in the order of `offered`, then the
/// plugin's. It loads the plugin.
std::vector<const Study*> studies_called(const std::vector<std::string>& names,
                                         std::vector<const Study*> offered,
                                         const std::optional<std::filesystem::path>& plugin);

/// The `sdpd run` command that has these options.
std::string command_for(const RunOptions& options);

/// That command for each study alone, as its checks give it.
std::set<std::string> rerun_commands(const RunOptions& options);

/// Of a run that starts now, on this machine. The wall time and threads are left to the caller.
Provenance provenance_of(const RunOptions& options);

}  // namespace sdpd
