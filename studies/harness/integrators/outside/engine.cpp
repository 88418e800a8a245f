#include "studies/harness/integrators/outside/engine.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cctype>
#include <cstdlib>
#include <set>

#include "studies/harness/integrators/outside/habits.hpp"
#include "studies/harness/integrators/outside/stepper.hpp"
#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

fs::path executable_called(fs::path command) {
  std::error_code ignored;
  const char* const search_path = std::getenv("PATH");
  if (!command.has_parent_path() && !fs::exists(command, ignored) && search_path != nullptr) {
    for (const fs::path folder : parts_of(search_path, ":")) {
      if (fs::is_regular_file(folder / command, ignored)) return fs::absolute(folder / command);
    }
  }
  if (fs::is_directory(command, ignored)) command /= "run";
  if (!fs::is_regular_file(command, ignored)) {
    throw InputError(fmt::format(
        "engine {}: there is no such file. Name one program; its arguments belong in a script",
        command.string()));
  }
  return fs::absolute(command);
}

std::string description_by(const fs::path& command, const std::string& source) {
  ChildProcess process(fs::temp_directory_path(),
                       std::chrono::duration<double>(EngineDescription{}.patience_s));
  try {
    process.start({command, "describe"});
    return process.whole_output();
  } catch (const std::exception& error) {
    throw InputError(fmt::format("{}: {}{}", source, error.what(), process.last_words()));
  }
}

std::string stamp_of(const std::vector<fs::path>& files) {
  std::string stamp;
  for (const fs::path& file : files) {
    std::error_code ignored;
    stamp += fmt::format("{} {} ", fs::file_size(file, ignored),
                         fs::last_write_time(file, ignored).time_since_epoch().count());
  }
  return stamp;
}

/// Of the variables whose names stand in the files. Paths and a batch system's own variables only
/// say where it runs.
std::string environment_of(const std::vector<fs::path>& files) {
  const auto is_of_a_name = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
  std::set<std::string_view> named;
  for (const fs::path& file : files) {
    const std::string bytes = ' ' + bytes_in(file).value_or("");
    for (char** entry = environ; *entry != nullptr; ++entry) {
      const std::string_view variable = *entry, name = variable.substr(0, variable.find('='));
      if (name.size() < 2 || variable.find("=/") == name.size() || name == "SHLVL" ||
          name.starts_with("SLURM_") || is_of_a_launcher(variable)) {
        continue;
      }
      for (std::size_t at = 0; (at = bytes.find(name, at + 1)) != std::string::npos;) {
        if (!is_of_a_name(bytes[at - 1]) && !is_of_a_name(bytes[at + name.size()]))
          named.insert(variable);
      }
    }
  }
  return fmt::format("{:016x}", digest(joined({named.begin(), named.end()}, "\n")));
}

/// No path counts, so shards may keep the program in different places.
std::string identity_of(const EngineDescription& engine, const std::string& description) {
  std::string all;
  for (const std::string& line : parts_of(description, "\n")) {
    if (!line.starts_with("file") && !line.starts_with("patience_s")) all += line + '\n';
  }
  for (const fs::path& file : engine.files) {
    const std::optional<std::string> bytes = bytes_in(file);
    if (!bytes) {
      throw InputError(fmt::format("engine {}: cannot read its file {}, or that is past 2 GiB",
                                   engine.name, file.string()));
    }
    all += fmt::format("{} ", digest(*bytes));
  }
  return fmt::format("{:016x}", digest(all));
}

}  // namespace

OutsideEngine::OutsideEngine(const fs::path& command, fs::path workplace, ParameterTexts settings)
    : command_(executable_called(command)),
      workplace_(std::move(workplace)),
      settings_(std::move(settings)) {
  const std::string source = fmt::format("`{}`", shell_words({command_, "describe"}));
  const std::string text = description_by(command_, source);
  description_ = parse_description(text, source);
  if (description_.name.empty()) description_.name = name_from(command_);
  // Results and baselines know an integrator by its name alone.
  if (is_scheme_name_taken(name())) {
    throw InputError(
        fmt::format("{}: the scheme name '{}' is taken; give another with name=", source, name()));
  }
  for (fs::path& file : description_.files) file = command_.parent_path() / file;
  description_.files.push_back(command_);
  stamp_ = stamp_of(description_.files);
  identity_ = identity_of(description_, text);
  environment_ = environment_of(description_.files);
}

OutsideEngine::OutsideEngine(const OutsideEngine& other)
    : Integrator(),
      command_(other.command_),
      workplace_(other.workplace_),
      description_(other.description_),
      stamp_(other.stamp_) {}

std::shared_ptr<ChildProcess> OutsideEngine::process() const {
  const std::lock_guard lock(mutex_);
  if (waiting_.empty()) {
    return std::make_shared<ChildProcess>(workplace_,
                                          std::chrono::duration<double>(description_.patience_s));
  }
  std::shared_ptr<ChildProcess> process = std::move(waiting_.back());
  waiting_.pop_back();
  return process;
}

void OutsideEngine::keep_waiting(std::shared_ptr<ChildProcess> process) const {
  const std::lock_guard lock(mutex_);
  waiting_.push_back(std::move(process));
}

bool OutsideEngine::has_changed() const { return stamp_of(description_.files) != stamp_; }

Habits OutsideEngine::habits() const {
  const std::lock_guard lock(measuring_);
  if (!habits_) {
    const OutsideEngine used(*this), unused(*this);
    habits_ = measure_habits(used, unused, settings_);
    for (const auto& process : used.waiting_) keep_waiting(process);
  }
  return *habits_;
}

Run OutsideEngine::start(const Case& parameters, const Configuration& state, NoiseKey key) const {
  if (const std::string lacking = lack(parameters); !lacking.empty()) {
    throw std::invalid_argument(lacking);
  }
  return {*this, std::make_unique<OutsideStepper>(*this, parameters, key),
          System(model(parameters), state, key), parameters.dt};
}

}  // namespace sdpd
