#include "studies/harness/run/provenance.hpp"

#include <sys/utsname.h>

#include <array>
#include <ctime>
#include <fstream>

#include "engine/instruction_set.hpp"
#include "studies/harness/io/choices.hpp"
#include "studies/harness/jobs/build_info.hpp"
#include "studies/harness/study/request.hpp"

namespace sdpd {
namespace {

std::string processor_name(const utsname& machine) {
  std::ifstream information("/proc/cpuinfo");
  for (std::string line; std::getline(information, line);) {
    if (line.starts_with("model name")) return parts_of(line, ":").back();
  }
  return machine.machine;
}

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%FT%TZ", ::gmtime_r(&now, &parts));
  return text.data();
}

}  // namespace

Provenance provenance_of(const RunOptions& options) {
  utsname machine{};
  ::uname(&machine);
  return {.command = command_for(options),
          .tier = name_of(options.tier),
          .scheme = options.dynamics.scheme,
          .seed = options.dynamics.seed,
          .version = std::string(build_info().version),
          .commit = std::string(build_info().commit),
          .compiler = std::string(build_info().compiler),
          .processor = processor_name(machine),
          .instruction_set = instruction_set(),
          .host = machine.nodename,
          .started_utc = utc_now()};
}

}  // namespace sdpd
