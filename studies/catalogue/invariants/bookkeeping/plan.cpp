#include "studies/catalogue/invariants/bookkeeping/bookkeeping.hpp"
#include "studies/catalogue/invariants/bookkeeping/protocols.hpp"

namespace sdpd::invariants {
namespace {

/// The probes choose their own steps. A body force would be taken for an error of the forces.
Case undriven(const Request& request, Case state) {
  state.dt = Case{}.dt;
  state.body_force_m_s2 = state.conductivity_W_m_K = 0;
  return with_bulk_viscosity(request, state);
}

}  // namespace

Experiment crowding_run(const Request& request, const Case& state) {
  return probe_run(crowding_protocol, undriven(request, state));
}

void plan_bookkeeping(const Request& request, const Case& fluid, std::vector<Experiment>& runs) {
  const Case state = undriven(request, fluid);
  for (const Protocol* protocol :
       {&displacement_protocol, &finite_step_protocol, &wide_kernel_protocol, &size_protocol}) {
    runs.push_back(probe_run(*protocol, state));
  }
  // The densities of a few particles swing further than cold or dense argon allows.
  Case sparse = state;
  if (state.eos == argon_case().eos) {
    sparse.temperature_K = argon_case().temperature_K;
    sparse.density_kg_m3 = argon_case().density_kg_m3;
    sparse.molecule_mass_kg = argon_case().molecule_mass_kg;
  }
  runs.push_back(probe_run(shape_protocol, sparse));
  runs.push_back(probe_run(age_protocol, sparse));
  runs.push_back(probe_run(own_cells_protocol, state));
  runs.back().parameters.cells = wide_enough(state.cells, state);
  if (request.can(Ability::thermal_noise) && !request.can(Ability::repeated_noise)) {
    runs.push_back(probe_run(moments_protocol, state, {Ability::fresh_noise},
                             ByTier<int>{8, 32, 64}[request.tier]));
  }
  if (tries_all_that_is_built_in(request)) runs.push_back(probe_run(schemes_protocol, state));
}

}  // namespace sdpd::invariants
