// Claims L3, L8 and L9: argon's density, pressure and temperatures hardly depend on K.

#include <algorithm>

#include "studies/catalogue/lj_consistency/study.hpp"
#include "studies/protocols/equilibrium/causes.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/equilibrium/runs.hpp"
#include "studies/protocols/md_reference.hpp"

namespace sdpd::lj_consistency {
namespace {

constexpr std::string_view scanned[] = {"K", "density"};

std::vector<Experiment> plan(const Request& request) {
  validate_md_tables(request);
  const std::vector<double> all_sizes = {5, 10, 20, 50, 100, 1000, 10000};
  const ByTier<std::vector<double>> sizes{{10, 20, 50}, all_sizes, all_sizes};
  Case state = periodic_case(request, argon_case(), scanned);
  std::vector<Experiment> experiments;
  for (const double density : request.numbers("density", {state.density_kg_m3})) {
    for (const double K : request.numbers("K", sizes[request.tier])) {
      state.K = K;
      state.density_kg_m3 = density;
      experiments.push_back(equilibrium_run(request, state, Settled::positions));
    }
  }
  plan_wider_kernels(request, experiments);
  return experiments;
}

Findings measure(const Request& request, Outcomes all) {
  const Outcomes outcomes = main_runs(all);
  Findings findings{consistency_measurements(request, outcomes, {"L9", "L8"})};
  std::vector<Measurement> against_md;
  for (Measurement& measurement : findings.measurements) {
    if (measurement.quantity == "density") measurement.paper = PaperReference::stored;
    const Case& state = outcomes[measurement.outcomes.front()].parameters();
    if (measurement.quantity != "pressure" || state.K < 50 || !is_state_of_md(state)) continue;
    const Estimate md = md_equilibrium(request, "pressure");
    against_md.push_back(
        {"pressure_against_md", measurement.outcomes, measurement.unit, measurement.estimate,
         md_theory(md, {0.05 * md.value, "the bias that the paper allows the method"}, "L8")});
  }
  std::ranges::move(against_md, std::back_inserter(findings.measurements));
  measure_wider_kernels(all, findings.measurements);
  compare_with_continuum(all, findings.measurements);
  note_distances("lj-consistency", outcomes, findings);
  measure_heat_balance(request.tier, outcomes, findings);
  measure_force_balance(request.tier, outcomes, findings);
  measure_ordering(request, outcomes, findings.measurements);
  return findings;
}

}  // namespace

bool is_state_of_md(const Case& state) {
  const Case md = argon_case();
  return state.eos == md.eos && state.temperature_K == md.temperature_K &&
         state.density_kg_m3 == md.density_kg_m3 && state.molecule_mass_kg == md.molecule_mass_kg;
}

extern const Study study{.name = "lj-consistency",
                         .summary = "argon: pressure, temperatures and density against K",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .reference_tables = md_tables,
                         .needs = {Ability::constant_energy, Ability::thermal_noise},
                         .makes = {"figure-5"}};

}  // namespace sdpd::lj_consistency
