#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// Which files a command may replace or delete: only those that sdpd wrote.

namespace sdpd {

/// Whether nothing has this name, or else a file of a report, figure, job or shard that some
/// release of sdpd wrote.
bool may_replace(const std::filesystem::path& file);

/// Throws an InputError that names the file, unless `may_replace` holds.
void require_replaceable(const std::filesystem::path& file);

/// For an output that no command renews, such as a trajectory. Throws an InputError if the path
/// holds any data. An empty file, a pipe and a device hold none.
void require_unused(const std::filesystem::path& file);

/// A figure's script with last lines by which `may_replace` knows whether a user has edited it, or
/// its data.
std::string sealed(std::string_view script, std::string_view data);

}  // namespace sdpd
