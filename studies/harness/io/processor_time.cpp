#include "studies/harness/io/processor_time.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <ctime>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace sdpd {
namespace {

double seconds_on(clockid_t clock) {
  timespec now{};  // It stays 0 if the clock's process has just gone.
  ::clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

struct Relative {
  pid_t id;
  double seconds_of_ended_children;
};

/// By the fields of /proc/PID/stat, which proc(5) counts from 1.
std::multimap<pid_t, Relative> processes_by_parent() {
  constexpr int first_after_the_name = 3, parent = 4, childrens_user = 16, childrens_system = 17;
  const auto ticks_a_second = static_cast<double>(::sysconf(_SC_CLK_TCK));
  std::multimap<pid_t, Relative> all;
  for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
    const std::string name = entry.path().filename();
    std::string line;
    if (name.find_first_not_of("0123456789") != std::string::npos ||
        !std::getline(std::ifstream(entry.path() / "stat"), line))
      continue;
    std::istringstream rest(line.substr(line.rfind(')') + 1));
    const std::vector<std::string> fields(std::istream_iterator<std::string>(rest), {});
    if (std::ssize(fields) <= childrens_system - first_after_the_name) continue;
    const auto field = [&](int place) { return std::stod(fields[place - first_after_the_name]); };
    all.emplace(static_cast<pid_t>(field(parent)),
                Relative{std::stoi(name),
                         (field(childrens_user) + field(childrens_system)) / ticks_a_second});
  }
  return all;
}

double seconds_below(pid_t id, const std::multimap<pid_t, Relative>& processes) {
  double seconds = 0;
  for (auto [child, end] = processes.equal_range(id); child != end; ++child) {
    const Relative& one = child->second;
    if (clockid_t clock{}; ::clock_getcpuclockid(one.id, &clock) == 0) seconds += seconds_on(clock);
    seconds += one.seconds_of_ended_children + seconds_below(one.id, processes);
  }
  return seconds;
}

}  // namespace

double seconds_with_descendants() {
  // The search through the processes takes as long as a short run, and must not count.
  thread_local double searching = 0;
  const double own = seconds_on(CLOCK_THREAD_CPUTIME_ID);
  double seconds = own - searching + seconds_below(::getpid(), processes_by_parent());
  rusage ended{};
  ::getrusage(RUSAGE_CHILDREN, &ended);
  for (const timeval& time : {ended.ru_utime, ended.ru_stime})
    seconds += static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
  searching += seconds_on(CLOCK_THREAD_CPUTIME_ID) - own;
  return seconds;
}

}  // namespace sdpd
