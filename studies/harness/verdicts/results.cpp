#include "studies/harness/verdicts/results.hpp"
#include <algorithm>
#include <array>

namespace sdpd {

std::string_view name_of(ReferenceKind kind) {
  constexpr std::array names{"theory", "paper", "baseline"};
  return names.at(static_cast<std::size_t>(kind));
}

ExitStatus exit_status(const Results& results) {
  std::vector<Verdict> verdicts(results.checks.size());
  std::ranges::transform(results.checks, verdicts.begin(), &Check::verdict);
  return exit_status(verdicts);
}

}  // namespace sdpd
