#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/run/run_options.hpp"

// A gate is a user's folder of baselines, with a file that says what they guard.

namespace sdpd {

/// One study of one integrator, at one tier and with one set of settings.
struct Guard {
  std::string integrator;
  std::string study;
  std::string run;  ///< as `run_name` gives it; empty for the first baselines, which name none
  std::vector<std::string>
      baselines;  ///< as `baseline_name` gives them; none if theory alone judges
  std::optional<std::filesystem::path> plugin, engine;
  /// A guard that gate.toml lacks is inferred from its baselines, as in a gate from before that
  /// file.
  enum class Source { recorded, inferred } source = Source::recorded;

  /// None for an empty `run`.
  std::optional<Tier> tier() const;
};

/// Such as "drift_rate/K=10".
std::string baseline_name(const ReferenceRow& row);

/// The sole right to change a folder of baselines, until this object or its process ends.
class FolderTurn {
 public:
  /// Creates the folder, and waits for any other writer. Throws InputError.
  explicit FolderTurn(const std::filesystem::path& folder);
  FolderTurn(const FolderTurn&) = delete;
  FolderTurn& operator=(const FolderTurn&) = delete;
  ~FolderTurn();

 private:
  int descriptor_ = -1;
};

struct Gate {
  std::filesystem::path folder;
  std::vector<Guard> guards;  ///< none if the folder is empty or missing

  /// Throws an InputError that names the file, the line and the cause.
  static Gate read(const std::filesystem::path& folder);

  /// The guards of one integrator, or of one of its studies.
  std::vector<Guard> of(const std::string& integrator, std::string_view study = "") const;

  /// The baselines that the guard lists and its file lacks.
  std::vector<std::string> lost_baselines(const Guard& guard) const;

  /// Adds the guard, or replaces the one of its integrator, study and run, and writes gate.toml.
  /// Hold a FolderTurn from before `read`.
  void record(const Guard& guard);
};

}  // namespace sdpd
