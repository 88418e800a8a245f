#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "studies/cli/run_arguments.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/run/baselines.hpp"
#include "studies/harness/run/suite.hpp"

namespace sdpd {
namespace {

struct GateCall : RunArguments {
  std::filesystem::path folder;
  std::vector<Tier> tiers;
};

/// Returns how many baselines the gate then has for this study, tier and settings.
std::size_t add_baselines(const Study& study, const RunOptions& options, JobPool& pool) {
  const auto file =
      options.references_folder() / reference_file_name(ReferenceKind::baseline, study.name);
  const std::vector<ReferenceRow> stored = read_references(file, ReferenceKind::baseline);
  const std::string run = run_name(options.tier, options.settings);
  const auto kept = std::ranges::count_if(stored, [&](const ReferenceRow& row) {
    return row.origin.scheme == options.dynamics.integrator->name() &&
           std::ranges::count(row.origin.tiers, run) > 0;
  });
  if (kept > 0) {
    fmt::print("{}, {}: kept its {} baselines\n", file.string(), run, kept);
    return static_cast<std::size_t>(kept);
  }
  const std::vector<ReferenceRow> fresh = measure_baselines(study, options, pool);
  if (fresh.empty()) {
    fmt::print("{}, {}: has no baselines; theory judges what applies\n", study.name, run);
    return 0;
  }
  // A stored row that serves this run too keeps its value.
  std::vector<ReferenceRow> all = merged_baselines(stored, fresh, options);
  for (std::size_t i = 0; i < stored.size(); ++i) {
    all[i].origin.tiers = std::exchange(all[i], stored[i]).origin.tiers;
  }
  write_atomically(file, baseline_text(all));
  fmt::print("{}, {}: stored {} baselines, of commit {}\n", file.string(), run, fresh.size(),
             fresh.front().origin.commit);
  for (const ReferenceRow& row : fresh) {
    if (row.tolerance_reason != set_by_noise) continue;
    fmt::print("  {} at K = {} is noisy: it is {}, and only a change of over {:.2g} will show\n",
               row.quantity, row.parameters.at("K"), plus_minus(row.value), row.tolerance);
  }
  return fresh.size();
}

ExitStatus set_up_gate(const GateCall& call, const Studies& offered) {
  RunOptions options = call.resolve(offered, call.out);
  const std::vector<Tier> tiers = call.tiers.empty() ? std::vector{Tier::quick} : call.tiers;
  for (const Tier tier : tiers) {
    options.tier = tier;
    const Suite refuses_bad_input(options);
  }
  const FolderLock lock(call.out);
  if (std::error_code error; std::filesystem::create_directories(call.folder, error), error) {
    throw InputError(fmt::format("cannot make {}: {}", call.folder.string(), error.message()));
  }
  options.references = call.folder;
  JobPool pool(call.pool_options(options));
  std::size_t baselines = 0;
  for (const Study* study : options.studies) {
    for (const Tier tier : tiers) {
      options.tier = tier;
      baselines += add_baselines(*study, options, pool);
    }
  }
  for (const std::string& note : pool.notes()) fmt::print("note: {}\n", note);
  if (baselines == 0) {
    fmt::print("Nothing was stored, so there is no gate.\n");
    return ExitStatus::inconclusive;
  }
  fmt::print("Check in {}. This command then fails if a result has changed:\n  {}\n",
             call.folder.string(), command_for(options));
  return ExitStatus::passed;
}

}  // namespace

Command gate_command(const Studies& studies) {
  const auto call = std::make_shared<GateCall>();
  const auto receive_folder = [call, studies](const std::string& name) {
    if (std::ranges::count(studies, name, &Study::name) > 0) {
      throw InputError(
          fmt::format("{0} is a study. Name the folder first: sdpd gate DIR {0}", name));
    }
    into(call->folder)(name);
  };
  return {
      .name = "gate",
      .summary = "Store your code's baselines in a folder of your own, to notice later changes",
      .example = "sdpd gate gate energy-drift --plugin build/libmine.so --scheme mine",
      .options = {{"DIR", "The folder, in your repository. No stored baseline is replaced",
                   receive_folder},
                  call->studies_option(),
                  {"--tier NAME...", "The tiers to serve; quick by default",
                   [call](const std::string& name) { call->tiers.push_back(tier_called(name)); }},
                  call->threads_option(),
                  call->out_option(),
                  call->set_option(),
                  call->scheme_option(),
                  call->plugin_option(),
                  call->engine_option()},
      .run = [call, studies] { return set_up_gate(*call, studies); }};
}

}  // namespace sdpd
