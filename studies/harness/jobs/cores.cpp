#include "studies/harness/jobs/cores.hpp"
#include <sched.h>
#include <algorithm>
#include <cmath>
#include <fstream>
#include <string>
#include <thread>
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

/// Version 2 has both numbers in one file, and "max" for no limit. Version 1 has −1.
std::optional<double> quota_of(const std::filesystem::path& group) {
  double allowed = 0, period = 0;
  if (!(std::ifstream(group / "cpu.max") >> allowed >> period)) {
    std::ifstream(group / "cpu.cfs_quota_us") >> allowed;
    std::ifstream(group / "cpu.cfs_period_us") >> period;
  }
  return allowed > 0 && period > 0 ? std::optional(allowed / period) : std::nullopt;
}

}  // namespace

std::optional<double> cpu_quota(const std::filesystem::path& root) {
  std::optional<double> least;
  std::ifstream memberships(root / "proc/self/cgroup");
  for (std::string line; std::getline(memberships, line);) {
    // Such as "0::/a/b" or "3:cpu,cpuacct:/a/b".
    const std::vector<std::string> fields = parts_of(line, ":");
    if (fields.size() < 3 || !fields[2].starts_with('/')) continue;
    const bool is_unified = fields[1].empty();
    if (!is_unified && std::ranges::count(parts_of(fields[1], ","), "cpu") == 0) continue;
    // Every ancestor's limit holds too, and a container may see its own group at the top.
    std::filesystem::path group = root / "sys/fs/cgroup" / (is_unified ? "" : "cpu");
    for (const std::string& name : parts_of(line.substr(line.find('/')), "/")) {
      if (const auto quota = quota_of(group /= name))
        least = std::min(*quota, least.value_or(*quota));
    }
  }
  return least;
}

int available_cores() {
  cpu_set_t allowed;
  const double cores = ::sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? static_cast<unsigned>(CPU_COUNT(&allowed))
                           : std::thread::hardware_concurrency();
  return std::max(1, static_cast<int>(std::min(cores, std::ceil(cpu_quota("/").value_or(cores)))));
}

}  // namespace sdpd
