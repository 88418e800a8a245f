#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "studies/harness/verdicts/verdict.hpp"

// Commands are plain data, so that the costly argument parser is compiled in one file only.

namespace sdpd {

/// Takes one value from the command line. An InputError from it gains the option's name.
using Receiver = std::function<void(const std::string&)>;

struct Option {
  /// As in a usage line: "--json", "--seed N", "--set KEY=VALUE...", "FILE", "[FILE]", "FILE..." or
  /// "[FILE...]". Dots allow several values and brackets none.
  std::string usage;
  std::string help;
  Receiver receive;
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  /// Called once the options are received. An InputError from it gives exit status 2.
  std::function<ExitStatus()> run;
  std::vector<Command> subcommands;  ///< in place of `run`
};

// Receivers that store into a variable, which must live as long as the command.
Receiver into(bool& flag);
Receiver into(std::string& text);
Receiver into(std::filesystem::path& path);
Receiver into(double& finite_number);
Receiver into(int& positive_count);
Receiver into(std::uint64_t& whole_number);

/// Throws InputError unless the text is a finite number above `least`.
double number_above(double least, const std::string& text);

template <class Target>
Receiver into_positive(Target& target) {
  return [&target](const std::string& text) { target = number_above(0, text); };
}

template <class T>
Receiver into(std::optional<T>& value) {
  return [&value](const std::string& text) { into(value.emplace())(text); };
}

template <class T>
Receiver into(std::vector<T>& values) {
  return [&values](const std::string& text) { into(values.emplace_back())(text); };
}

/// Parses the arguments, runs the chosen command and reports any error. Returns the exit status.
int execute(const Command& program, int argc, char** argv);

/// Throws InputError if a write to it has failed.
void flush_standard_output();

/// The running command as it was typed, quoted for a shell.
const std::string& typed_command();

}  // namespace sdpd
