#pragma once

#include <filesystem>

#include "studies/harness/case.hpp"
#include "studies/harness/results.hpp"

namespace sdpd {

/// The settings in a TOML file. Throws an InputError that names file, line and cause.
ParameterTexts read_case_file(const std::filesystem::path& file);

/// The paper's state point for the equation of state named, with the settings applied, validated.
Case case_with(const ParameterTexts& settings);

}  // namespace sdpd
