#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <vector>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/run/shard_record.hpp"
#include "studies/harness/run/suite.hpp"

namespace sdpd {

/// The jobs of each of `count` shards, with the work as even as longest-first dealing makes it.
std::vector<std::vector<Job>> dealt_to_shards(std::span<const Job> jobs, int count);

/// The folders of every shard of one run.
class ShardSet {
 public:
  /// Throws InputError if a shard is missing, given twice or of another run.
  ShardSet(const std::vector<std::filesystem::path>& folders, const RunOptions& given);

  const RunOptions& options() const { return shards_.begin()->second.record.options; }

  /// Gives the pool the shards' jobs, plans the suite from their pilot runs, and returns notes for
  /// the report. Throws InputError if a shard has not finished, or was run by other code than
  /// `identity`.
  std::vector<std::string> hand_over(Suite& suite, const CodeIdentity& identity,
                                     JobPool& pool) const;

 private:
  struct Entry {
    std::filesystem::path folder;
    ShardRecord record;

    std::string name() const;
    /// Adds to `problems` if a job has not ended.
    void give(std::span<const Job> jobs, JobPool& pool, std::vector<std::string>& problems) const;
  };

  std::map<int, Entry> shards_;
};

}  // namespace sdpd
