#include "studies/harness/run/run_options.hpp"

#include <fmt/format.h>
#include <sys/utsname.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <fstream>

#include "engine/instruction_set.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/build_info.hpp"
#include "studies/harness/run/plugin_studies.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd {
namespace {

std::string processor_name(const utsname& machine) {
  std::ifstream information("/proc/cpuinfo");
  for (std::string line; std::getline(information, line);) {
    if (line.starts_with("model name")) return parts_of(line, ":").back();
  }
  return machine.machine;
}

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%FT%TZ", ::gmtime_r(&now, &parts));
  return text.data();
}

}  // namespace

Scheme scheme_called(const std::string& name) {
  if (name.find(':') == std::string::npos) choose("scheme", name, scheme_names());
  try {
    return make_scheme(name);
  } catch (const std::exception& error) {
    throw InputError(fmt::format("the scheme {}: {}", name, error.what()));
  }
}

std::shared_ptr<const Integrator> integrator_called(const std::string& name,
                                                    const ParameterTexts& settings) {
  Case state;
  if (settings.contains("model")) apply_setting(state, "model", settings.at("model"));
  return built_in_integrator(scheme_called(name).name, state.model);
}

Request request_of(const RunOptions& options) {
  const std::string name = options.dynamics.integrator->name();
  if (options.against.value_or(name) != name) scheme_called(*options.against);
  Request request{.tier = options.tier,
                  .settings = options.settings,
                  .integrator = options.dynamics.integrator,
                  .reference_scheme = options.against.value_or(name)};
  // A bad value is refused even where no study reads its key.
  for (const auto& [key, text] : options.settings) {
    Case scratch;
    if (key == "cells") {
      apply_setting(scratch, key, text);
    } else {
      request.names(key, {});
    }
  }
  std::error_code ignored;
  // A named folder that is missing is a gate that guards nothing, which the run reports.
  if (!options.references && !std::filesystem::is_directory(default_references(), ignored)) {
    throw InputError(
        fmt::format("there is no folder of references at {}; name one with --references",
                    options.references_folder().string()));
  }
  return request;
}

std::vector<const Study*> studies_called(const std::vector<std::string>& names,
                                         std::vector<const Study*> offered,
                                         const std::optional<std::filesystem::path>& plugin) {
  if (plugin) {
    for (const Study* study : studies_of_plugin(*plugin)) {
      if (std::ranges::count(offered, study->name, &Study::name) != 0) {
        throw InputError(fmt::format("plugin {}: the study name '{}' is taken; rename it",
                                     plugin->string(), study->name));
      }
      offered.push_back(study);
    }
  }
  std::vector<std::string> choices;
  choices.reserve(offered.size());
  for (const Study* study : offered) choices.emplace_back(study->name);
  std::vector<const Study*> chosen;
  for (const Study* study : offered) {
    choices.insert(choices.end(), study->makes.begin(), study->makes.end());
    const auto calls_it = [&](const std::string& name) {
      if (std::ranges::count(offered, name, &Study::name) != 0) return name == study->name;
      return std::ranges::count(study->makes, name) != 0;
    };
    if (names.empty() || std::ranges::any_of(names, calls_it)) chosen.push_back(study);
  }
  for (const std::string& name : names) choose("study", name, choices);
  return chosen;
}

std::string command_for(const RunOptions& options) {
  std::vector<std::string> words = {"sdpd", "run"};
  for (const Study* study : options.studies) words.emplace_back(study->name);
  const auto add = [&](const std::string& option, const std::string& value) {
    words.insert(words.end(), {option, value});
  };
  add("--tier", name_of(options.tier));
  add("--seed", std::to_string(options.dynamics.seed));
  for (const auto& setting : options.settings) add("--set", settings_text({setting}));
  if (options.plugin) add("--plugin", *options.plugin);
  if (options.engine) {
    add("--engine", *options.engine);
  } else if (options.dynamics.integrator->name() != default_scheme) {
    add("--scheme", options.dynamics.integrator->name());
  }
  if (options.against) add("--against", *options.against);
  if (options.references) add("--references", *options.references);
  if (options.replica_factor > 1) add("--replicas", std::to_string(options.replica_factor));
  return shell_words(words);
}

std::vector<RunOptions> each_alone(const RunOptions& options) {
  std::vector<RunOptions> all;
  for (const auto& [study, tier, settings] : options.parts) {
    RunOptions& part = all.emplace_back(options);
    part.studies = {study};
    part.tier = tier;
    part.settings = settings;
    if (!options.engine) {
      part.dynamics.integrator = integrator_called(options.dynamics.integrator->name(), settings);
    }
  }
  if (!all.empty()) return all;
  for (const Study* study : options.studies) all.emplace_back(options).studies = {study};
  return all;
}

std::set<std::string> rerun_commands(const RunOptions& options) {
  std::set<std::string> commands;
  for (const RunOptions& alone : each_alone(options)) commands.insert(command_for(alone));
  return commands;
}

Provenance provenance_of(const RunOptions& options) {
  utsname machine{};
  ::uname(&machine);
  return {.command = command_for(options),
          .tier = name_of(options.tier),
          .scheme = options.dynamics.integrator->name(),
          .seed = options.dynamics.seed,
          .version = std::string(build_info().version),
          .commit = std::string(build_info().commit),
          .compiler = std::string(build_info().compiler),
          .processor = processor_name(machine),
          .instruction_set = instruction_set(),

          .started_utc = utc_now()};
}

}  // namespace sdpd
