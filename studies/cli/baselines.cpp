// `sdpd gate` and `sdpd baseline update`: one operation, which keeps or renews what is stored.

#include "studies/harness/run/baselines.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <set>

#include "studies/cli/gate_option.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/forecast.hpp"
#include "studies/harness/run/gate.hpp"
#include "studies/harness/run/suite.hpp"

namespace sdpd {
namespace {

using Rows = std::vector<ReferenceRow>;

/// What becomes of the baselines that are stored already.
enum class Stored { kept, compared, renewed };

struct BaselineCall : GateArguments {
  bool write = false;
  bool dry_run = false;

  Option tiers_option(const char* usual) {
    return {"--tier NAME...", fmt::format("The tiers to serve; {} by default", usual),
            [this](const std::string& name) { named_tiers.push_back(tier_called(name)); }};
  }
  Option dry_run_option() {
    return {"--dry-run", "Lists the jobs and the expected time", into(dry_run)};
  }
};

/// An older file names the run with any default that was typed, which this takes out.
Rows stored_rows(const BaselineRun& run) {
  Rows rows = read_references(run.file(), ReferenceKind::baseline);
  for (ReferenceRow& row : rows) {
    if (row.origin.scheme != run.scheme() || run.typed_name() == run.name()) continue;
    if (std::erase(row.origin.tiers, run.typed_name()) > 0 && !is_made_for(row, run.name()))
      row.origin.tiers.push_back(run.name());
  }
  return rows;
}

Rows rows_of(const BaselineRun& run, Rows all) {
  std::erase_if(all, [&](const ReferenceRow& row) {
    return row.origin.scheme != run.scheme() || !is_made_for(row, run.name());
  });
  return all;
}

void refuse_if_unwritable(const std::filesystem::path& folder, const RunOptions& options) {
  // In a build folder, the references are a link to those of the source.
  if (!options.references && folder == installed_path("share/sdpd") / "reference_data") {
    throw InputError(fmt::format(
        "{} is part of the installation. Keep your baselines in a folder of your own: make it with "
        "`sdpd gate DIR`, and name it with --references",
        folder.string()));
  }
  if (::access(folder.c_str(), W_OK) != 0 && errno != ENOENT) {
    throw InputError(fmt::format("cannot write to {}; name a folder of your own", folder.string()));
  }
}

/// Every run that applies, planned. Bad input is refused here, before the work.
std::vector<BaselineRun> planned_runs(const std::vector<Tier>& tiers, RunOptions options,
                                      JobPool& pilots) {
  std::vector<RunOptions> all;
  for (RunOptions alone : each_alone(options)) {
    for (const Tier tier : options.parts.empty() ? tiers : std::vector{alone.tier}) {
      alone.tier = tier;
      all.push_back(alone);
    }
  }
  for (const Tier tier : options.parts.empty() ? tiers : std::vector{options.tier}) {
    options.tier = tier;
    const Suite refuses_bad_input(options);
  }
  std::vector<BaselineRun> runs;
  for (const RunOptions& alone : all) {
    if (!runs.emplace_back(*alone.studies.front(), alone, pilots).applies()) runs.pop_back();
  }
  return runs;
}

/// With the rows that are stored, where those are kept.
bool needs_no_jobs(const BaselineRun& run, Stored stored) {
  return stored == Stored::kept && !rows_of(run, stored_rows(run)).empty();
}

/// What the file holds once it has the fresh rows.
Rows with_fresh_rows(const BaselineRun& run, const Rows& before, const Rows& fresh, Stored stored) {
  if (stored == Stored::kept && !rows_of(run, before).empty()) return before;
  Rows after = run.merged(before, fresh);
  if (stored != Stored::kept) return after;
  // A stored row that serves this run too keeps its value.
  for (std::size_t i = 0; i < before.size(); ++i) {
    after[i].origin.tiers = std::exchange(after[i], before[i]).origin.tiers;
  }
  return after;
}

/// Another command may write to the folder while this one measures, so the file is read again.
void store(const BaselineRun& run, const Rows& fresh, Stored stored, const RunOptions& options) {
  const FolderTurn turn(run.folder());
  const Rows before = stored_rows(run), after = with_fresh_rows(run, before, fresh, stored);
  if (!baseline_changes(read_references(run.file(), ReferenceKind::baseline), after).empty()) {
    const bool exists = std::filesystem::exists(run.file());
    write_atomically(run.file(),
                     baseline_text(after, exists ? std::optional(read_reference_table(run.file()))
                                                 : std::nullopt));
  }
  const FolderKind kind = kind_of_folder(run.folder());
  const bool becomes_a_gate = kind == FolderKind::additions && stored == Stored::kept;
  if (!options.references || (kind != FolderKind::gate && !becomes_a_gate)) return;
  Gate gate = Gate::read(run.folder());
  Guard guard{run.scheme(),  std::string(run.study().name), run.name(), {}, options.plugin,
              options.engine};
  for (const ReferenceRow& row : rows_of(run, after)) guard.baselines.push_back(baseline_name(row));
  std::erase_if(gate.guards, [&](const Guard& old) {
    return old.integrator == guard.integrator && old.study == guard.study && old.run != guard.run &&
           old.run == run.typed_name();
  });
  gate.record(guard);
}

void say_what_was_stored(const BaselineRun& run, const Rows& fresh) {
  const std::size_t count = rows_of(run, stored_rows(run)).size();
  if (count == 0) {
    fmt::print("{}, {}: has no baselines; theory judges it\n", run.study().name, run.name());
  } else if (fresh.empty()) {
    fmt::print("{}, {}: kept its {} baselines\n", run.file().string(), run.name(), count);
  } else {
    fmt::print("{}, {}: stored {} baselines, of commit {}\n", run.file().string(), run.name(),
               count, fresh.front().origin.commit);
  }
  for (const ReferenceRow& row : fresh) {
    if (row.tolerance_reason != set_by_noise) continue;
    fmt::print("  {} at K = {} is noisy: it is {}, and only a change of over {:.2g} will show\n",
               row.quantity, row.parameters.at("K"), plus_minus(row.value), row.tolerance);
  }
}

/// Returns how many rows differ.
std::size_t say_changes(const std::filesystem::path& file, const Rows& before, const Rows& after) {
  const std::vector<std::string> lines = baseline_changes(before, after);
  if (before.empty() && after.empty()) {
    fmt::print("{}: nothing to store, as none of its measurements asks for a baseline\n",
               file.stem().string());
  } else {
    fmt::print("{}: {} of {} rows differ\n", file.string(), lines.size(),
               std::max(before.size(), after.size()));
  }
  for (const std::string& line : lines) fmt::print("{}\n", line);
  return lines.size();
}

void print_forecast(const BaselineCall& call, const RunOptions& options, Stored stored) {
  JobPool unstored({.threads = call.threads, .commentary = Commentary::none});
  std::vector<Job> jobs;
  std::set<std::string> names;
  for (const BaselineRun& run : planned_runs(call.named_tiers, options, unstored)) {
    for (const Job& job : needs_no_jobs(run, stored) ? std::vector<Job>() : run.jobs()) {
      if (names.insert(job_name(job)).second) jobs.push_back(job);
    }
  }
  fmt::print("{}\n", forecast(jobs, call.pool_options(options).store.value(), call.threads));
}

/// Today's values in place of lost ones could hide a regression.
void refuse_if_rows_are_lost(const Gate& gate) {
  for (const Guard& guard : gate.guards) {
    const std::vector<std::string> lost = gate.lost_baselines(guard);
    if (lost.empty()) continue;
    throw InputError(fmt::format(
        "the gate has lost baselines of {}: {}. Restore them, or measure them anew with: {}",
        guard.study, joined(lost, ", "),
        shell_words({"sdpd", "baseline", "update", guard.study, "--gate", gate.folder, "--scheme",
                     guard.integrator, "--write"})));
  }
}

std::string command_of_gate(const RunOptions& options) {
  const std::filesystem::path folder = options.references_folder();
  if (kind_of_folder(folder) != FolderKind::gate) return command_for(options);
  std::vector<std::string> words = {"sdpd", "run", "--gate", folder};
  const Gate gate = Gate::read(folder);
  const std::string integrator = options.dynamics.integrator->name();
  if (gate.of(integrator).size() < gate.guards.size())
    words.insert(words.end(), {"--scheme", integrator});
  return shell_words(words);
}

ExitStatus fill_gate(std::vector<BaselineRun>& runs, JobPool& pool, const RunOptions& options) {
  refuse_if_rows_are_lost(Gate::read(options.references_folder()));
  std::vector<Rows> fresh;
  fresh.reserve(runs.size());
  for (BaselineRun& run : runs)
    fresh.push_back(needs_no_jobs(run, Stored::kept) ? Rows() : run.measure(pool));
  const std::filesystem::path folder = options.references_folder();
  if (runs.empty() || (std::ranges::all_of(fresh, &Rows::empty) &&
                       Gate::read(folder).of(runs.front().scheme()).empty())) {
    fmt::print(
        "Nothing was stored, as these studies have no baselines for this code. Name none, to take "
        "all.\n");
    return ExitStatus::inconclusive;
  }
  for (std::size_t i = 0; i < runs.size(); ++i) {
    store(runs[i], fresh[i], Stored::kept, options);
    say_what_was_stored(runs[i], fresh[i]);
  }
  fmt::print("Check in {}. This command then fails if a result has changed:\n  {}\n",
             folder.string(), command_of_gate(options));
  return ExitStatus::passed;
}

ExitStatus update_baselines(std::vector<BaselineRun>& runs, JobPool& pool,
                            const RunOptions& options, Stored stored) {
  std::size_t changes = 0;
  for (auto run = runs.begin(); run != runs.end();) {
    const std::filesystem::path file = run->file();
    const Rows before = stored_rows(*run);
    Rows after = before;
    for (; run != runs.end() && run->file() == file; ++run) {
      const Rows fresh = run->measure(pool);
      after = run->merged(after, fresh);
      if (stored == Stored::renewed) store(*run, fresh, stored, options);
    }
    changes += say_changes(file, before, after);
  }
  if (changes > 0) {
    fmt::print("{}\n", stored == Stored::renewed
                           ? "Written."
                           : "Nothing was written. Add --write to store these rows; the "
                             "finished jobs are kept, so that takes no time.");
  }
  return ExitStatus::passed;
}

ExitStatus measure_baselines(const BaselineCall& call, const Studies& offered, Stored stored) {
  const RunOptions options =
      call.resolve_with_gate(offered, call.dry_run ? std::nullopt : std::optional(call.out));
  if (options.studies.empty())
    throw InputError("the gate has nothing that can be run; `sdpd run --gate` says why");
  for (const Study* study : options.studies) {
    if (stored != Stored::compared)
      refuse_if_unwritable(options.references_folder(*study), options);
  }
  if (call.dry_run) {
    print_forecast(call, options, stored);
    return ExitStatus::passed;
  }
  const FolderLock lock(call.out);
  JobPool pool(call.pool_options(options));
  std::vector<BaselineRun> runs = planned_runs(call.named_tiers, options, pool);
  const ExitStatus status = stored == Stored::kept ? fill_gate(runs, pool, options)
                                                   : update_baselines(runs, pool, options, stored);
  for (const std::string& note : pool.notes()) fmt::print("note: {}\n", note);
  return status;
}

}  // namespace

Command gate_command(const Studies& studies) {
  const auto call = std::make_shared<BaselineCall>();
  const auto receive_folder = [call, studies](const std::string& name) {
    if (std::ranges::count(studies, name, &Study::name) > 0) {
      throw InputError(
          fmt::format("{0} is a study. Name the folder first: sdpd gate DIR {0}", name));
    }
    into(call->options.references)(name);
  };
  return {.name = "gate",
          .summary = "Store your code's baselines in a folder of your own, to notice later changes",
          .example = "sdpd gate gate energy-drift --plugin build/libmine.so --scheme mine",
          .options = {{"DIR", "The folder, in your repository. No stored baseline is replaced",
                       receive_folder},
                      call->studies_option(),
                      call->tiers_option("quick"),
                      call->dry_run_option(),
                      call->threads_option(),
                      call->out_option(),
                      call->set_option(),
                      call->scheme_option(),
                      call->plugin_option(),
                      call->engine_option()},
          .run = [call, studies] {
            if (call->named_tiers.empty()) call->named_tiers = {Tier::quick};
            return measure_baselines(*call, studies, Stored::kept);
          }};
}

Command baseline_command(const Studies& studies) {
  const auto call = std::make_shared<BaselineCall>();
  const std::string example = "sdpd baseline update ideal-consistency --write";
  const auto update = [call, studies] {
    if (call->write && call->dry_run)
      throw InputError("--dry-run writes nothing; drop it or --write");
    if (const auto& folder = call->options.references;
        folder && !std::filesystem::is_directory(*folder))
      throw InputError(fmt::format("there is no folder of references at {}", folder->string()));
    if (call->named_tiers.empty() && !call->gate) call->named_tiers = {Tier::ci, Tier::quick};
    return measure_baselines(*call, studies, call->write ? Stored::renewed : Stored::compared);
  };
  return {.name = "baseline",
          .summary = "Maintain the stored long runs that tell whether anything changed",
          .example = example,
          .subcommands = {{.name = "update",
                           .summary = "Measure the baselines anew, and show what would change",
                           .example = example,
                           .options = {call->studies_option(),
                                       call->tiers_option("ci and quick"),
                                       {"--write", "Stores the changes", into(call->write)},
                                       call->dry_run_option(),
                                       call->seed_option(),
                                       call->threads_option(),
                                       call->out_option(),
                                       call->set_option(),
                                       call->named_scheme_option(),
                                       call->plugin_option(),
                                       call->engine_option(),
                                       call->references_option(),
                                       call->gate_option("Renews what this gate guards")},
                           .run = update}}};
}

}  // namespace sdpd
