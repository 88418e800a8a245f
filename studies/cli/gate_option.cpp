#include "studies/cli/gate_option.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/run/gate.hpp"
#include "studies/harness/run/plugin_studies.hpp"
#include "studies/harness/verdicts/references.hpp"

namespace sdpd {
namespace {

/// Takes the integrator and its files from the gate. Returns whether that integrator exists.
bool take_integrator(const Gate& gate, GateArguments& call) {
  std::vector<Guard> guards = gate.guards;
  std::erase_if(guards, [&](const Guard& guard) {
    return call.options.engine ? !guard.engine
                               : call.named_scheme && guard.integrator != call.named_scheme;
  });
  std::set<std::string> names;
  for (const Guard& guard : guards) names.insert(guard.integrator);
  if (names.size() > 1 && !call.options.engine) {
    throw InputError(fmt::format("the gate {} guards {}; name one with --scheme",
                                 gate.folder.string(), fmt::join(names, ", ")));
  }
  for (const Guard& guard : guards) {
    if (!call.options.plugin) call.options.plugin = guard.plugin;
    if (!call.options.engine) call.options.engine = guard.engine;
  }
  if (names.empty()) return true;
  call.scheme = default_scheme;
  if (call.options.engine) return true;
  if (call.options.plugin) studies_of_plugin(*call.options.plugin);  // loads it
  if (std::ranges::count(scheme_names(), parts_of(*names.begin(), ":").front()) == 0) return false;
  call.scheme = *names.begin();
  return true;
}

/// Each guard, with the settings that the user typed over its own. A study that the user named runs
/// even without a guard.
std::vector<RunPart> parts_of_gate(const Gate& gate, const RunOptions& options,
                                   const GateArguments& call) {
  // The run's other settings are the defaults of the integrator's model.
  std::set<std::string> typed;
  for (const std::string& assignment : call.assignments)
    typed.insert(parts_of(assignment, "=").front());
  std::vector<RunPart> parts;
  for (const Study* study : options.studies) {
    std::set<std::pair<Tier, ParameterTexts>> runs;
    for (const Guard& guard : gate.of(options.dynamics.integrator->name(), study->name)) {
      const std::optional<Tier> tier = guard.tier();
      if (!tier || (!call.named_tiers.empty() && std::ranges::count(call.named_tiers, *tier) == 0))
        continue;
      ParameterTexts settings = settings_in(guard.run);
      for (const auto& [key, text] : options.settings) {
        if (typed.contains(key) || !settings.contains(key)) settings[key] = text;
      }
      runs.emplace(*tier, settings);
    }
    if (runs.empty() && options.selection == Selection::named)
      runs.emplace(options.tier, options.settings);
    for (const auto& [tier, settings] : runs) parts.push_back({study, tier, settings});
  }
  return parts;
}

}  // namespace

Option GateArguments::named_scheme_option() {
  Option option = scheme_option();
  option.receive = [this](const std::string& name) { named_scheme = scheme = name; };
  return option;
}

RunOptions GateArguments::resolve_with_gate(
    const Studies& offered, const std::optional<std::filesystem::path>& output_folder) const {
  if (!gate) return resolve(offered, output_folder);
  if (options.references || options.against)
    throw InputError("--gate goes with neither --references nor --against");
  if (kind_of_folder(*gate) != FolderKind::gate) {
    throw InputError(fmt::format("{} is no gate; name it with --references", gate->string()));
  }
  const Gate guarded = Gate::read(*gate);
  GateArguments call = *this;
  call.options.references = gate;
  const bool has_integrator = take_integrator(guarded, call);
  RunOptions resolved = call.resolve(offered, output_folder);
  if (has_integrator) resolved.parts = parts_of_gate(guarded, resolved, call);
  std::erase_if(resolved.studies, [&](const Study* study) {
    return std::ranges::count(resolved.parts, study, &RunPart::study) == 0;
  });
  for (const RunPart& part : resolved.parts) resolved.tier = std::max(resolved.tier, part.tier);
  return resolved;
}

}  // namespace sdpd
