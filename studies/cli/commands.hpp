#pragma once

#include "studies/cli/command.hpp"
#include "studies/cli/programs.hpp"

namespace sdpd {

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
