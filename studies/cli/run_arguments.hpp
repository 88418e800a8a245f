#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "studies/cli/commands.hpp"
#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/jobs/output_folder.hpp"
#include "studies/harness/report/report.hpp"
#include "studies/harness/run/run_options.hpp"

// What the commands that run jobs have in common.

namespace sdpd {

/// Each `*_option` receives into this object, which must live as long as the command.
struct RunArguments {
  std::vector<std::string> studies;
  std::vector<std::string> assignments;
  std::optional<std::filesystem::path> case_file;
  std::string scheme{default_scheme};
  RunOptions options;  ///< `resolve` gives it its integrator
  int threads = available_cores();
  std::filesystem::path out = default_output_folder;
  Shown shown = Shown::summary;

  Option studies_option();
  Option case_option();
  Option tier_option();
  Option seed_option();
  Option set_option();
  Option scheme_option();
  Option against_option();
  Option plugin_option();
  Option engine_option();
  Option references_option();
  Option threads_option();
  Option out_option();
  Option all_option();

  /// Loads the plugin and the outside engine, and completes `options` with the studies and
  /// settings. The engine runs inside `output_folder`, or else among the temporary files.
  RunOptions resolve(const Studies& offered,
                     const std::optional<std::filesystem::path>& output_folder = {}) const;
  /// For a pool that keeps its jobs in the output folder. Hold a FolderLock while it runs.
  PoolOptions pool_options(const RunOptions& resolved) const;

  void print_verdicts(const Results& results) const;
  /// Prints the verdicts, writes the report into the output folder and gives the exit status.
  ExitStatus publish(Results results, const std::string& command = typed_command()) const;
};

}  // namespace sdpd
