// Three sets of checks under one name: laws/ judge any integrator as its step vanishes,
// bookkeeping/ judges it in real steps, and moves/ hold the built-in engine to plain arithmetic.

#include <algorithm>

#include "studies/catalogue/invariants/bookkeeping/bookkeeping.hpp"
#include "studies/catalogue/invariants/causes.hpp"
#include "studies/catalogue/invariants/laws/laws.hpp"
#include "studies/catalogue/invariants/moves/moves.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::invariants {
namespace {

constexpr std::string_view fluid_and_size[] = {"eos", "K"};

std::vector<std::string> usual_fluids(const Request& request) {
  if (!request.is_of_sdpd()) return {Case{}.eos};
  if (auto listed = request.integrator->listed_fluids(); !listed.empty()) return listed;
  if (!request.can(Ability::constant_energy))
    return {Case{}.eos, argon_case().eos, tait_case().eos};
  return {Case{}.eos, argon_case().eos};
}

/// Without conduction, which would blur the probes of the other terms.
Case state_of(const Request& request, const std::string& eos) {
  Case state = periodic_case(request, eos == argon_case().eos ? argon_case() : Case{.eos = eos},
                             fluid_and_size);
  state.conductivity_W_m_K = state.heat_friction = 0;
  return state;
}

std::vector<Experiment> pilots(const Request& request) {
  return {unasked_conduction_run(
      state_of(request, request.names("eos", usual_fluids(request)).front()))};
}

std::vector<Experiment> plan(const Request& request) {
  const ByTier<std::vector<double>> usual_sizes{{10}, {10, 1000}, {10, 1000}};
  const std::vector<double> sizes = request.numbers("K", usual_sizes[request.tier]);
  std::vector<Experiment> runs = pilots(request);
  const std::vector<std::string> fluids = request.names("eos", usual_fluids(request));
  for (const std::string& eos : fluids) {
    Case state = state_of(request, eos);
    for (const double K : sizes) {
      state.K = K;
      validate(state);
      runs.push_back(identities_run(request, state));
    }
    state.K = std::ranges::min(sizes);
    if (request.is_judged_as_the_papers()) runs.push_back(coefficients_run(request, state));
    plan_laws(request, state, runs);
    plan_conduction(request, state, runs);
    plan_moves(request, state, runs);
    runs.push_back(crowding_run(request, state));
    if (eos == fluids.front()) plan_bookkeeping(request, state, runs);
  }
  if (tries_all_that_is_built_in(request) && !request.is_set("eos")) {
    for (const char* const eos : {"ideal-printed", "tait"}) {
      Case state = state_of(request, eos);
      state.K = std::ranges::min(sizes);
      plan_forces(state, runs);
      // The sweep has code of its own for this fluid.
      if (state.eos == tait_case().eos) runs.push_back(moves_run(state));
      runs.push_back(crowding_run(request, state));
    }
  }
  runs.push_back(gaussians_run());
  return runs;
}

/// A run in which one of these had no check has not shown that the integrator is right.
std::vector<Essential> essentials_of(const Request& request) {
  std::vector<Essential> all = {{"the forces", {"acceleration_error", "moving_force_error"}},
                                {"the friction", {"pair_shear_viscosity", "pair_friction"}}};
  if (request.can(Ability::thermal_noise)) {
    all.push_back({"the noise", {"fluid_balance", "temperature_balance"}});
  }
  if (request.can(Ability::constant_energy)) {
    all.push_back(
        {"the energy",
         {"energy_leak", "energy_balance", "lasting_energy_error", "sweep_energy_error"}});
  }
  return all;
}

Findings measure(const Request& request, Outcomes outcomes) {
  Measures measures = measures_of_the_laws();
  measures.merge(measures_of_the_moves());
  measures.merge(measures_of_conduction());
  measures.merge(measures_of_the_bookkeeping());
  Findings findings{.essentials = essentials_of(request)};
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    measures.at(outcomes[k].experiment.protocol)(request, {outcomes[k], k, findings});
  }
  name_causes(request, findings.measurements);
  return findings;
}

}  // namespace

extern const Study study{.name = "invariants",
                         .summary = "the laws that every correct scheme obeys, from single steps",
                         .scanned_keys = fluid_and_size,
                         .plan = plan,
                         .measure = measure,
                         .draw = tabulate_terms,
                         .pilots = pilots,
                         .needs = {},
                         .judges = Study::Models::any};

}  // namespace sdpd::invariants
