// Claims G1 and G2: in the ideal gas, momenta are normal and internal energies follow a Gamma law.
// They are judged by effect sizes: the scheme has a small true bias, which a bare p-value would
// call a failure. In any other fluid, the variance of the temperatures has a law too.

#include <fmt/format.h>

#include "studies/catalogue/gamma_law/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"

namespace sdpd::gamma_law {
namespace {

constexpr std::string_view scanned[] = {"K"};

std::vector<Experiment> plan(const Request& request) {
  Case state = periodic_case(request, {}, scanned);
  std::vector<Experiment> experiments;
  std::vector sizes = {5.0, 10.0, 50.0};
  std::erase_if(sizes, [&](double K) { return K < request.model().least_safe_K; });
  for (const double K : request.numbers("K", sizes)) {
    state.K = K;
    experiments.push_back(equilibrium_run(request, state, Settled::energies));
    experiments.back().baselines = Baselines::none;
  }
  return experiments;
}

Theory by_gamma_law(double value, double share, double quick_share, const char* reason) {
  return {{value}, {share * value, reason, quick_share * value}, "the Gamma law", "G2"};
}

/// These rest on the starting temperature, which the melting lattice is known to keep only at the
/// paper's states.
void measure_scales(const Outcome& outcome, std::size_t index, std::vector<Measurement>& all) {
  const Case& state = outcome.parameters();
  const GammaLaw law = gamma_law_of(state);
  const auto add = [&](const char* quantity, const char* unit, Estimate estimate, Theory theory) {
    if (outcome.bound() == Bound::unknown) theory = continuum(theory, Bound::unknown);
    all.push_back(made_from("kinetic_over_internal_temperature",
                            {quantity, {index}, unit, estimate, std::move(theory)}));
  };
  // Reduced energies are in K·kB·T.
  add("energy_mean", "kB·T", state.K * average(outcome, "energy_mean"),
      by_gamma_law(law.shape, 0.005, 0.005, "the paper's budget for energy drift"));
  add("energy_variance", "(kB·T)²", state.K * state.K * average(outcome, "energy_variance"),
      by_gamma_law(law.shape, 0.03, 0.06, "three times the scheme's own bias at the paper's step"));
  add("momentum_variance", "m·kB·T", state.K * average(outcome, "t_kin"),
      {{1}, {0.005, "the paper's budget for energy drift", 0.01}, "Maxwell's law", "G1.b"});
}

void measure_gamma_shape(const Outcome& outcome, std::size_t index, Findings& findings) {
  std::vector<Measurement>& all = findings.measurements;
  const GammaLaw law = gamma_law_of(outcome.parameters());
  const auto add = [&](const char* quantity, const char* unit, Estimate estimate, Theory theory) {
    all.push_back({quantity, {index}, unit, estimate, std::move(theory)});
  };
  add("energy_skewness", "", average(outcome, "energy_skewness"),
      {{law.skewness()},
       {0.1, "moves the cumulative distribution by under 0.01", 0.15},
       "the Gamma law",
       "G2"});
  if (const double share = law.share_below(low_tail_edge); share > 0.005) {
    add("energy_low_tail", "", average(outcome, "energy_low_tail"),
        by_gamma_law(share, 0.1, 0.15,
                     "a tenth more or fewer particles below 1.5 standard deviations"));
  } else {
    add_skipped(findings.skipped,
                "the law of particles so small ends, at zero energy, before it has that tail",
                "energy_low_tail");
  }
  add("energy_high_tail", "", average(outcome, "energy_high_tail"),
      by_gamma_law(1 - law.share_below(high_tail_edge), 0.25, 0.45,
                   "a quarter more or fewer particles above 3 standard deviations"));
}

Measurement momentum_kurtosis(const Outcome& outcome, std::size_t index) {
  const double components = 3 * particle_count(outcome.parameters());
  return {"momentum_kurtosis",
          {index},
          "",
          average(outcome, "momentum_kurtosis"),
          Theory{{3 * components / (components + 2)},
                 {0.05, "moves the cumulative distribution by about 0.001"},
                 "Maxwell's law, for a finite sample",
                 "G1.a"}};
}

/// Updates that would have made an energy negative, or that a Metropolis test rejected.
void note_refusals(const Outcome& outcome, std::vector<std::string>& notes) {
  const Estimate share =
      jackknife(outcome.series("pair_updates"), [](auto counts) { return counts[1] / counts[0]; });
  if (!(share.value > 0)) return;
  const Case& state = outcome.parameters();
  notes.push_back(fmt::format(
      "gamma-law: at K = {} and dt = {}, a share of {:.2g} of the pair updates was refused",
      state.K, state.dt, share.value));
}

Findings measure(const Request& request, Outcomes outcomes) {
  Findings findings;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    std::vector<Measurement>& all = findings.measurements;
    if (has_gamma_law(outcomes[k].parameters())) {
      measure_scales(outcomes[k], k, all);
      measure_gamma_shape(outcomes[k], k, findings);
    }
    all.push_back(momentum_kurtosis(outcomes[k], k));
    note_refusals(outcomes[k], findings.notes);
  }
  measure_heat_balance(request.tier, outcomes, findings);
  return findings;
}

}  // namespace

extern const Study study{
    .name = "gamma-law",
    .summary = "the law of the internal energies (Gamma, in a gas), and Maxwell's of the momenta",
    .scanned_keys = scanned,
    .plan = plan,
    .measure = measure,
    .draw = draw,
    .needs = {Ability::constant_energy, Ability::thermal_noise},
    .judges = Study::Models::any,
    .makes = {"figure-2"}};

}  // namespace sdpd::gamma_law
