// The states at which each probe runs. A state's values decide, however they were set.

#include <algorithm>
#include <cmath>

#include "studies/catalogue/invariants/bookkeeping/protocols.hpp"
#include "studies/catalogue/invariants/law.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::invariants {
namespace {

/// Unequal sides show a mixed-up axis, and over 256 particles fill more than one tile of a sweep.
constexpr std::array probe_cells = {6, 7, 8};

constexpr ByTier<int> balance_replicas{8, 32, 256};

Experiment probe_run(const Protocol& protocol, Case state, int replicas = 1) {
  state.cells = wide_enough(probe_cells, state);
  state.steps = 0;
  state.thermo_every = 1;
  return {&protocol, state, replicas, Baselines::none};
}

/// A probe is not run without an ability that all its laws need.
std::vector<Experiment> with_needs(std::vector<Experiment> runs) {
  for (Experiment& run : runs) {
    run.needs = std::ranges::find(laws(), run.protocol, &Law::probe)->abilities();
    for (const Law& law : laws()) {
      if (law.probe != run.protocol) continue;
      std::erase_if(run.needs,
                    [&](Ability one) { return std::ranges::count(law.abilities(), one) == 0; });
    }
  }
  return runs;
}

/// A run of the default scheme also tries the fluids, kernels and schemes that no study uses.
bool tries_all_that_is_built_in(const Request& request) {
  return request.integrator->name() == default_scheme && request.model().is_the_papers;
}

/// Other kernels are tried beside the default one. Any other is tried alone.
bool has_default_kernel(const Case& state) {
  return particle_model(state).has_key("kernel") && state.kernel == Case{}.kernel;
}

std::vector<std::string> usual_fluids(const Request& request) {
  if (!request.model().has_key("eos")) return {Case{}.eos};
  if (auto listed = request.integrator->listed_fluids(); !listed.empty()) return listed;
  if (!request.can(Ability::constant_energy))
    return {Case{}.eos, argon_case().eos, tait_case().eos};
  return {Case{}.eos, argon_case().eos};
}

/// Without conduction, which would blur the probes of the other terms.
Case state_of(const Request& request, const std::string& eos) {
  Case state = periodic_case(request, eos == argon_case().eos ? argon_case() : Case{.eos = eos},
                             fluid_and_size);
  conduction_of(state) = 0;
  return state;
}

/// Half the shear viscosity, unless the state has one or the integrator takes none.
Case with_bulk_viscosity(const Request& request, Case state) {
  if (request.can(Ability::bulk_viscosity) && state.bulk_viscosity_Pa_s == 0) {
    state.bulk_viscosity_Pa_s = state.viscosity_Pa_s / 2;
  }
  return state;
}

/// The user's conductivity, or else a liquid's.
Case with_conductivity(const Request& request, Case state) {
  const double asked = request.numbers(request.model().conduction.key, {0}).front();
  conduction_of(state) = asked > 0 ? asked : 0.1;
  return state;
}

/// Argon at the paper's density. At the user's, a probe could leave the equation's domain.
Case as_papers_argon(Case state, double temperature_K) {
  state.temperature_K = temperature_K;
  state.density_kg_m3 = argon_case().density_kg_m3;
  state.molecule_mass_kg = argon_case().molecule_mass_kg;
  return state;
}

Experiment identities_run(const Request& request, Case state) {
  const auto value_of = [&](const char* key, double usual) {
    return request.numbers(key, {usual}).front();
  };
  double dt = usual_time_step(state);
  int replicas = ByTier<int>{4, 4, 8}[request.tier];
  // Only the paper's own step is known to be stable at the paper's time steps. An explicit friction
  // is stable while η·Δt is under about 0.2.
  if (!request.is_judged_as_the_papers()) {
    dt = rounded_step(std::min(dt / 50, 0.01 / asked_fluid(state).shear_viscosity));
    replicas = 1;
    if (state.cells == Case{}.cells) state.cells = wide_enough(probe_cells, state);
  }
  const double steps = value_of("steps", ByTier<double>{20, 20, 5000}[request.tier]);
  state.dt = value_of("dt", dt);
  state.steps = std::llround(steps);
  state.thermo_every = std::llround(value_of("thermo_every", std::min(steps, 500.0)));
  return {&identities_protocol, state, replicas, Baselines::none};
}

Experiment coefficients_run(const Request& request, Case state) {
  constexpr int longest_side = 16;
  for (int& side : state.cells) side = std::min(side, longest_side);
  state.dt = vanishing_step;
  state.steps = state.thermo_every = 1;
  return {&coefficients_protocol, state, ByTier<int>{2, 4, 32}[request.tier]};
}

void plan_forces(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = mechanics_step;
  runs.push_back(probe_run(model_protocol, state));
  // In particles this large, the noise of the heat is too weak to blur the forces.
  if (conducts_unasked(request)) state = resized(state, 100 * large_K);
  runs.push_back(probe_run(mechanics_protocol, state));
}

/// The paper's states have no negative pressure, so argon is also tried as a stretched liquid.
std::vector<Case> variants_of_the_model(const Request& request, const Case& state) {
  std::vector<Case> all = {state};
  if (has_default_kernel(state)) {
    all.emplace_back(state).kernel = "lucy";
    if (tries_all_that_is_built_in(request) && is_ideal_gas(state)) {
      all.emplace_back(state).kernel = "wendland";
    }
  }
  const Case stretched = as_papers_argon(state, 110);
  if (state.eos == argon_case().eos && stretched != state) all.push_back(stretched);
  return all;
}

void plan_friction(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = mechanics_step;
  if (state != with_bulk_viscosity(request, state)) runs.push_back(pair_viscosity_run(state));
  state = with_bulk_viscosity(request, state);
  runs.push_back(pair_viscosity_run(state));
  state.K = large_K;
  runs.push_back(probe_run(friction_protocol, state));
  runs.push_back(probe_run(memory_protocol, state));
  runs.back().parameters.cells = wide_enough({}, state);
  state.K = balance_K;
  runs.push_back(probe_run(balance_protocol, state, balance_replicas[request.tier]));
}

void plan_conduction(const Request& request, Case state, std::vector<Experiment>& runs) {
  state = with_conductivity(request, state);
  // So large that the noise of the temperatures does not blur a particle's drift.
  state.K = 100 * large_K;
  runs.push_back(probe_run(conduction_protocol, state));
  state.K = balance_K;
  runs.push_back(probe_run(heat_noise_protocol, state, balance_replicas[request.tier]));
}

/// The usual steps of large particles suit a fluid at equilibrium, and not a shaken lattice.
Case at_step_of_the_moves(Case state) {
  constexpr double longest_near_a_wall = 0.03;
  Case small = state;
  small.K = std::min(state.K, 10.0);
  // Among small particles, a sweep that forgets each velocity many times over magnifies round-off
  // beyond any bound. stiff_sweep_error tries such sweeps on larger ones.
  const double stiffest = std::max(1.0, small.K / 3) / time_scales(asked_fluid(small)).friction;
  state.dt = std::min(usual_time_step(small), stiffest);
  if (state.piston_velocity_m_s) state.dt = std::min(state.dt, longest_near_a_wall);
  return state;
}

/// Between them, the three states take every branch of the moves.
void plan_moves(const Request& request, Case state, std::vector<Experiment>& runs) {
  state = at_step_of_the_moves(state);
  runs.push_back(probe_run(moves_protocol, state));
  Case conducting = with_conductivity(request, state);
  if (has_default_kernel(state)) conducting.kernel = "wendland";
  conducting.K *= 2;  // The ids of the checks tell the states apart by it.
  if (request.can(Ability::conduction)) runs.push_back(probe_run(moves_protocol, conducting));
  state = with_bulk_viscosity(request, state);
  if (has_default_kernel(state)) state.kernel = "lucy";
  if (state.support == Case{}.support) state.support = 2.9;
  state.K = refusing_size(state);
  state.piston_velocity_m_s = si_units(units_of(state)).speed_m_s;
  runs.push_back(probe_run(moves_protocol, at_step_of_the_moves(state)));
}

/// The probes of bookkeeping choose their own steps.
Case for_bookkeeping(const Request& request, Case state) {
  state.dt = Case{}.dt;
  return with_bulk_viscosity(request, state);
}

/// One fluid is enough for these.
void plan_bookkeeping(const Request& request, const Case& state, std::vector<Experiment>& runs) {
  for (const Protocol* protocol :
       {&displacement_protocol, &finite_step_protocol, &wide_kernel_protocol, &size_protocol}) {
    runs.push_back(probe_run(*protocol, state));
  }
  // The densities of a few particles swing further than cold or dense argon allows.
  const Case sparse =
      state.eos == argon_case().eos ? as_papers_argon(state, argon_case().temperature_K) : state;
  runs.push_back(probe_run(shape_protocol, sparse));
  runs.push_back(probe_run(age_protocol, sparse));
  runs.push_back(probe_run(own_cells_protocol, state));
  runs.back().parameters.cells = wide_enough(state.cells, state);
  runs.push_back(probe_run(borders_protocol, sparse));
  runs.push_back(probe_run(noise_protocol, sparse, ByTier<int>{8, 32, 64}[request.tier]));
  runs.back().opening_replicas = runs.back().replicas / 2;
  if (!request.can(Ability::open_state)) {
    runs.push_back(probe_run(second_leg_protocol, state));
    runs.push_back(probe_run(readings_protocol, state));
  }
  if (tries_all_that_is_built_in(request)) runs.push_back(probe_run(schemes_protocol, state));
}

}  // namespace

