#pragma once

#include "studies/cli/run_arguments.hpp"

namespace sdpd {

/// The arguments of a command that can take its integrator, studies, tiers and settings from a
/// gate.
struct GateArguments : RunArguments {
  std::optional<std::filesystem::path> gate;
  std::optional<std::string> named_scheme;
  std::vector<Tier> named_tiers;

  Option gate_option(const std::string& help) { return {"--gate DIR", help, into(gate)}; }

  /// Like `scheme_option`, but it also notes that the user chose the scheme.
  Option named_scheme_option();

  /// Like `resolve`. The gate gives whatever the command leaves open, as `parts`. If nothing of it
  /// can be run, there are no studies.
  RunOptions resolve_with_gate(const Studies& offered,
                               const std::optional<std::filesystem::path>& output_folder) const;
};

}  // namespace sdpd
