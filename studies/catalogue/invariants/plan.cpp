// The runs and probes that the laws are measured on.

#include <algorithm>

#include "studies/catalogue/invariants/protocol.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/harness/study/outside/engine.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::invariants {
namespace {

/// Unequal sides show a mixed-up axis, and over 256 particles fill more than one tile of a sweep.
constexpr std::array probe_cells = {6, 7, 8};
/// Small, so that the terms in 1/K are some 5%.
constexpr double balance_K = 8;

Experiment probe_run(const Protocol& protocol, Case state, int replicas = 1) {
  state.cells = wide_enough(probe_cells, state);
  state.steps = 0;
  state.thermo_every = 1;
  return {&protocol, state, replicas, Baselines::none};
}

Experiment identities_run(const Request& request, Case state) {
  if (!request.is_set("dt")) state.dt = usual_time_step(state);
  if (!request.is_set("steps")) state.steps = ByTier<int>{20, 20, 5000}[request.tier];
  if (!request.is_set("thermo_every"))
    state.thermo_every = std::min<std::int64_t>(state.steps, 500);
  if (holds_to_the_papers_step(request)) {
    return {&identities_protocol, state, ByTier<int>{4, 4, 8}[request.tier], Baselines::none};
  }
  // An explicit friction is stable while η·Δt is under about 0.2.
  const double gentle = std::min(state.dt / 50, 0.01 / asked_fluid(state).shear_viscosity);
  if (!request.is_set("dt")) state.dt = rounded_step(gentle);
  if (!request.is_set("cells")) state.cells = wide_enough(probe_cells, state);
  return {&identities_protocol, state, 1, Baselines::none};
}

/// The paper's states have no negative pressure, so argon is also tried as a stretched liquid.
std::vector<Case> variants_of_the_model(const Request& request, const Case& state) {
  constexpr double stretched_argon_temperature_K = 110;
  std::vector<Case> all = {state};
  if (!request.is_set("kernel")) all.emplace_back(state).kernel = "lucy";
  // At another density, such cold may lie outside the domain of the equation of state.
  if (state.eos == argon_case().eos && !request.is_set("temperature") &&
      !request.is_set("density") && !request.is_set("molecule_mass")) {
    all.emplace_back(state).temperature_K = stretched_argon_temperature_K;
  }
  return all;
}

Case with_bulk_viscosity(const Request& request, Case state) {
  const OutsideEngine* const engine = outside_engine(request.scheme);
  if (engine != nullptr && !engine->has_bulk_viscosity) return state;
  if (!request.is_set("bulk_viscosity")) state.bulk_viscosity_Pa_s = state.viscosity_Pa_s / 2;
  return state;
}

void plan_laws(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = work_step;
  for (const Case& variant : variants_of_the_model(request, state)) {
    runs.push_back(probe_run(model_protocol, variant));
    runs.push_back(probe_run(mechanics_protocol, variant));
  }
  if (state != with_bulk_viscosity(request, state)) runs.push_back(pair_viscosity_run(state));
  state = with_bulk_viscosity(request, state);
  runs.push_back(pair_viscosity_run(state));
  state.K = large_K;
  runs.push_back(probe_run(friction_protocol, state));
  runs.push_back(probe_run(memory_protocol, state));
  runs.back().parameters.cells = wide_enough({}, state);
  state.K = balance_K;
  runs.push_back(probe_run(balance_protocol, state, ByTier<int>{8, 32, 256}[request.tier]));
}

/// The usual steps of large particles suit a fluid at equilibrium, and not a shaken lattice.
double step_of_the_moves(Case state) {
  constexpr double longest_near_a_wall = 0.03;
  state.K = std::min(state.K, 10.0);
  const double usual = usual_time_step(state);
  return state.piston_velocity_m_s ? std::min(usual, longest_near_a_wall) : usual;
}

/// Between them, the two states take every branch of the moves.
void plan_moves(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = step_of_the_moves(state);
  runs.push_back(probe_run(moves_protocol, state));
  state = with_bulk_viscosity(request, state);
  if (!request.is_set("kernel")) state.kernel = "lucy";
  if (!request.is_set("smoothing_length")) state.support = 2.9;
  state.K = refusing_size(state);
  state.piston_velocity_m_s = si_units(units_of(state)).speed_m_s;
  state.dt = step_of_the_moves(state);
  runs.push_back(probe_run(moves_protocol, state));
}

Experiment coefficients_run(const Request& request, Case state) {
  // Plain arithmetic takes every two particles.
  constexpr int longest_side = 16;
  for (int& side : state.cells) side = std::min(side, longest_side);
  state.dt = vanishing_step;
  state.steps = state.thermo_every = 1;
  return {&coefficients_protocol, state, ByTier<int>{2, 4, 32}[request.tier]};
}

std::vector<std::string> usual_fluids(const Request& request) {
  if (const OutsideEngine* engine = outside_engine(request.scheme)) {
    return engine->equations_of_state;
  }
  if (is_isothermal(request.scheme)) return {Case{}.eos, argon_case().eos, tait_case().eos};
  return {Case{}.eos, argon_case().eos};
}

}  // namespace

std::string excuse_from(const Protocol* protocol, const Request& request) {
  const auto is_among = [&](std::initializer_list<const Protocol*> some) {
    return std::ranges::count(some, protocol) > 0;
  };
  if (outside_engine(request.scheme) == nullptr) return "";
  if (is_among({&model_protocol, &moves_protocol, &gaussians_protocol})) {
    return "these look inside the built-in engine, and do not judge another";
  }
  if (is_among({&pair_viscosity_protocol, &friction_protocol, &balance_protocol}) &&
      !repeats_noise(request.scheme)) {
    return unrepeatable;
  }
  return "";
}

std::vector<Experiment> plan_probes(const Request& request) {
  const ByTier<std::vector<double>> usual_sizes{{10}, {10, 1000}, {10, 1000}};
  const std::vector<double> sizes = request.numbers("K", usual_sizes[request.tier]);
  std::vector<Experiment> runs;
  for (const std::string& eos : request.names("eos", usual_fluids(request))) {
    Case state = periodic_case(request, eos == argon_case().eos ? argon_case() : Case{.eos = eos},
                               fluid_and_size);
    for (const double K : sizes) {
      state.K = K;
      validate(state);
      runs.push_back(identities_run(request, state));
    }
    state.K = std::ranges::min(sizes);
    if (holds_to_the_papers_step(request) && outside_engine(request.scheme) == nullptr) {
      runs.push_back(coefficients_run(request, state));
    }
    plan_laws(request, state, runs);
    plan_moves(request, state, runs);
  }
  runs.push_back({&gaussians_protocol, {.steps = 0}, 1, Baselines::none});
  std::erase_if(runs,
                [&](const Experiment& run) { return !excuse_from(run.protocol, request).empty(); });
  return runs;
}

}  // namespace sdpd::invariants
