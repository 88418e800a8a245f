#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/resource.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "engine/instruction_set.hpp"
#include "studies/cli/command.hpp"
#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/jobs/build_info.hpp"

namespace sdpd {
namespace {

std::string command_line;

bool strip(std::string& text, std::string_view part) {
  const std::size_t position = text.find(part);
  if (position == std::string::npos) return false;
  text.erase(position, part.size());
  return true;
}

void declare(CLI::App& app, const Option& option) {
  std::string usage = option.usage;
  const bool several = strip(usage, "...");
  const bool optional = strip(usage, "[") && strip(usage, "]");
  const std::size_t space = usage.find(' ');
  const std::string name = usage.substr(0, space);
  const bool positional = !name.starts_with('-');

  if (!positional && space == std::string::npos) {
    app.add_flag_callback(
           name, [&option] { option.receive(""); }, option.help)
        ->disable_flag_override();
    return;
  }
  const auto receive_all = [&option, name](const CLI::results_t& values) {
    try {
      for (const std::string& value : values) option.receive(value);
    } catch (const InputError& error) {
      throw InputError(fmt::format("{}: {}", name, error.what()));
    }
    return true;
  };
  CLI::Option* declared = app.add_option(name, CLI::callback_t(receive_all), option.help);
  if (several) declared->take_all();
  if (positional) {
    declared->required(!optional);
    if (several) declared->expected(1, -1)->allow_extra_args();
  } else {
    declared->type_name(usage.substr(space + 1));
  }
}

void declare(CLI::App& app, const Command& command) {
  app.footer("Example:\n  " + command.example);
  app.require_subcommand(0, 1);
  for (const Option& option : command.options) declare(app, option);
  for (const Command& subcommand : command.subcommands) {
    declare(*app.add_subcommand(subcommand.name, subcommand.summary), subcommand);
  }
}

/// The innermost command that the arguments have named, with the words that lead to it.
std::pair<const Command*, std::string> chosen_command(const CLI::App& app, const Command& command) {
  for (const Command& subcommand : command.subcommands) {
    if (!app.got_subcommand(subcommand.name)) continue;
    const auto [chosen, words] = chosen_command(*app.get_subcommand(subcommand.name), subcommand);
    return {chosen, command.name + " " + words};
  }
  return {&command, command.name};
}

InputError usage_error(const CLI::App& app, const Command& program, std::string_view problem) {
  const auto [command, words] = chosen_command(app, program);
  std::vector<std::string> names;
  for (const Command& subcommand : command->subcommands) names.push_back(subcommand.name);
  const std::string choices =
      names.empty() ? "" : fmt::format("The commands are: {}. ", fmt::join(names, ", "));
  return InputError(fmt::format("{}\n{}See `{} --help`.", problem, choices, words));
}

ExitStatus parse_and_run(const Command& program, int argc, char** argv) {
  CLI::App app(program.summary, program.name);
  app.set_version_flag(
      "--version", fmt::format("sdpd {} (commit {})", build_info().version, build_info().commit));
  declare(app, program);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& help_or_version) {
    app.exit(help_or_version);
    return ExitStatus::passed;
  } catch (const CLI::ParseError& error) {
    throw usage_error(app, program, error.what());
  }
  const Command& command = *chosen_command(app, program).first;
  if (!command.run) throw usage_error(app, program, "a command is needed");
  return command.run();
}

InputError output_error(std::error_code cause) {
  return InputError("cannot write to standard output: " + cause.message());
}

int complain(const std::exception& error, ExitStatus status) {
  std::fprintf(stderr, "sdpd: %s\n", error.what());
  return static_cast<int>(status);
}

}  // namespace

void flush_standard_output() {
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
    throw output_error({errno, std::generic_category()});
}

int execute(const Command& program, int argc, char** argv) {
  command_line = shell_words({argv, argv + argc});
  // A write past the limit on a file's size then fails, as on a full disk. Unlike SIG_IGN, a
  // handler is not passed on to an outside engine.
  std::signal(SIGXFSZ, [](int) {});
  try {
    if (const char* const name = std::getenv("SDPD_INSTRUCTIONS")) {
      choose("SDPD_INSTRUCTIONS", name, available_instruction_sets());
      use_instruction_set(name);
    }
    const ExitStatus status = parse_and_run(program, argc, argv);
    flush_standard_output();
    return static_cast<int>(status);
  } catch (const InputError& error) {
    return complain(error, ExitStatus::bad_input);
  } catch (const std::bad_alloc&) {
    rusage usage{};
    ::getrusage(RUSAGE_SELF, &usage);
    return complain(
        std::runtime_error(fmt::format("out of memory, with {} MB in use. Thin or split the input, "
                                       "use fewer --threads, or allow the program more memory",
                                       usage.ru_maxrss / 1000)),
        ExitStatus::failed);
  } catch (const std::system_error& error) {
    if (std::ferror(stdout) == 0) return complain(error, ExitStatus::failed);
    return complain(output_error(error.code()), ExitStatus::bad_input);  // thrown by fmt::print
  } catch (const std::exception& error) {
    return complain(error, ExitStatus::failed);
  }
}

const std::string& typed_command() { return command_line; }

}  // namespace sdpd
