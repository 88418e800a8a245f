#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "studies/cli/bisection.hpp"
#include "studies/cli/gate_option.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/ownership.hpp"
#include "studies/harness/jobs/cluster.hpp"
#include "studies/harness/jobs/forecast.hpp"
#include "studies/harness/jobs/progress.hpp"
#include "studies/harness/run/shards.hpp"
#include "studies/harness/run/suite.hpp"

namespace sdpd {
namespace {

struct RunCall : GateArguments {
  std::optional<Shard> shard;
  bool fail_fast = false;
  bool dry_run = false;
  bool prune = false, prune_all = false;
  bool bisect = false;
};

std::vector<Job> jobs_to_run(const Suite& suite, const std::optional<Shard>& shard) {
  if (!shard) return suite.jobs(Replicated::for_the_first_round);
  return dealt_to_shards(suite.jobs(Replicated::as_planned),
                         shard->count)[static_cast<std::size_t>(shard->index - 1)];
}

ExitStatus run_shard(const ShardRecord& record, Suite& suite, JobPool& pool,
                     const std::filesystem::path& folder) {
  write_shard_record(record, folder);
  suite.plan(pool);
  const std::vector<Job> jobs = jobs_to_run(suite, record.shard);
  pool.run(jobs, "shard " + record.shard.text());
  for (const std::string& note : pool.notes()) fmt::print("note: {}\n", note);
  ExitStatus status = ExitStatus::passed;
  for (const Job& job : jobs) {
    if (pool.result(job).stage != Stage::broken) continue;
    fmt::print("error: {}: {}\n", job_name(job), pool.result(job).breakdown);
    status = ExitStatus::failed;
  }
  fmt::print("Shard {} is in {}. For the verdicts, give every shard's folder to `sdpd report`.\n",
             record.shard.text(), folder.string());
  return status;
}

bool does_not_apply(const Skipped& skipped) {
  return skipped.omission == Status::does_not_apply && skipped.quantities.empty();
}

/// A run that went wrong, or left out a study, is no measure of which jobs are still wanted.
bool has_run_as_meant(const Results& results, const RunOptions& options) {
  const auto has_checks = [&](const Study* study) {
    return std::ranges::count(results.checks, study->name, &Check::study) > 0;
  };
  return std::ranges::all_of(options.studies, has_checks) &&
         std::ranges::count(results.checks, Verdict::error, &Check::verdict) == 0;
}

/// A forgotten option, such as the tier, must not cost hours of work.
void prune(const RunCall& call, const JobStore& store, const Integrator& integrator) {
  constexpr double most_lost_seconds = 60;
  const JobStore::Unused usable = store.unused_but_usable(integrator);
  const bool spares = !call.prune_all && usable.seconds > most_lost_seconds;
  if (spares) store.keep(usable);
  fmt::print("Pruned {} stored jobs that this run does not use.\n", store.prune());
  if (!spares) return;
  fmt::print(
      "Kept {} that other runs could still use, and that took {}. --prune-all deletes them too.\n",
      usable.names.size(), duration_text(usable.seconds));
}

/// For each figure or table that was asked for by its number, such as figure-5.
void say_where(const RunCall& call, const RunOptions& options, const Results& results) {
  for (const std::string& name : call.studies) {
    if (std::ranges::count(options.studies, name, &Study::name) > 0) continue;
    const auto is_it = [&](const auto& item) { return has_number(item.id, name); };
    const auto figure = std::ranges::find_if(results.figures, is_it);
    if (const auto table = std::ranges::find_if(results.tables, is_it);
        table != results.tables.end()) {
      fmt::print("{}: {}#{}\n", name, (call.out / "index.html").string(), table->id);
    } else if (figure != results.figures.end()) {
      const std::string stem =
          call.out / "figures" / unclaimed_id(figure->id, call.out / "figures");
      fmt::print("{}: {}.{}\n", name, stem, std::filesystem::exists(stem + ".svg") ? "svg" : "csv");
      if (!figure->shortfall.empty()) fmt::print("  {}\n", figure->shortfall);
    } else {
      fmt::print("note: {} was not made, as this run lacks the simulations that it shows\n", name);
    }
  }
}

ExitStatus run_studies(const RunCall& call, const Studies& offered) {
  if (call.shard && (call.fail_fast || call.options.replica_factor > 1)) {
    throw InputError(
        "--fail-fast and --replicas need verdicts, which a --shard cannot reach alone");
  }
  const bool prunes = call.prune || call.prune_all;
  if (prunes && (call.fail_fast || call.dry_run)) {
    throw InputError("--prune needs the whole run, to know which jobs to keep");
  }
  if (call.shard && call.gate)
    throw InputError("a --shard takes a gate with --references, not --gate");
  const RunOptions options =
      call.resolve_with_gate(offered, call.dry_run ? std::nullopt : std::optional(call.out));
  if (call.dry_run && options.studies.empty()) {
    fmt::print("The gate has nothing that can be run.\n");
    return ExitStatus::inconclusive;
  }
  Suite suite(options);

  PoolOptions pool_options = call.pool_options(options);
  const CodeIdentity identity = code_identity(options.plugin, *options.dynamics.integrator);

  std::optional<Cluster> cluster;
  if (call.shard ? may_share_a_shard(call.shard->count) : launched_as_rank()) {
    if (!cluster.emplace(identity, call.shard.value_or(Shard{}).text()).is_united())
      cluster.reset();
  }
  if (cluster) {
    if (!cluster->is_first_rank()) {
      std::vector<Job> expected = suite.jobs(Replicated::as_planned);
      std::ranges::move(suite.pilot_jobs(), std::back_inserter(expected));
      cluster->serve(expected);
      return ExitStatus::passed;
    }
    pool_options.remote_workers = cluster->workers();
    if (!pool_options.remote_workers.empty()) pool_options.threads = 1;
  }
  JobPool pool(pool_options);
  if (call.dry_run) {
    // The jobs depend on the pilot runs, but a dry run writes nothing.
    const JobStore& store = pool_options.store.value();
    JobPool unstored({.threads = call.threads, .commentary = Commentary::none});
    unstored.adopt(suite.pilot_jobs(), store);
    suite.plan(unstored);
    fmt::print("{} Inconclusive checks add more.\n",
               forecast(jobs_to_run(suite, call.shard), store, pool.workers()));
    return ExitStatus::passed;
  }

  require_replaceable(shard_file(call.out));
  if (!call.shard) require_renewable(call.out, rerun_commands(options), Renewal::also_if_jobs_stay);
  const FolderLock lock(call.out);
  ExitStatus status{};
  bool is_as_meant = false;
  if (call.shard) {
    status = run_shard({*call.shard, options, identity}, suite, pool, call.out);
    is_as_meant = status == ExitStatus::passed && !jobs_to_run(suite, call.shard).empty();
  } else {
    const Results results = suite.run(pool, call.fail_fast ? OnFailure::stop : OnFailure::go_on);
    std::filesystem::remove(shard_file(call.out));
    status = call.publish(results);
    say_where(call, options, results);
    if (results.checks.empty() && std::ranges::all_of(results.skipped, does_not_apply))
      fmt::print("{}.\n", no_study_applies);
    is_as_meant = has_run_as_meant(results, options);
  }
  if (prunes && is_as_meant) {
    prune(call, pool_options.store.value(), *options.dynamics.integrator);
  } else if (prunes) {
    fmt::print("Nothing was pruned, as a study of this run checked nothing or had an error.\n");
  }
  return status;
}

/// An error of sdpd itself, such as a full disk, says nothing of the commit.
ExitStatus run_for_bisection(const RunCall& call, const Studies& offered) {
  try {
    return run_studies(call, offered);
  } catch (const std::exception& error) {
    fmt::print(stderr, "sdpd: {}\n", error.what());
    return static_cast<ExitStatus>(untestable_commit);
  }
}

}  // namespace

Command run_command(const Studies& studies) {
  const auto call = std::make_shared<RunCall>();
  return {
      .name = "run",
      .summary = "Run studies, judge them and write a report",
      .example = "sdpd run gamma-law --tier ci --set K=5,20 --out results",
      .options = {call->studies_option(),
                  call->gate_option(
                      "Runs what this folder of `sdpd gate` guards, and compares with it"),
                  {"--tier NAME", call->tier_option().help,
                   [call](const std::string& name) {
                     call->options.tier = tier_called(name);
                     call->named_tiers = {call->options.tier};
                   }},
                  call->seed_option(),
                  call->threads_option(),
                  call->out_option(),
                  call->set_option(),
                  call->named_scheme_option(),
                  call->against_option(),
                  call->plugin_option(),
                  call->engine_option(),
                  call->references_option(),
                  call->all_option(),
                  {"--fail-fast", "Runs the cheapest study first, and stops at the first failure",
                   into(call->fail_fast)},
                  {"--replicas N", "Lets an inconclusive check have N times the usual replicas",
                   [call](const std::string& text) {
                     constexpr int factor_limit = 1000;
                     into(call->options.replica_factor)(text);
                     if (call->options.replica_factor > factor_limit)
                       throw InputError(
                           fmt::format("{} is past the limit of {}", text, factor_limit));
                   }},
                  {"--shard I/N", "Runs part I of N, counted from 1, for `sdpd report` to join",
                   [call](const std::string& text) { call->shard = shard_from(text); }},
                  {"--dry-run", "Lists the jobs and the expected time", into(call->dry_run)},
                  {"--prune", "Afterwards deletes the stored jobs that this run does not use",
                   into(call->prune)},
                  {"--prune-all", "The same, however long those jobs took", into(call->prune_all)},
                  {"--bisect", "For `git bisect run`: exits with 125 if there is no verdict",
                   into(call->bisect)}},
      .run = [call, studies] {
        return (call->bisect ? run_for_bisection : run_studies)(*call, studies);
      }};
}

int study_main(const Studies& studies, int argc, char** argv) {
  const Study& study = *studies.front();
  Command command = run_command(studies);
  command.name = fmt::format("sdpd-{}", study.name);
  command.summary = study.summary;
  command.example = command.name + " --tier ci --out results";
  command.options.erase(command.options.begin());
  return run_for_git(argc, argv, [&] { return execute(command, argc, argv); });
}

}  // namespace sdpd
