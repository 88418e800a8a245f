// The runs and probes that the laws are measured on.

#include <algorithm>

#include "studies/catalogue/invariants/laws/laws.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

/// Small, so that the terms in 1/K are some 5%.
constexpr double balance_K = 8;

/// The paper's states have no negative pressure, so argon is also tried as a stretched liquid.
std::vector<Case> variants_of_the_model(const Request& request, const Case& state) {
  constexpr double stretched_argon_temperature_K = 110;
  std::vector<Case> all = {state};
  if (!is_sdpd(state)) return all;
  if (!request.is_set("kernel")) all.emplace_back(state).kernel = "lucy";
  if (!request.is_set("kernel") && tries_all_that_is_built_in(request) && is_ideal_gas(state)) {
    all.emplace_back(state).kernel = "wendland";
  }
  // At another density, such cold may lie outside the domain of the equation of state.
  if (state.eos == argon_case().eos && !request.is_set("temperature") &&
      !request.is_set("density") && !request.is_set("molecule_mass")) {
    all.emplace_back(state).temperature_K = stretched_argon_temperature_K;
  }
  return all;
}

}  // namespace

Experiment identities_run(const Request& request, Case state) {
  if (!request.is_set("dt")) state.dt = usual_time_step(state);
  if (!request.is_set("steps")) state.steps = ByTier<int>{20, 20, 5000}[request.tier];
  if (!request.is_set("thermo_every"))
    state.thermo_every = std::min<std::int64_t>(state.steps, 500);
  // Only the paper's own step is known to be stable at the paper's time steps.
  if (request.is_judged_as_the_papers()) {
    return {&identities_protocol, state, ByTier<int>{4, 4, 8}[request.tier], Baselines::none};
  }
  // An explicit friction is stable while η·Δt is under about 0.2.
  const double gentle = std::min(state.dt / 50, 0.01 / asked_fluid(state).shear_viscosity);
  if (!request.is_set("dt")) state.dt = rounded_step(gentle);
  if (!request.is_set("cells")) state.cells = wide_enough(probe_cells, state);
  return {&identities_protocol, state, 1, Baselines::none};
}

void plan_forces(const Case& fluid, std::vector<Experiment>& runs) {
  Case state = fluid;
  state.dt = mechanics_step;
  runs.push_back(probe_run(model_protocol, state, {Ability::engine_moves}));
  runs.push_back(probe_run(mechanics_protocol, state));
}

void plan_laws(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = mechanics_step;
  for (const Case& variant : variants_of_the_model(request, state)) {
    plan_forces(variant, runs);
    // In particles this large, the noise of the heat is too weak to blur the forces.
    Case& probed = runs.back().parameters;
    if (conducts_unasked(request)) probed = resized(probed, 100 * large_K);
  }
  if (state != with_bulk_viscosity(request, state)) runs.push_back(pair_viscosity_run(state));
  state = with_bulk_viscosity(request, state);
  runs.push_back(pair_viscosity_run(state));
  state.K = large_K;
  runs.push_back(probe_run(friction_protocol, state));
  runs.push_back(probe_run(memory_protocol, state));
  runs.back().parameters.cells = wide_enough({}, state);
  state.K = balance_K;
  runs.push_back(probe_run(balance_protocol, state, {Ability::repeated_noise},
                           ByTier<int>{8, 32, 256}[request.tier]));
}

}  // namespace sdpd::invariants
