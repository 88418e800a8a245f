#pragma once

#include <filesystem>

#include "studies/harness/study/case.hpp"

namespace sdpd {

/// The settings in a TOML file. Throws an InputError that names file, line and cause.
ParameterTexts read_case_file(const std::filesystem::path& file);

}  // namespace sdpd
