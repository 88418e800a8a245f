#pragma once

#include <filesystem>

namespace sdpd {

/// A file that came with this program, given from the folder above bin/. The build tree has the
/// layout of an installation.
std::filesystem::path installed_path(const std::filesystem::path& relative);

}  // namespace sdpd