std::vector<Experiment> pilots(const Request& request) {
  Case state = state_of(request, request.names("eos", usual_fluids(request)).front());
  state.K = 1000;
  state.dt = 1e-3;
  std::vector<Experiment> runs = {probe_run(unasked_conduction_protocol, state)};
  if (!request.can(Ability::open_state)) runs.push_back(probe_run(habits_protocol, state));
  return with_needs(std::move(runs));
}

Habits habits_of(const Request& request) {
  for (const Outcome& pilot : request.pilots) {
    if (pilot.experiment.protocol != &habits_protocol || pilot.replicas.empty()) continue;
    return {only(pilot, "rounding_error").value, only(pilot, "repeats_noise").value > 0,
            only(pilot, "carries_noise").value > 0, only(pilot, "leftover").value};
  }
  return {};
}

bool conducts_unasked(const Request& request) {
  return !request.pilots.empty() &&
         only(request.pilots.front(), "unasked_conduction").value > most_unasked_conduction;
}

std::vector<Experiment> plan(const Request& request) {
  const ByTier<std::vector<double>> usual_sizes{{10}, {10, 1000}, {10, 1000}};
  const std::vector<double> sizes = request.numbers("K", usual_sizes[request.tier]);
  const std::vector<std::string> fluids = request.names("eos", usual_fluids(request));
  std::vector<Experiment> runs = pilots(request);
  for (const std::string& eos : fluids) {
    Case state = state_of(request, eos);
    for (const double K : sizes) {
      state.K = K;
      validate(state);
      runs.push_back(identities_run(request, state));
    }
    state.K = std::ranges::min(sizes);
    if (request.is_judged_as_the_papers()) runs.push_back(coefficients_run(request, state));
    for (const Case& variant : variants_of_the_model(request, state)) {
      plan_forces(request, variant, runs);
    }
    plan_friction(request, state, runs);
    plan_conduction(request, state, runs);
    if (request.model().is_the_papers) plan_moves(request, state, runs);
    // Each fluid is crowded, since a table of its equation of state may end.
    runs.push_back(probe_run(crowding_protocol, for_bookkeeping(request, state)));
    if (eos == fluids.front()) plan_bookkeeping(request, for_bookkeeping(request, state), runs);
  }
  if (tries_all_that_is_built_in(request) &&
      std::ranges::is_permutation(fluids, usual_fluids(request))) {
    for (const char* const eos : {"ideal-printed", "tait", "proportional"}) {
      Case state = state_of(request, eos);
      state.K = std::ranges::min(sizes);
      plan_forces(request, state, runs);
      // The sweep has code of its own for this fluid.
      if (state.eos == tait_case().eos) {
        runs.push_back(probe_run(moves_protocol, at_step_of_the_moves(state)));
      }
      runs.push_back(probe_run(crowding_protocol, for_bookkeeping(request, state)));
    }
  }
  runs.push_back({&gaussians_protocol, {.steps = 0}, 1, Baselines::none});
  return with_needs(std::move(runs));
}

}  // namespace sdpd::invariants
