#include "studies/harness/report/report.hpp"

#include <fmt/format.h>

#include <memory>
#include <set>

#include "studies/cli/run_arguments.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/run/shards.hpp"
#include "studies/harness/run/suite.hpp"
#include "studies/harness/verdicts/reference_file.hpp"

namespace sdpd {
namespace {

struct ReportCall : RunArguments {
  std::vector<std::filesystem::path> folders;
  std::optional<std::filesystem::path> chosen_out;
};

ExitStatus render_each(const ReportCall& call, const std::vector<Results>& runs) {
  for (const auto& folder : call.folders) require_room_for_report(folder);
  ExitStatus worst = ExitStatus::passed;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    for (const std::string& problem : render_report(runs[i], call.folders[i])) {
      fmt::print(stderr, "note: {}\n", problem);
    }
    call.print_verdicts(runs[i]);
    fmt::print("Report: {}\n", (call.folders[i] / "index.html").string());
    const ExitStatus status = exit_status(runs[i]);
    if (worst != ExitStatus::failed && status != ExitStatus::passed) worst = status;
  }
  return worst;
}

/// The shards hold the planned replicas. Any further rounds are simulated here.
ExitStatus join_shards(const ReportCall& call, const Studies& offered) {
  const RunOptions given = call.resolve(offered, call.out);
  const ShardSet shards(call.folders, given);
  RunOptions options = shards.options();
  if (given.references) options.references = given.references;
  require_renewable(
      call.out, rerun_commands(options),
      call.chosen_out ? Renewal::only_by_its_own_commands : Renewal::also_if_jobs_stay);
  Suite suite(options);
  JobPool pool(call.pool_options(given));
  const auto notes =
      shards.hand_over(suite, code_identity(given.plugin, *given.dynamics.integrator), pool);
  const FolderLock lock(call.out);
  Results results = suite.run(pool);
  results.notes.insert(results.notes.end(), notes.begin(), notes.end());
  return call.publish(results, command_for(options));
}

ExitStatus join_runs(const ReportCall& call, const std::vector<Results>& runs) {
  std::optional<std::size_t> renewed;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    std::error_code absent;
    if (std::filesystem::equivalent(call.folders[i], call.out, absent)) renewed = i;
  }
  const Results results = joined_results(runs, renewed);
  std::set<std::string> commands;
  for (const Check& check : results.checks) commands.insert(check.rerun_command);
  if (!renewed) require_renewable(call.out, commands, Renewal::only_by_its_own_commands);
  const FolderLock lock(call.out);
  return call.publish(results, results.provenance.command);
}

/// With today's names, unless the run may have had names of its own.
Results renamed(Results results) {
  const QuantityNames names = read_quantity_names(default_references());
  for (Check& check : results.checks) {
    const auto was_given = [&](const char* option) {
      return check.rerun_command.find(option) != std::string::npos;
    };
    if (!was_given(" --references ") && !was_given(" --plugin ")) name_check(check, names);
  }
  return results;
}

ExitStatus report_or_join(const ReportCall& call, const Studies& offered) {
  for (const auto& folder : call.folders) {
    if (std::error_code ignored; std::filesystem::exists(shard_file(folder), ignored)) {
      return join_shards(call, offered);
    }
  }
  // A bad folder stops the command before anything is written.
  std::vector<Results> runs;
  runs.reserve(call.folders.size());
  for (const auto& folder : call.folders) runs.push_back(renamed(read_results(folder)));
  return call.chosen_out ? join_runs(call, runs) : render_each(call, runs);
}

}  // namespace

Command report_command(const Studies& studies) {
  const auto call = std::make_shared<ReportCall>();
  return {.name = "report",
          .summary =
              "Rebuild a run's report without simulating, or join shards, or runs of other studies",
          .example = "sdpd report shard-1 shard-2 --out results",
          .options = {{"DIR...", "Output folders of `sdpd run`", into(call->folders)},
                      {"--out DIR", "Where to join the folders; sdpd-results for shards by default",
                       into(call->chosen_out)},
                      call->threads_option(),
                      call->plugin_option(),
                      call->engine_option(),
                      call->references_option(),
                      call->all_option()},
          .run = [call, studies] {
            call->out = call->chosen_out.value_or(call->out);
            return report_or_join(*call, studies);
          }};
}

}  // namespace sdpd
