#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/jobs/job_store.hpp"
#include "studies/harness/run/run_options.hpp"

namespace sdpd {

/// One of `count` parts of a run, numbered from 1.
struct Shard {
  int index = 1;
  int count = 1;

  std::string text() const;
};

/// From "I/N". Throws InputError.
Shard shard_from(std::string_view text);

/// What a shard's folder says of itself.
struct ShardRecord {
  Shard shard;
  RunOptions options;
  CodeIdentity identity;
};

std::filesystem::path shard_file(const std::filesystem::path& folder);

void write_shard_record(const ShardRecord& record, const std::filesystem::path& folder);

/// `given` offers the studies, the plugin and the engine. Throws an InputError that names the file
/// and the cause.
ShardRecord read_shard_record(const std::filesystem::path& folder, const RunOptions& given);

}  // namespace sdpd
