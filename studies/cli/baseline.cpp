#include <fmt/format.h>
#include <unistd.h>

#include <memory>
#include <set>

#include "studies/cli/run_arguments.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/jobs/forecast.hpp"
#include "studies/harness/run/baselines.hpp"
#include "studies/harness/run/suite.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd {
namespace {

struct BaselineCall : RunArguments {
  std::vector<Tier> tiers;
  bool write = false;
  bool dry_run = false;
};

/// In a build folder, the references are a link to those of the source.
bool is_installed(const std::filesystem::path& references) {
  return references == installed_path("share/sdpd") / "reference_data";
}

void print_forecast(const BaselineCall& call, RunOptions options, const std::vector<Tier>& tiers) {
  JobPool unstored({.threads = call.threads, .commentary = Commentary::none});
  std::vector<Job> jobs;
  std::set<std::string> names;
  for (const Study* study : options.studies) {
    for (const Tier tier : tiers) {
      options.tier = tier;
      for (const Job& job : baseline_jobs(*study, options, unstored)) {
        if (names.insert(job_name(job)).second) jobs.push_back(job);
      }
    }
  }
  fmt::print("{}\n", forecast(jobs, call.pool_options(options).store.value(), call.threads));
}

ExitStatus update_baselines(const BaselineCall& call, const Studies& offered) {
  if (call.write && call.dry_run) throw InputError("--dry-run writes nothing; drop it or --write");
  RunOptions options = call.resolve(offered, call.dry_run ? std::nullopt : std::optional(call.out));
  const std::vector<Tier> tiers =
      call.tiers.empty() ? std::vector{Tier::ci, Tier::quick} : call.tiers;
  for (const Tier tier : tiers) {
    options.tier = tier;
    const Suite refuses_bad_input(options);
  }
  for (const Study* study : options.studies) {
    const std::filesystem::path folder = options.references_folder(*study);
    if (call.write && !options.references && is_installed(folder)) {
      throw InputError(
          fmt::format("{} is part of the installation. Keep your baselines in a folder of your "
                      "own: make it with "
                      "`sdpd gate DIR`, and name it with --references",
                      folder.string()));
    }
    if (call.write && ::access(folder.c_str(), W_OK) != 0 && errno != ENOENT) {
      throw InputError(fmt::format(
          "cannot write to {}; name a folder of your own with --references", folder.string()));
    }
  }
  if (call.dry_run) {
    print_forecast(call, options, tiers);
    return ExitStatus::passed;
  }
  const FolderLock lock(call.out);
  JobPool pool(call.pool_options(options));

  std::size_t changes = 0;
  for (const Study* study : options.studies) {
    const auto file = options.references_folder(*study) /
                      reference_file_name(ReferenceKind::baseline, study->name);
    const std::vector<ReferenceRow> before = read_references(file, ReferenceKind::baseline);
    std::vector<ReferenceRow> after = before;
    for (const Tier tier : tiers) {
      options.tier = tier;
      after = merged_baselines(after, measure_baselines(*study, options, pool), options);
    }
    const std::vector<std::string> lines = baseline_changes(before, after);
    if (before.empty() && after.empty()) {
      fmt::print("{}: nothing to store, as none of its measurements asks for a baseline\n",
                 study->name);
      continue;
    }
    fmt::print("{}: {} of {} rows differ\n", file.string(), lines.size(),
               std::max(before.size(), after.size()));
    for (const std::string& line : lines) fmt::print("{}\n", line);
    changes += lines.size();
    if (!call.write || lines.empty()) continue;
    if (after.empty()) {
      std::filesystem::remove(file);
    } else {
      write_atomically(file, baseline_text(after));
    }
  }
  for (const std::string& note : pool.notes()) fmt::print("note: {}\n", note);
  if (changes > 0) {
    fmt::print("{}\n", call.write ? "Written."
                                  : "Nothing was written. Add --write to store these rows; the "
                                    "finished jobs are kept, so that takes no time.");
  }
  return ExitStatus::passed;
}

}  // namespace

Command baseline_command(const Studies& studies) {
  const auto call = std::make_shared<BaselineCall>();
  const std::string example = "sdpd baseline update ideal-consistency --write";
  const Command update{
      .name = "update",
      .summary = "Measure the baselines anew, and show what would change",
      .example = example,
      .options = {call->studies_option(),
                  {"--tier NAME...", "The tiers to serve; ci and quick by default",
                   [call](const std::string& name) { call->tiers.push_back(tier_called(name)); }},
                  {"--write", "Stores the changes", into(call->write)},
                  {"--dry-run", "Lists the jobs and the expected time", into(call->dry_run)},
                  call->seed_option(),
                  call->threads_option(),
                  call->out_option(),
                  call->set_option(),
                  call->scheme_option(),
                  call->plugin_option(),
                  call->engine_option(),
                  call->references_option()},
      .run = [call, studies] { return update_baselines(*call, studies); }};
  return {.name = "baseline",
          .summary = "Maintain the stored long runs that tell whether anything changed",
          .example = example,
          .subcommands = {update}};
}

}  // namespace sdpd
