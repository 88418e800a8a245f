#pragma once

#include <vector>

#include "studies/cli/command.hpp"

namespace sdpd {

struct Study;
using Studies = std::vector<const Study*>;

/// The `sdpd` program, offering these studies.
Command sdpd_command(const Studies& studies);

/// The program `sdpd-<name>`, which is `sdpd run` for its one study.
Command study_command(const Studies& studies);

// Each subcommand is defined in the file of its name, and listed in commands.cpp.

Command list_command(const Studies& studies);
Command run_command(const Studies& studies);
Command simulate_command();
Command gate_command(const Studies& studies);
Command baseline_command(const Studies& studies);
Command report_command(const Studies& studies);
Command compare_command();
Command timestep_command();
Command audit_command(const Studies& studies);
Command check_command();

}  // namespace sdpd
