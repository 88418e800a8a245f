#include "studies/harness/comparing/step_cost.hpp"

#include <ctime>

#include "studies/harness/comparing/drift_ladders.hpp"
#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/settings/case_file.hpp"

namespace sdpd {
namespace {

double seconds_a_step(Simulation& simulation) {
  constexpr int steps = 10;
  const std::clock_t start = std::clock();
  simulation.advance(steps);
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / steps;
}

}  // namespace

std::optional<StepCost> step_cost_of(const Results& results) {
  constexpr int turns = 8;
  const DriftLadders ladders = drift_ladders_of(results);
  if (ladders.empty()) return std::nullopt;
  Case state = case_with(ladders.front().fluid);
  state.cells = Case{}.cells;
  state.dt = ladders.front().law.points.front().x;
  try {
    Simulation own = starting_simulation(state, results.provenance.scheme, {});
    melt(state, own);
    // A machine's pace varies from minute to minute, and a ratio taken by turns does not.
    Simulation standard{own.system, make_scheme(default_scheme), state.dt};
    std::vector<double> ratios, standard_seconds;
    for (int turn = 0; turn < turns; ++turn) {
      standard_seconds.push_back(seconds_a_step(standard));
      ratios.push_back(seconds_a_step(own) / standard_seconds.back());
    }
    return StepCost{mean_of_independent(ratios), mean_of(standard_seconds)};
  } catch (const Breakdown&) {
    return std::nullopt;
  }
}

}  // namespace sdpd
