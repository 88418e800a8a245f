#pragma once

#include "studies/catalogue/invariants/probe_runs.hpp"
#include "studies/catalogue/invariants/recorder.hpp"

// The laws that every correct integrator obeys, whoever wrote it.

namespace sdpd::invariants {

/// A melted fluid of this state, for the exact identities.
Experiment identities_run(const Request& request, Case state);
/// Adds the probes of the kernel, the equation of state and the forces.
void plan_forces(const Case& fluid, std::vector<Experiment>& runs);
/// Adds those, and the probes of the other laws, for the fluid of this state.
void plan_laws(const Request& request, Case state, std::vector<Experiment>& runs);
Measures measures_of_the_laws();

/// The study's pilot, and one of its runs.
Experiment unasked_conduction_run(Case state);
/// Whether the pilot has shown that heat flows without a conductivity.
bool conducts_unasked(const Request& request);
inline Recorder without_conduction(const Request& request, const Recorder& record) {
  return record.unless(conducts_unasked(request),
                       "heat that is conducted unasked blurs these laws");
}
void plan_conduction(const Request& request, Case state, std::vector<Experiment>& runs);
Measures measures_of_conduction();

/// How another scheme's terms differ from the paper's. None of this gates.
void tabulate_terms(const Request& request, Outcomes outcomes, Findings& findings);

/// The samples of `balance_protocol` that are a term over the paper's.
struct Term {
  const char *name, *words;
  bool is_noise, is_across;
};
inline constexpr Term terms[] = {{"friction_along", "friction along the pair", false, false},
                                 {"friction_across", "friction across the pair", false, true},
                                 {"noise_along", "noise variance along the pair", true, false},
                                 {"noise_across", "noise variance across the pair", true, true},
                                 {"heat_noise", "variance of the heat", true, false}};

/// At ζ = 5η/3 the paper has nothing across a pair, and DPD never has.
inline bool has_term(const Case& state, const Term& term) {
  return !term.is_across ||
         (is_sdpd(state) && state.bulk_viscosity_Pa_s < 1.66 * state.viscosity_Pa_s);
}

}  // namespace sdpd::invariants
