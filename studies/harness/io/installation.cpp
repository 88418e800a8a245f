#include "studies/harness/io/installation.hpp"

namespace sdpd {

std::filesystem::path installed_path(const std::filesystem::path& relative) {
  const std::filesystem::path program = std::filesystem::canonical("/proc/self/exe");
  return std::filesystem::weakly_canonical(program.parent_path().parent_path() / relative);
}

}  // namespace sdpd
