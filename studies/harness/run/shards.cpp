#include "studies/harness/run/shards.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

/// Equal for the shards of one run, wherever each machine keeps its files.
std::string run_of(const ShardRecord& record) {
  RunOptions options = record.options;
  options.plugin = options.engine = options.references = std::nullopt;
  return fmt::format("`{}` in {} shards", command_for(options), record.shard.count);
}

}  // namespace

std::vector<std::vector<Job>> dealt_to_shards(std::span<const Job> jobs, int count) {
  std::vector<std::vector<Job>> shares(static_cast<std::size_t>(count));
  std::vector<double> work(shares.size());
  for (const std::size_t i : longest_first(jobs)) {
    const auto lightest = static_cast<std::size_t>(std::ranges::min_element(work) - work.begin());
    work[lightest] += work_of(jobs[i]);
    shares[lightest].push_back(jobs[i]);
  }
  return shares;
}

ShardSet::ShardSet(const std::vector<std::filesystem::path>& folders, const RunOptions& given) {
  std::vector<std::string> problems;
  for (const std::filesystem::path& folder : folders) {
    if (std::error_code ignored; !std::filesystem::exists(shard_file(folder), ignored)) {
      problems.push_back(folder.string() + " holds no shard");
      continue;
    }
    const ShardRecord record = read_shard_record(folder, given);
    const auto [place, is_new] = shards_.try_emplace(record.shard.index, Entry{folder, record});
    for (const Entry* other :
         {&shards_.begin()->second, &shards_.rbegin()->second, &place->second}) {
      if (run_of(other->record) == run_of(record)) continue;
      throw InputError(fmt::format("{} is of {}, but {} is of {}", folder.string(), run_of(record),
                                   other->folder.string(), run_of(other->record)));
    }
    if (!is_new) {
      problems.push_back(fmt::format("shard {} is given twice, as {} and {}", record.shard.text(),
                                     place->second.folder.string(), folder.string()));
    }
  }
  const int count = shards_.empty() ? 1 : shards_.begin()->second.record.shard.count;
  for (int index = 1; index <= count; ++index) {
    if (shards_.contains(index)) continue;
    problems.push_back(fmt::format("shard {} is missing", Shard{index, count}.text()));
  }
  if (!problems.empty()) throw InputError(joined(problems, "; "));
}

std::string ShardSet::Entry::name() const {
  return fmt::format("shard {} in {}", record.shard.text(), folder.string());
}

void ShardSet::Entry::give(std::span<const Job> jobs, JobPool& pool,
                           std::vector<std::string>& problems) const {
  const std::size_t lacking = jobs.size() - pool.adopt(jobs, JobStore(folder, record.identity));
  if (lacking == 0) return;
  problems.push_back(fmt::format("{} lacks {} of its {} jobs: run it again to finish them", name(),
                                 lacking, jobs.size()));
}

std::vector<std::string> ShardSet::hand_over(Suite& suite, const CodeIdentity& identity,
                                             JobPool& pool) const {
  std::vector<std::string> problems, notes;
  for (const auto& [index, entry] : shards_) {
    const ShardRecord& record = entry.record;
    const std::string name = entry.name();
    if (record.identity.code != identity.code) {
      throw InputError(name + " was run by another build of sdpd");
    }
    if (record.identity.plugin != identity.plugin) {
      if (record.options.engine) {
        throw InputError(name + " was run with another version of the engine or the plugin");
      }
      throw InputError(fmt::format("{} was run with {}; --plugin must name the same file", name,
                                   record.options.plugin.value_or("no plugin").string()));
    }
    if (record.identity.instruction_set != identity.instruction_set) {
      notes.push_back(
          fmt::format("{} ran on {}, so its samples match this machine's only "
                      "statistically",
                      name, record.identity.instruction_set));
    }
  }

  // Every shard runs all the pilots.
  shards_.begin()->second.give(suite.pilot_jobs(), pool, problems);
  if (problems.empty()) {
    suite.plan(pool);
    const auto shares =
        dealt_to_shards(suite.jobs(Replicated::as_planned), static_cast<int>(shards_.size()));
    for (const auto& [index, entry] : shards_) {
      entry.give(shares[static_cast<std::size_t>(index - 1)], pool, problems);
    }
  }
  if (!problems.empty()) throw InputError(joined(problems, "; "));
  return notes;
}

}  // namespace sdpd
