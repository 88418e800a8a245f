#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/study/integrator.hpp"

namespace sdpd {

inline constexpr int engine_contract_version = 1;

/// What another program says of itself. docs/contract.md states the keys.
struct EngineDescription {
  /// A random force that is `carried` also acts in the next step, as in velocity Verlet.
  enum class NoiseKind { fresh, carried, none };

  std::string name, model = Case{}.model;
  std::vector<std::string> kernels, equations_of_state;
  std::vector<std::filesystem::path> files;
  bool has_walls = false, has_bulk_viscosity = false;
  bool has_conductivity = false, has_body_force = false;
  bool is_isothermal = false, repeats_noise = false, has_papers_equations = false;
  bool serves = false;
  NoiseKind noise = NoiseKind::fresh;
  int digits = 0;
  double patience_s = 300;

  bool can(Ability ability) const;
};

/// Throws InputError, which starts with `source` and names the line or key.
EngineDescription parse_description(std::string_view text, const std::string& source);

}  // namespace sdpd
