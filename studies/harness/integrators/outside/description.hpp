#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/study/integrator.hpp"

namespace sdpd {

inline constexpr int engine_contract_version = 1;

/// What another program says of itself. docs/your-engine.md states the keys.
struct EngineDescription {
  std::string name;  ///< empty if it gives none
  std::string model = Case{}.model;
  std::vector<std::string> kernels, equations_of_state;
  std::vector<std::filesystem::path> files;
  bool has_walls = false, has_bulk_viscosity = false;
  bool has_conductivity = false, has_body_force = false;
  bool is_isothermal = false, has_noise = true, has_papers_equations = false;
  bool reports_temperature = false, reports_pressure = false, has_second_leg = false;
  bool serves = false;
  int digits = 17;  ///< that it computes with, at most
  double patience_s = 300;

  bool can(Ability ability) const;
};

/// The name of an engine that gives none: its command's, or its folder's for a command `run`.
std::string name_from(const std::filesystem::path& command);

/// Throws InputError, which starts with `source` and names the line or key.
EngineDescription parse_description(std::string_view text, const std::string& source);

}  // namespace sdpd
