#pragma once

#include <filesystem>
#include <optional>

namespace sdpd {

/// The cores that this process may use: those that it may run on, within any CPU quota.
int available_cores();

/// The cores' worth of time that this process's control groups allow it, as a container's limit
/// does. `root` is the folder that holds proc/ and sys/.
std::optional<double> cpu_quota(const std::filesystem::path& root);

}  // namespace sdpd
