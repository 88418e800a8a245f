#pragma once

#include "studies/catalogue/invariants/laws/conduction.hpp"
#include "studies/harness/study/study.hpp"

// What the plans of the laws and of the moves have in common.

namespace sdpd::invariants {

/// Unequal sides show a mixed-up axis, and over 256 particles fill more than one tile of a sweep.
inline constexpr std::array probe_cells = {6, 7, 8};

inline Experiment probe_run(const Protocol& protocol, Case state, Needs needs = {},
                            int replicas = 1) {
  state.cells = wide_enough(probe_cells, state);
  state.steps = 0;
  state.thermo_every = 1;
  return {.protocol = &protocol,
          .parameters = state,
          .replicas = replicas,
          .baselines = Baselines::none,
          .needs = std::move(needs)};
}

/// A run of the default scheme also tries the fluids, kernels and schemes that no study uses.
inline bool tries_all_that_is_built_in(const Request& request) {
  return request.integrator->name() == default_scheme;
}

/// Half the shear viscosity, unless the user set another or the integrator takes none.
inline Case with_bulk_viscosity(const Request& request, Case state) {
  if (request.can(Ability::bulk_viscosity) && !request.is_set("bulk_viscosity")) {
    state.bulk_viscosity_Pa_s = state.viscosity_Pa_s / 2;
  }
  return state;
}

/// The user's conductivity, or else a liquid's. The other probes run without any.
inline Case with_conductivity(const Request& request, Case state) {
  const double asked =
      request.numbers(is_sdpd(state) ? "conductivity" : "heat_friction", {0}).front();
  conduction_of(state) = asked > 0 ? asked : 0.1;
  return state;
}

}  // namespace sdpd::invariants
