#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::invariants {

inline constexpr std::string_view fluid_and_size[] = {"eos", "K"};
inline constexpr const char* unrepeatable = "these laws need a seed that repeats the noise";

std::vector<Experiment> plan_probes(const Request& request);
/// Why an outside engine is spared the protocol; empty if it is not.
std::string excuse_from(const Protocol* protocol, const Request& request);

/// Only the paper's own step is exact in its pair update, reversible, and stable at its steps.
inline bool holds_to_the_papers_step(const Request& request) {
  return request.reference_scheme == default_scheme;
}

/// Whether the paper's terms gate: by the scheme's own word, or by --against.
inline bool solves_the_papers_equations(const Request& request) {
  return make_scheme(request.reference_scheme).equations == Scheme::Equations::papers ||
         make_scheme(request.scheme).equations == Scheme::Equations::papers;
}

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

/// At ζ = 5η/3 the paper has nothing across a pair.
inline bool has_term(const Case& state, const Term& term) {
  return !term.is_across || state.bulk_viscosity_Pa_s < 1.66 * state.viscosity_Pa_s;
}

/// The mean of all samples of that name, which are independent.
Estimate pooled(const Outcome& outcome, std::string_view name);
/// The largest of them. A NaN counts as the worst.
Estimate worst(const Outcome& outcome, std::string_view name);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::invariants
