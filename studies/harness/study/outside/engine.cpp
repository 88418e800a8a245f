#include "studies/harness/study/outside/engine.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <map>

#include "engine/plugin.hpp"
#include "studies/harness/io/child_process.hpp"
#include "studies/harness/io/digest.hpp"
#include "studies/harness/io/files.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

namespace fs = std::filesystem;

std::map<std::string, OutsideEngine, std::less<>>& outside_engines() {
  static std::map<std::string, OutsideEngine, std::less<>> engines;
  return engines;
}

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
  constexpr std::size_t line_limit = 10'000;
  ChildProcess process(fs::temp_directory_path(),
                       std::chrono::duration<double>(EngineDescription{}.patience_s));
  std::string text;
  try {
    process.start(command, "describe");
    while (const auto line = process.next_line()) {
      text.append(*line) += '\n';
      if (process.lines_read() > line_limit) {
        throw InputError(fmt::format("past the limit of {} lines", line_limit));
      }
    }
    text += process.unfinished_line();
    if (!process.has_succeeded()) throw InputError(process.ending());
  } catch (const std::exception& error) {
    throw InputError(fmt::format("{}: {}{}", source, error.what(), process.last_words()));
  }
  return text;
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

/// No path counts, so shards may keep the program in different places.
std::string identity_of(const OutsideEngine& engine, const std::string& description) {
  std::string all;
  for (const std::string& line : parts_of(description, "\n")) {
    if (!line.starts_with("file")) all += line + '\n';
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

Scheme scheme_of(const EngineDescription& engine) {
  const Step refusal = [](System&, double) {
    throw std::logic_error("an outside engine takes only the steps of its own Simulation");
  };
  const bool is_silent = engine.noise == EngineDescription::NoiseKind::none;
  return {
      .name = engine.name,
      .steps = {refusal},
      .thermal_noise = is_silent ? ThermalNoise::absent : ThermalNoise::present,
      .equations = engine.has_papers_equations ? Scheme::Equations::papers : Scheme::Equations::own,
      .ensemble =
          engine.is_isothermal ? Scheme::Ensemble::isothermal : Scheme::Ensemble::constant_energy};
}

}  // namespace

bool OutsideEngine::has_changed() const { return stamp_of(files) != stamp; }

const OutsideEngine& add_outside_engine(const fs::path& command, const fs::path& workplace) {
  const fs::path program = executable_called(command);
  const std::string source = fmt::format("`{}`", shell_words({program, "describe"}));
  const std::string description = description_by(program, source);
  OutsideEngine engine{parse_description(description, source), program, workplace};
  for (fs::path& file : engine.files) file = program.parent_path() / file;
  engine.files.push_back(program);
  engine.stamp = stamp_of(engine.files);
  engine.identity = identity_of(engine, description);
  try {
    add_scheme(scheme_of(engine));
  } catch (const std::invalid_argument& error) {
    throw InputError(fmt::format("{}: {}", source, error.what()));
  }
  return outside_engines()[engine.name] = engine;
}

const OutsideEngine* outside_engine(std::string_view scheme) {
  const auto found = outside_engines().find(scheme);
  return found == outside_engines().end() ? nullptr : &found->second;
}

std::string engine_lack(std::string_view scheme, const Case& parameters) {
  const OutsideEngine* const engine = outside_engine(scheme);
  const std::string lack = engine != nullptr ? engine->lack_for(parameters) : "";
  return lack.empty() ? lack : fmt::format("the engine {} lacks {}", scheme, lack);
}

EngineFailure::EngineFailure(const std::string& message, Kind how, const OutsideEngine& engine,
                             std::shared_ptr<ChildProcess> process)
    : std::runtime_error(fmt::format("the engine {} failed {}", engine.name, message)),
      kind(how),
      engine_(&engine),
      process_(std::move(process)) {}

std::string EngineFailure::report() const {
  process_->keep_folder();
  return fmt::format("{}{}. To repeat it: {} && {}", what(), process_->last_words(),
                     shell_words({"cd", process_->folder()}),
                     shell_words({engine_->command, "run"}));
}

}  // namespace sdpd
