#pragma once

#include <filesystem>
#include <vector>

#include "studies/harness/study/study.hpp"

namespace sdpd {

/// Loads the plugin, and gives the studies that it adds. Throws InputError if that cannot be done.
std::vector<const Study*> studies_of_plugin(const std::filesystem::path& library);

}  // namespace sdpd
