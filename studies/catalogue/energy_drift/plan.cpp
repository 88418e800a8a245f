// The runs of energy-drift.

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/catalogue/energy_drift/protocol.hpp"
#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/drift/shear_protocol.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::energy_drift {
namespace {

/// The exponent is an effective one, so the steps are part of its reference.
struct Steps {
  std::vector<double> small;  ///< the quick tier takes only the second
  std::vector<double> large;  ///< those of `drift_exponent`
};

/// Of the default scheme, for sizes from `least_K` to `most_K`.
struct KnownSteps {
  double least_K, most_K;
  Steps steps;
};
const KnownSteps small_gas_steps{10, 10, {{0.08, 0.13, 0.2}, {0.3, 0.4, 0.5}}};
const KnownSteps large_gas_steps{50, 100, {{0.08, 0.13, 0.2, 0.3}, {0.4, 0.5, 0.6, 0.7}}};
const KnownSteps printed_gas_steps{10, 10, {{0.08, 0.13, 0.2}, {0.3, 0.42, 0.6}}};
const KnownSteps argon_steps{10, 10, {{0.03, 0.05, 0.08}, {0.12, 0.17, 0.24}}};
const std::vector<double> papers_sizes{10, 50, 100};
/// The paper tier adds these at K = 10, to show what the exponent tends to.
const std::vector<double> finest_steps{0.01, 0.02, 0.04};

/// Small particles are the noisiest, and heat the fastest.
constexpr double small_size = 25;
constexpr ByTier<int> held_replicas{2, 8, 32}, lattice_replicas{0, 8, 100}, shear_waves{8, 32, 128};
constexpr ByTier<int> small_free_replicas{10, 30, 60}, large_free_replicas{3, 12, 30};

const KnownSteps& nearest_steps(const Case& state) {
  if (state.eos == "ideal-printed") return printed_gas_steps;
  if (!is_ideal_gas(state)) return argon_steps;
  return state.K < small_size ? small_gas_steps : large_gas_steps;
}

std::vector<Case> states(const Request& request) {
  std::vector<Case> all;
  for (const double K : request.numbers("K", papers_sizes)) {
    all.emplace_back(periodic_case(request, {}, size_and_step)).K = K;
  }
  return all;
}

/// Whether the runs are of the paper's gas, at all its sizes.
bool is_the_papers_scan(const Request& request) {
  const auto is_the_papers = [&](const Case& state) {
    return request.bound_at(state) == Bound::established;
  };
  return request.is_judged_as_the_papers() && std::ranges::all_of(states(request), is_the_papers) &&
         std::ranges::is_permutation(request.numbers("K", papers_sizes), papers_sizes);
}

/// Whether the run is of the ladder that shows what the exponent tends to.
bool has_finest_steps(const Request& request, const Case& state) {
  return request.tier == Tier::paper && sizes_its_runs(request) &&
         has_fixed_steps(request, state) && &nearest_steps(state) == &small_gas_steps;
}

Steps steps_for(const Request& request, const Case& state) {
  if (request.is_set("dt")) {
    std::vector<double> listed = request.numbers("dt", {});
    std::ranges::sort(listed);
    return {.large = listed};
  }
  Steps steps = nearest_steps(state).steps;
  for (const Outcome& pilot : request.pilots) {
    if (pilot.parameters().K != state.K) continue;
    const auto of_top = [top = largest_tame_step(pilot)](std::vector<double> shares) {
      for (double& share : shares) share = rounded_step(share * top);
      return shares;
    };
    steps = {of_top({0.155, 0.24, 0.35}), of_top({0.5, 0.71, 1})};
  }
  if (request.tier == Tier::quick) steps.small = {steps.small[1]};
  if (has_finest_steps(request, state)) {
    steps.small.insert(steps.small.begin(), finest_steps.begin(), finest_steps.end());
  }
  return steps;
}

Experiment held_run(const Request& request, const Case& state, Lags length) {
  Case run = held_for(state, length);
  if (!request.is_set("cells")) run.cells = small_box(state);
  if (request.is_set("steps")) run.steps = state.steps;
  if (request.is_set("thermo_every")) run.thermo_every = state.thermo_every;
  if (!request.is_set("thermo_every")) run.thermo_every *= 1 + run.steps / 200'000;
  return {&held_drift_protocol, run, held_replicas[request.tier]};
}

void add_ladder(const Request& request, Case state, const Steps& steps,
                std::vector<Experiment>& all) {
  const bool is_guessed = !request.is_set("dt") && !has_fixed_steps(request, state);
  const std::size_t first = all.size();
  const auto add = [&](double dt, Lags length) {
    state.dt = dt;
    all.push_back(held_run(request, state, length));
    // Elsewhere a law is fitted only if it is resolved, so a short opening could miss it.
    if (has_fixed_steps(request, state) && sizes_its_runs(request) && request.tier != Tier::paper) {
      // The small step's rate is the noisiest, and would have every other run doubled with it.
      const bool is_lever = request.tier == Tier::quick && dt == steps.small.front();
      if (is_lever) all.back().replicas = state.K < small_size ? 4 : 3;
      if (!is_lever) all.back().opening_replicas = all.back().replicas / 2;
    }
    // A scheme that cannot take even the smallest step has nothing to show.
    if (is_guessed && all.size() > first + 1) all.back().blowup = Blowup::finding;
  };
  // The smallest steps are the dearest, and have the longest lever.
  for (const double dt : steps.small) add(dt, {dt < steps.large.back() / 5.5 ? 110. : 200.});
  // The ends carry the exponent, and the top carries the baseline of the rate.
  for (const double dt : steps.large) {
    add(dt, {dt == steps.large.back() ? 2000. : dt == steps.large.front() ? 1600. : 400.});
  }
}

/// They give `sdpd compare` the viscosity at each step.
void add_shear_runs(Tier tier, Case state, const Steps& steps, std::vector<Experiment>& all) {
  if (!has_average(state, average_names[viscosity_place])) return;
  for (const std::vector<double>* listed : {&steps.small, &steps.large}) {
    for (const double dt : *listed) {
      state.dt = dt;
      if (may_weaken_friction(state))
        all.push_back(keyed(shear_key, shear_run(state, shear_waves[tier])));
    }
  }
}

/// The runs in the paper's box, which test what is known of the paper's scheme.
void add_large_runs(const Request& request, Case state, const Steps& steps,
                    std::vector<Experiment>& all) {
  constexpr double paper_time = 50;
  const Blowup blowup = has_fixed_steps(request, state) ? Blowup::error : Blowup::finding;
  const bool is_small = state.K < small_size;
  state.cells = Case{}.cells;
  state.thermo_every = 5;
  state.dt = steps.large.back();
  state.steps = is_small ? 150 : 300;  // It heats by a few percent at most.
  const int replicas = (is_small ? small_free_replicas : large_free_replicas)[request.tier];
  all.push_back(
      keyed(free_key, {&melted_drift_protocol, state, replicas, Baselines::rest_on_it, blowup}));
  if (request.tier == Tier::quick) return;
  std::vector<double> from_lattice = steps.large;
  // So that the sizes share three steps.
  const double least_shared = small_gas_steps.steps.large.front();
  if (steps.small.back() == least_shared && has_fixed_steps(request, state))
    from_lattice.insert(from_lattice.begin(), least_shared);
  for (const double dt : from_lattice) {
    state.dt = dt;
    state.steps = state.thermo_every * std::llround(paper_time / dt / 5);
    all.push_back(keyed(lattice_key, {&lattice_drift_protocol, state,
                                      lattice_replicas[request.tier], Baselines::none, blowup}));
  }
}

}  // namespace

