#include "studies/harness/run/lapses.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

Skipped lapse(std::string_view study, std::string cause, std::vector<std::string> missing) {
  return {std::move(cause), std::move(missing), std::string(study), Status::no_evidence};
}

/// Such as "quick/K=10, ci".
std::string listed(const std::vector<Guard>& guards, std::string Guard::*field) {
  std::set<std::string> distinct;
  for (const Guard& guard : guards) distinct.insert(guard.*field);
  return fmt::format("{}", fmt::join(distinct, ", "));
}

std::string why_empty(const std::filesystem::path& folder) {
  if (std::error_code ignored; !std::filesystem::exists(folder, ignored))
    return fmt::format("there is no folder {}. Was the gate checked in?", folder.string());
  if (std::filesystem::weakly_canonical(folder).filename() == "baselines")
    return fmt::format("{} is only a part of a gate. Name the folder above it", folder.string());
  return fmt::format("the gate {} is empty. Its files were lost, or `sdpd gate` has not filled it",
                     folder.string());
}

std::string why_not_guarded(const Gate& gate, const std::string& integrator) {
  const auto scheme_of = [](const std::string& name) { return name.substr(0, name.find(':')); };
  const bool has_variant = std::ranges::any_of(gate.guards, [&](const Guard& guard) {
    return scheme_of(guard.integrator) == scheme_of(integrator);
  });
  return fmt::format("the gate {} guards {}, and this run is of {}. The likely cause is a new {}",
                     gate.folder.string(), listed(gate.guards, &Guard::integrator), integrator,
                     has_variant ? "setting of the scheme" : "name");
}

void add_lost_rows(const Gate& gate, const Guard& guard, std::vector<Skipped>& all) {
  const auto file = gate.folder / reference_file_name(ReferenceKind::baseline, guard.study);
  const std::vector<std::string> lost = gate.lost_baselines(guard);
  if (lost.empty()) return;
  all.push_back(
      lapse(guard.study,
            fmt::format("{} lists baselines that {} lacks. The likely cause is a lost {}",
                        gate_file, file.string(), std::filesystem::exists(file) ? "row" : "file"),
            lost));
}

void add_lapses(const Gate& gate, const std::vector<Guard>& guards, const StudyRun& run,
                std::vector<Skipped>& all) {
  const std::string_view study = run.study().name;
  const std::string this_run = run_name(run.request().tier, run.request().settings);
  const std::size_t before = all.size();
  for (const Guard& guard : guards) {
    if (guard.source == Guard::Source::recorded) {
      add_lost_rows(gate, guard, all);
    } else if (guard.run == this_run && !run.lacking_baselines().empty()) {
      all.push_back(lapse(study,
                          "the gate lacks baselines that this run has always stored. The likely "
                          "cause is a lost row",
                          run.lacking_baselines()));
    }
  }
  const bool has_baselines =
      std::ranges::any_of(guards, [](const Guard& one) { return !one.baselines.empty(); });
  if (!run.applies()) {
    all.push_back(lapse(
        study, "the gate guards this study, which no longer applies to the code or the settings",
        {"its checks"}));
  } else if (has_baselines && all.size() == before &&
             run.references().due_in_the_folder().empty()) {
    all.push_back(lapse(study,
                        fmt::format("the gate has baselines for {}, and this run is {}. The likely "
                                    "cause is a new setting or tier",
                                    listed(guards, &Guard::run), this_run),
                        {"its baselines"}));
  }
}

}  // namespace

std::vector<Skipped> lapses_of(const Gate& gate, const RunOptions& options,
                               std::span<const StudyRun> studies) {
  const std::string integrator = options.against.value_or(options.dynamics.integrator->name());
  const std::vector<Guard> own = gate.of(integrator);
  if (studies.empty() && !gate.guards.empty()) {
    return {lapse(
        "gate",
        fmt::format("it guards {} at {}, and none of that can be run. The likely cause is a new "
                    "name or tier, or a {} that is "
                    "lost or was never written: repeat the command `sdpd gate` that made the gate",
                    listed(gate.guards, &Guard::integrator), listed(gate.guards, &Guard::run),
                    gate_file),
        {"any baseline"})};
  }
  if (own.empty()) {
    return {lapse("gate",
                  gate.guards.empty() ? why_empty(gate.folder) : why_not_guarded(gate, integrator),
                  {"any baseline"})};
  }
  std::vector<Skipped> all;
  std::vector<Guard> not_run = own;
  std::vector<std::string> unguarded;
  for (const StudyRun& run : studies) {
    const std::vector<Guard> guards = gate.of(integrator, run.study().name);
    if (!guards.empty()) add_lapses(gate, guards, run, all);
    if (guards.empty() && run.asks_for_baselines()) unguarded.emplace_back(run.study().name);
    std::erase_if(not_run, [&](const Guard& guard) { return guard.study == run.study().name; });
  }
  if (not_run.size() == own.size() && !unguarded.empty()) {
    all.push_back(lapse("gate",
                        fmt::format("the gate {} guards {}, and none of these. The likely cause is "
                                    "a new name or a lost file",
                                    gate.folder.string(), listed(own, &Guard::study)),
                        unguarded));
  }
  // A tier that the user named leaves out the others on purpose.
  std::erase_if(not_run, [&](const Guard& guard) {
    const Tier tier = guard.tier().value_or(options.tier);
    return tier != options.tier && std::ranges::count(options.parts, tier, &RunPart::tier) == 0;
  });
  if (options.selection == Selection::all && !not_run.empty()) {
    all.push_back(lapse("gate",
                        "it guards studies that did not run. The likely cause is a new name, or a "
                        "plugin that is not loaded",
                        parts_of(listed(not_run, &Guard::study), ",")));
  }
  const auto is_unrecorded = [](const Guard& guard) {
    return guard.source == Guard::Source::inferred && !guard.run.empty();
  };
  if (!options.parts.empty() && std::ranges::any_of(own, is_unrecorded)) {
    all.push_back(lapse("gate",
                        fmt::format("{} is lost, or older than some baselines. Restore it, or "
                                    "repeat the command `sdpd gate` that made them",
                                    gate_file),
                        {"what it guards"}));
  }
  return all;
}

}  // namespace sdpd
