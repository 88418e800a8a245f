// The probes that the engine's moves are measured on.

#include <algorithm>

#include "studies/catalogue/invariants/moves/moves.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"

namespace sdpd::invariants {
namespace {

/// The usual steps of large particles suit a fluid at equilibrium, and not a shaken lattice.
double step_of_the_moves(Case state) {
  constexpr double longest_near_a_wall = 0.03;
  state.K = std::min(state.K, 10.0);
  // Among small particles, a sweep that forgets each velocity many times over magnifies round-off
  // beyond any bound. stiff_sweep_error tries such sweeps on larger ones.
  const double stiffest = std::max(1.0, state.K / 3) / time_scales(asked_fluid(state)).friction;
  const double usual = std::min(usual_time_step(state), stiffest);
  return state.piston_velocity_m_s ? std::min(usual, longest_near_a_wall) : usual;
}

}  // namespace

Experiment moves_run(Case state) {
  state.dt = step_of_the_moves(state);
  return probe_run(moves_protocol, state, {Ability::engine_moves});
}

/// Between them, the three states take every branch of the moves.
void plan_moves(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = step_of_the_moves(state);
  runs.push_back(moves_run(state));
  Case conducting = with_conductivity(request, state);
  if (!request.is_set("kernel")) conducting.kernel = "wendland";
  conducting.K *= 2;  // The ids of the checks tell the states apart by it.
  if (request.can(Ability::conduction))
    runs.push_back(probe_run(moves_protocol, conducting, {Ability::engine_moves}));
  state = with_bulk_viscosity(request, state);
  if (!request.is_set("kernel")) state.kernel = "lucy";
  if (!request.is_set("smoothing_length")) state.support = 2.9;
  state.K = refusing_size(state);
  state.piston_velocity_m_s = si_units(units_of(state)).speed_m_s;
  runs.push_back(moves_run(state));
}

Experiment coefficients_run(const Request& request, Case state) {
  // Plain arithmetic takes every two particles.
  constexpr int longest_side = 16;
  for (int& side : state.cells) side = std::min(side, longest_side);
  state.dt = vanishing_step;
  state.steps = state.thermo_every = 1;
  return {.protocol = &coefficients_protocol,
          .parameters = state,
          .replicas = ByTier<int>{2, 4, 32}[request.tier],
          .needs = {Ability::engine_moves}};
}

Experiment gaussians_run() {
  return {.protocol = &gaussians_protocol,
          .parameters = {.steps = 0},
          .replicas = 1,
          .baselines = Baselines::none,
          .needs = {Ability::engine_moves}};
}

}  // namespace sdpd::invariants
