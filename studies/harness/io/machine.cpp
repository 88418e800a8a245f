#include "studies/harness/io/machine.hpp"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <string>
#include <thread>

#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

/// Version 2 has both numbers in one file, and "max" for no limit. Version 1 has −1.
std::optional<double> cores_of_group(const std::filesystem::path& group) {
  double allowed = 0, period = 0;
  if (!(std::ifstream(group / "cpu.max") >> allowed >> period)) {
    std::ifstream(group / "cpu.cfs_quota_us") >> allowed;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  return allowed > 0 && period > 0 ? std::optional(allowed / period) : std::nullopt;
}

std::optional<double> bytes_of_group(const std::filesystem::path& group) {
  for (const char* const name : {"memory.max", "memory.limit_in_bytes"}) {
    if (double bytes = 0; std::ifstream(group / name) >> bytes) return bytes;
  }
  return std::nullopt;
}

std::optional<double> least_quota(const std::filesystem::path& root, const std::string& controller,
                                  std::optional<double> (*quota_of)(const std::filesystem::path&)) {
  std::optional<double> least;
  std::ifstream memberships(root / "proc/self/cgroup");
  for (std::string line; std::getline(memberships, line);) {
    // Such as "0::/a/b" or "3:cpu,cpuacct:/a/b".
    const std::vector<std::string> fields = parts_of(line, ":");
    if (fields.size() < 3 || !fields[2].starts_with('/')) continue;
    const bool is_unified = fields[1].empty();
    if (!is_unified && std::ranges::count(parts_of(fields[1], ","), controller) == 0) continue;
    // Every ancestor's limit holds too, and a container may see its own group at the top.
    std::filesystem::path group = root / "sys/fs/cgroup" / (is_unified ? "" : controller);
    for (const std::string& name : parts_of(line.substr(line.find('/')), "/")) {
      if (const auto quota = quota_of(group /= name))
        least = std::min(*quota, least.value_or(*quota));
    }
  }
  return least;
}

}  // namespace

std::optional<double> cpu_quota(const std::filesystem::path& root) {
  return least_quota(root, "cpu", cores_of_group);
}

std::optional<double> memory_quota(const std::filesystem::path& root) {
  return least_quota(root, "memory", bytes_of_group);
}

double available_bytes() {
  static const double bytes = [] {
    const auto physical = static_cast<double>(::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE));
    rlimit addresses{RLIM_INFINITY, RLIM_INFINITY};
    ::getrlimit(RLIMIT_AS, &addresses);
    return std::min(
        {physical, static_cast<double>(addresses.rlim_cur), memory_quota("/").value_or(physical)});
  }();
  return bytes;
}

int available_cores() {
  cpu_set_t allowed;
  const double cores = ::sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? static_cast<unsigned>(CPU_COUNT(&allowed))
                           : std::thread::hardware_concurrency();
  return std::max(1, static_cast<int>(std::min(cores, std::ceil(cpu_quota("/").value_or(cores)))));
}

}  // namespace sdpd
