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
/// Each seed orders in its own way, which no single run's error bar shows. With six, Student's
/// interval is some twenty standard errors, and asks for a second round.
constexpr RunSize ordering_paper_run{paper_run.steps, {.paper = 8}};
constexpr RunSize usual_run{2000, {4, 7}};
constexpr RunSize small_particles_run{3000, {4, 7}};  // their steps are short
/// Far from equilibrium, the error comes from the scatter of many short runs.
constexpr RunSize unsettled_run{600, {8, 8}};

/// Without heat conduction, the internal energies relax in a time that grows as K^(4/3).
std::int64_t relaxing_steps(double K) {
  return usual_run.steps * std::llround(std::min(1e3, std::pow(K / 100, 4.0 / 3)));
}

RunSize size_for(Tier tier, double K, Settled needs) {
  if (tier == Tier::paper) return K > largest_fluid_size ? ordering_paper_run : paper_run;
  if (K < 10) return small_particles_run;
  if (K <= largest_fluid_size) return usual_run;
  if (needs == Settled::what_the_budget_allows) return unsettled_run;
  return {relaxing_steps(K), usual_run.replicas};
}

}  // namespace

bool relaxes(const Case& run) {
  return run.K <= largest_fluid_size || run.steps >= relaxing_steps(run.K);
}

Experiment side_run(Request request, const Case& state) {
  request.tier = Tier::ci;
  return equilibrium_run(request, state, Settled::what_the_budget_allows);
}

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
