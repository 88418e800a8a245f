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
  int opening_replicas = 2;  ///< the fewest whose scatter shows a slow mode
};

// Sized so that each tolerance is about ten standard errors of the last round.
constexpr RunSize paper_run{500'000, {.paper = 1}};
/// Each seed orders in its own way, which no single run's error bar shows. With fewer than six,
/// Student's interval is over twenty standard errors.
constexpr RunSize ordering_paper_run{paper_run.steps, {.paper = 8}, 6};
constexpr RunSize usual_run{2000, {4, 7}};
constexpr RunSize small_particles_run{3000, {4, 7}};  // their steps are short
/// Far from equilibrium, the error comes from the scatter of many short runs.
constexpr RunSize unsettled_run{600, {8, 8}, 4};

/// Without heat conduction, the internal energies relax in a time that grows as K^(4/3).
std::int64_t relaxing_steps(double K) {
  return usual_run.steps * std::llround(std::min(1e3, std::pow(K / 100, 4.0 / 3)));
}

RunSize size_for(Tier tier, double K, Settled needs) {
  if (tier == Tier::paper) return K > largest_fluid_size ? ordering_paper_run : paper_run;
  if (K < 10) return small_particles_run;
  if (K <= largest_fluid_size) return usual_run;
  if (needs == Settled::positions) return unsettled_run;
  return {relaxing_steps(K), usual_run.replicas};
}

/// In the times of TimeScales: how long a run must last for eight replicas to resolve each check.
constexpr double velocity_times = 250, position_times = 8, energy_times = 30;
constexpr std::int64_t fewest_observations = 40;

double steps_for_energies(const Case& run) {
  return energy_times * time_scales(asked_fluid(run)).time_of_energies(run.dt) / run.dt;
}

/// Lengthens a run to `least` steps unless the user set them, and doubts it if it shows too little.
Experiment long_enough(const Request& request, Experiment run, double least) {
  constexpr double most_chosen_steps = 200'000;
  Case& state = run.parameters;
  least = 100 * std::ceil(least / 100);
  if (!request.is_set("steps") && least > static_cast<double>(state.steps)) {
    if (least > most_chosen_steps) {
      throw NotApplicable(fmt::format(
          "at K = {} and dt = {} the fluid needs {:.0f} steps to settle, past the limit of {:.0f} "
          "that a study takes unasked; set steps={:.0f}",
          state.K, state.dt, least, most_chosen_steps, least));
    }
    state.steps = std::llround(least);
  }
  if (!request.is_set("thermo_every")) {
    const std::int64_t most =
        run.bound == Bound::unknown && request.tier != Tier::paper ? 1000 : 20'000;
    state.thermo_every = std::max<std::int64_t>(2, state.steps / most);
  }
  if (static_cast<double>(state.steps) < least / 2) {
    run.prospect =
        no_evidence(fmt::format("at K = {} and dt = {}, steps={} ends before the fluid has settled",
                                state.K, state.dt, state.steps),
                    {{"steps", fmt::format("{:.0f}", std::max<double>(least, usual_run.steps))}});
  } else if (state.steps / state.thermo_every < fewest_observations) {
    run.prospect = no_evidence(
        fmt::format("steps={} with thermo_every={} observes a run fewer than {} times", state.steps,
                    state.thermo_every, fewest_observations),
        {{"thermo_every", std::to_string(std::max<std::int64_t>(1, state.steps / 1000))}});
  }
  return run;
}

Experiment papers_run(const Request& request, Case state, Settled needs) {
  constexpr double melting_time = 50;
  const RunSize size = size_for(request.tier, state.K, needs);
  if (!request.is_set("dt")) {
    state.dt = request.tier == Tier::paper ? long_run_time_step(state) : usual_time_step(state);
  }
  if (!request.is_set("steps")) state.steps = size.steps;
  Experiment run{&equilibrium_from_lattice, state, size.replicas[request.tier]};
  run.bound = Bound::established;
  // From this size a run is too short to give the error of its energies' variance by itself.
  constexpr double slow_size = 50;
  const bool is_slow = needs == Settled::positions_and_energies && state.K >= slow_size;
  run.opening_replicas = std::max(size.opening_replicas, is_slow ? 4 : 0);
  double least = melting_time / state.dt;
  if (request.is_set("steps") && needs != Settled::positions && state.K > largest_fluid_size) {
    least = std::max(least, static_cast<double>(relaxing_steps(state.K)));
  }
  return long_enough(request, run, least);
}

/// Its gates are exact in any box, so it takes many replicas of a small one.
Experiment own_run(const Request& request, Case state, Settled needs) {
  if (!request.is_set("cells")) state.cells = wide_enough({7, 7, 7}, state);
  const double step = accurate_time_step(state);
  if (!request.is_set("dt")) state.dt = step;
  const TimeScales scales = time_scales(asked_fluid(state));
  double least = velocity_times / scales.friction_at(state.dt) / state.dt;
  if (needs != Settled::energies) {
    least = std::max(least, position_times * scales.time_of_positions(state.dt) / state.dt);
  }
  if (needs != Settled::positions) least = std::max(least, steps_for_energies(state));
  if (!request.is_set("steps")) state.steps = ByTier<int>{1200, 2000, 20'000}[request.tier];
  return long_enough(request, {&equilibrium_from_melt, state, ByTier<int>{8, 32, 32}[request.tier]},
                     least);
}

}  // namespace

bool relaxes(const Outcome& outcome) {
  const Case& run = outcome.parameters();
  if (outcome.bound() == Bound::unknown)
    return static_cast<double>(run.steps) >= steps_for_energies(run) / 2;
  return run.K <= largest_fluid_size || run.steps >= relaxing_steps(run.K);
}

Experiment side_run(Request request, const Case& state) {
  request.tier = Tier::ci;
  return papers_run(request, state, Settled::positions);
}

Experiment equilibrium_run(const Request& request, Case state, Settled needs) {
  const bool is_papers = request.bound_at(state) == Bound::established;
  return (is_papers ? papers_run : own_run)(request, std::move(state), needs);
}

}  // namespace sdpd
