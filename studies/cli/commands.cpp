#include "studies/cli/commands.hpp"

#include "studies/cli/bisection.hpp"

namespace sdpd {

int sdpd_main(const Studies& studies, int argc, char** argv) {
  const Command program{
      .name = "sdpd",
      .summary = "Validation suite for energy-conserving Smoothed Dissipative Particle Dynamics",
      .example = "sdpd run --tier quick",
      .subcommands = {
          list_command(studies),
          run_command(studies),
          simulate_command(),
          gate_command(studies),
          baseline_command(studies),
          report_command(studies),
          compare_command(),
          timestep_command(),
          audit_command(studies),
          check_command(),
      }};
  return run_for_git(argc, argv, [&] { return execute(program, argc, argv); });
}

}  // namespace sdpd
