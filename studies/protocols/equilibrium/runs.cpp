#include "studies/protocols/equilibrium/runs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/protocols/equilibrium/protocol.hpp"

namespace sdpd {
namespace {

struct RunSize {
  std::int64_t steps;
  ByTier<int> replicas;
};

// Sized so that each tolerance is about ten standard errors of the last round.
constexpr RunSize paper_run{500'000, {.paper = 1}};
constexpr RunSize usual_run{2000, {4, 7}};
constexpr RunSize small_particles_run{3000, {4, 7}};  // their steps are short
/// Far from equilibrium, the error comes from the scatter of many short runs.
constexpr RunSize unsettled_run{600, {8, 8}};

RunSize size_for(Tier tier, double K, Settled needs) {
  if (tier == Tier::paper) return paper_run;
  if (K < 10) return small_particles_run;
  if (K <= largest_relaxing_size[tier]) return usual_run;
  if (needs == Settled::what_the_budget_allows) return unsettled_run;
  const double slowness = std::min(1e3, std::pow(K / 100, 4.0 / 3));
  return {usual_run.steps * std::llround(slowness), usual_run.replicas};
}

}  // namespace

Experiment equilibrium_run(const Request& request, Case state, Settled needs) {
  const RunSize size = size_for(request.tier, state.K, needs);
  if (!request.is_set("dt")) {
    state.dt = request.tier == Tier::paper ? long_run_time_step(state) : usual_time_step(state);
  }
  if (!request.is_set("steps")) state.steps = size.steps;
  if (!request.is_set("thermo_every")) {
    state.thermo_every = std::max<std::int64_t>(2, state.steps / 20'000);
  }
  return {&equilibrium_protocol, state, size.replicas[request.tier]};
}

}  // namespace sdpd
