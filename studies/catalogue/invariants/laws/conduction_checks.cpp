// The laws of heat conduction: their probes, and their bounds.

#include "studies/catalogue/invariants/laws/conduction.hpp"
#include "studies/catalogue/invariants/laws/laws.hpp"

namespace sdpd::invariants {
namespace {

const Tolerance of_the_heat{0.01, "conduction passes nearly all of the heat, and nothing else any"};

void measure_unasked(const Request& /*request*/, const Recorder& record) {
  record.vanishes("unasked_conduction", of_the_heat, "no heat flows without a conductivity");
}

void measure_conduction(const Request& request, const Recorder& exact) {
  const Tolerance of_any_weight{0.5, "a scheme may weight the pairs otherwise"};
  exact.add(
      "conducted_heat", "", only(exact.outcome, "conducted_heat"),
      {{1}, of_any_weight, "a code that says that it conducts moves heat", "", Relation::at_least});
  const Recorder record = exact.widened(allowance_in_friction(*request.integrator));
  record.vanishes("conduction_energy_leak", negligible,
                  "conservation of energy: conduction only moves heat");
  const Recorder seeded = record.needing(request, Ability::repeated_noise);
  Case state = record.outcome.parameters();
  const double asked = conduction_of(state);
  const Tolerance tolerance{1e-3 * asked, "as for the viscosity"};
  seeded.add("pair_conductivity", is_sdpd(state) ? "W/(m·K)" : "DPD's units",
             asked * only(record.outcome, "pair_conductivity"),
             {{asked}, tolerance, "conduction gives the conductivity asked for"}, asked);
  seeded.needing(request, Ability::papers_equations)
      .vanishes("conduction_error", slight, "the equation of conduction, for each particle");
}

void measure_heat_noise(const Request& request, const Recorder& record) {
  record.needing(request, Ability::repeated_noise)
      .needing(request, Ability::fresh_noise)
      .averages("conduction_balance", 0, as_variance,
                "the invariant measure: conduction and its noise keep the law of the energies");
  const Tolerance of_a_correlation{0.06, "a tenth of what one shared random number gives"};
  record.averages("heat_noise_sharing", 0, of_a_correlation,
                  "the noise of the heat is independent of that of the momenta");
  record.averages("heat_noise_echo", 0, of_a_correlation,
                  "the noise of the heat is fresh in each step");
}

}  // namespace

Experiment unasked_conduction_run(Case state) {
  state.K = 1000;
  state.dt = 1e-3;
  return probe_run(unasked_conduction_protocol, state, {Ability::constant_energy});
}

bool conducts_unasked(const Request& request) {
  return !request.pilots.empty() &&
         only(request.pilots.front(), "unasked_conduction").value > of_the_heat.width;
}

void plan_conduction(const Request& request, Case state, std::vector<Experiment>& runs) {
  state = with_conductivity(request, state);
  // So large that the noise of the temperatures does not blur a particle's drift.
  state.K = 100 * large_K;
  runs.push_back(probe_run(conduction_protocol, state));
  // Small, so that the formula of DPDE is some 10% off.
  state.K = 8;
  runs.push_back(probe_run(heat_noise_protocol, state, {Ability::thermal_noise},
                           ByTier<int>{8, 32, 256}[request.tier]));
}

Measures measures_of_conduction() {
  return {{&unasked_conduction_protocol, measure_unasked},
          {&conduction_protocol, measure_conduction},
          {&heat_noise_protocol, measure_heat_noise}};
}

}  // namespace sdpd::invariants