bool has_fixed_steps(const Request& request, const Case& state) {
  const KnownSteps& known = nearest_steps(state);
  Case tried = &known == &argon_steps         ? argon_case()
               : &known == &printed_gas_steps ? Case{.eos = "ideal-printed"}
                                              : Case{};
  tried.K = std::clamp(state.K, known.least_K, known.most_K);
  // Time scales know nothing of conduction, and little of a kernel's or a fluid's shape.
  if (!request.is_judged_as_the_papers() || state.model != tried.model || state.eos != tried.eos ||
      state.kernel != tried.kernel || state.conductivity_W_m_K != 0)
    return false;
  validate(state);
  constexpr double slack = 0.02;  // far less than would move the stability limit by a rung
  const TimeScales ours = time_scales(asked_fluid(state)), theirs = time_scales(asked_fluid(tried));
  return std::ranges::all_of(
      std::array{&TimeScales::frequency, &TimeScales::fastest_frequency, &TimeScales::friction,
                 &TimeScales::heat_capacity},
      [&](auto scale) { return std::abs(ours.*scale / theirs.*scale - 1) < slack; });
}

std::vector<Experiment> plan_pilots(const Request& request) {
  std::vector<Experiment> all;
  for (const Case& state : states(request)) {
    if (request.is_set("dt") || has_fixed_steps(request, state)) continue;
    const double guess = boldest_step(state).value_or(nearest_steps(state).steps.large.back());
    all.push_back(pilot_run(state, rounded_step(guess)));
  }
  return all;
}

std::vector<Experiment> plan_runs(const Request& request) {
  std::vector<Experiment> all;
  for (const Case& state : states(request)) {
    const Steps steps = steps_for(request, state);
    add_ladder(request, state, steps, all);
    add_shear_runs(request.tier, state, steps, all);
    if (request.is_judged_as_the_papers() && sizes_its_runs(request)) {
      add_large_runs(request, state, steps, all);
    }
  }
  // The paper's two other fluids go with its own scan, and only its values and baselines judge
  // them.
  if (request.tier != Tier::quick && is_the_papers_scan(request) && sizes_its_runs(request) &&
      !request.is_set("cells") && !request.is_set("thermo_every")) {
    all.push_back(keyed(other_fluid_key, held_run(request, {.eos = "ideal-printed"}, {150})));
    all.push_back(keyed(other_fluid_key, held_run(request, argon_case(), {50})));
  }
  Case timed = all.front().parameters;
  timed.cells = Case{}.cells;
  timed.steps = 0;
  all.push_back(keyed(timing_key, {&step_cost_protocol, timed, 1, Baselines::none}));
  return all;
}

}  // namespace sdpd::energy_drift
