#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <memory>
#include "studies/harness/jobs/job.hpp"
#include "studies/harness/jobs/job_files.hpp"

namespace sdpd {

/// Everything besides the job itself that its samples depend on.
struct CodeIdentity {
  std::string code;
  std::string instruction_set;
  std::string plugin;  ///< the digest of its file, or "none"; and that of an outside engine
  /// That of an outside engine. A job is reused only under its own, but shards and ranks may differ
  /// in it, so it is empty to accept any.
  std::string environment;

  /// Equal where the same code runs the job, on whichever instruction set.
  std::string text(const Job& job) const;
};

/// Of this program on this machine. Throws InputError if the plugin cannot be read.
CodeIdentity code_identity(const std::optional<std::filesystem::path>& plugin,
                           const Integrator& integrator);

/// The finished and paused jobs of one output folder. Several threads may use it.
class JobStore {
 public:
  JobStore(const std::filesystem::path& output_folder, CodeIdentity identity);

  struct Found {
    JobState state;      ///< waiting, unless a sound file was there
    std::string damage;  ///< a note, if the file was not sound
  };

  Found load(const Job& job) const;
  /// Throws InputError if the disk refuses, and leaves the job's earlier file as it was.
  void save(const Job& job, const JobState& state) const;

  struct Unused {
    std::vector<std::string> names;
    double seconds = 0;  ///< that they took
  };
  /// The jobs that this store has not used, except for those of an older build of this program, or
  /// of the same scheme's plugin or engine.
  Unused unused_but_usable(const Integrator& integrator) const;
  /// Spares them from `prune`.
  void keep(const Unused& jobs) const;
  /// Deletes the jobs that neither this store nor a copy of it has used, and returns their number.
  std::size_t prune() const { return files_->prune(); }

 private:
  std::string key_of(const Job& job) const;

  std::shared_ptr<JobFiles> files_;
  CodeIdentity identity_;
};

}  // namespace sdpd
