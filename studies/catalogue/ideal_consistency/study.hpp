#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::ideal_consistency {

/// The paper takes the pressure to have its limit from the first, and goes on to the second.
constexpr double limit_size = 1000, largest_size = 25000;

inline std::optional<std::size_t> find_run(Outcomes outcomes, std::string_view kernel, double K) {
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Case& state = outcomes[k].parameters();
    if (state.kernel == kernel && state.K == K) return k;
  }
  return std::nullopt;
}

/// With Lucy's kernel a long run of large particles freezes into one of a few structures, by seed.
bool has_rival_structures(const Request& request, const Outcome& outcome);
/// The mean pressure of each replica, in ascending order; one NaN if there is none.
std::vector<double> replica_pressures_Pa(const Outcome& outcome);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::ideal_consistency
