#pragma once

#include <filesystem>
#include <optional>

// What this process may use of its machine.

namespace sdpd {

/// The cores that it may run on, within any CPU quota.
int available_cores();

/// The machine's memory, within the limits of a container, a batch job and `ulimit -v`.
double available_bytes();

/// The cores' worth of time that its control groups allow it, as a container's limit does. `root`
/// is the folder that holds proc/ and sys/.
std::optional<double> cpu_quota(const std::filesystem::path& root);

/// The same for the bytes of memory.
std::optional<double> memory_quota(const std::filesystem::path& root);

}  // namespace sdpd
