// Beyond the paper: how the fluid carries momentum and heat. What gates is exact for the particles'
// own equations. How far those are from Navier-Stokes and Fourier is reported, and does not gate.
// docs/studies.md states the checks.

#include "studies/catalogue/transport/study.hpp"

#include <cmath>

#include "studies/catalogue/transport/protocol.hpp"
#include "studies/harness/statistics/fit.hpp"
#include "studies/protocols/md_reference.hpp"

namespace sdpd::transport {
namespace {

Measurement balance(const Request& request, const char* quantity, std::size_t index,
                    const Estimate& value, const char* law) {
  const Tolerance tolerance =
      request.can(Ability::papers_equations)
          ? Tolerance{0.05, "about the bias of a sum over some 65 neighbours", 0.1}
          : Tolerance{0.15, "a scheme with terms of its own may weight the pairs otherwise"};
  return {quantity, {index}, "", value, Theory{{1}, tolerance, law}};
}

Measurement viscosity_finding(const char* quantity, std::vector<std::size_t> outcomes,
                              const Case& state, const Estimate& reduced, double continuum) {
  const double unit = si_units(units_of(state)).viscosity_Pa_s;
  return finding(quantity, std::move(outcomes), "Pa·s", unit * reduced, unit * continuum,
                 "Navier-Stokes");
}

/// In a heat bath, sound depends on the flow of heat unless the pressure ignores the temperature.
bool judges_sound(const Request& request, const Case& state) {
  return shows_sound(state) &&
         (request.can(Ability::constant_energy) ||
          std::abs(linear_waves(asked_fluid(state)).heat_capacity_ratio - 1) < 1e-6);
}

/// One coefficient in each box. It is not extrapolated, as it need have no limit at k → 0.
void add_against_wavenumber(Outcomes outcomes, const std::vector<std::size_t>& flows,
                            const char* quantity, Estimate (*estimate)(const Outcome&),
                            double LinearWaves::*continuum, std::vector<Measurement>& all) {
  for (const std::size_t n : flows) {
    const Case& state = outcomes[n].parameters();
    all.push_back(viscosity_finding(quantity, {n}, state, estimate(outcomes[n]),
                                    linear_waves(asked_fluid(state)).*continuum));
  }
}

void measure_flows(const Request& request, Outcomes outcomes, std::size_t index,
                   Findings& findings) {
  std::vector<Measurement>& all = findings.measurements;
  all.push_back(balance(request, "shear_wave_balance", index, momentum_balance(outcomes[index]),
                        "a shear wave loses the momentum that the model's forces take from it"));
  std::vector<std::size_t> flows = flows_like(outcomes, index);
  add_against_wavenumber(outcomes, flows, "shear_viscosity", shear_viscosity,
                         &LinearWaves::shear_viscosity, all);
  std::erase_if(flows,
                [&](std::size_t n) { return !judges_sound(request, outcomes[n].parameters()); });
  add_against_wavenumber(outcomes, flows, "longitudinal_viscosity", longitudinal_viscosity,
                         &LinearWaves::longitudinal_viscosity, all);
  if (flows.empty()) {
    add_skipped(findings.skipped, "no sound wave of known damping lasts for a period in these runs",
                "longitudinal_viscosity");
  }
}

void measure_heat(const Request& request, Outcomes outcomes, std::size_t index,
                  Findings& findings) {
  const Case& state = outcomes[index].parameters();
  findings.measurements.push_back(
      balance(request, "heat_wave_balance", index, energy_balance(outcomes[index]),
              "a wave of temperature loses the energy that the model's conduction takes from it"));
  findings.measurements.push_back(
      finding("thermal_conductivity", {index}, "W/(m·K)",
              si_units(units_of(state)).conductivity_W_m_K * conductivity(outcomes[index]),
              state.conductivity_W_m_K, "Fourier's law"));
  findings.measurements.back().baseline =
      Tolerance{0.05 * state.conductivity_W_m_K, "about the discretisation's own bias",
                0.1 * state.conductivity_W_m_K};
}

void measure_poiseuille(const Request& request, Outcomes outcomes, std::size_t index,
                        Findings& findings) {
  const Outcome& flow = outcomes[index];
  const Case& state = flow.parameters();
  std::vector<Measurement>& all = findings.measurements;
  all.push_back(
      balance(request, "poiseuille_balance", index, momentum_balance(flow),
              "the model's forces take from the flow the momentum that the body force gives it"));
  all.push_back(viscosity_finding("poiseuille_viscosity", {index}, state, shear_viscosity(flow),
                                  asked_fluid(state).shear_viscosity));
  if (!is_steady(state)) {
    return add_skipped(findings.skipped,
                       "the driven flow ends before it is steady, which a higher tier may wait for",
                       "poiseuille_profile_error", Status::not_judged);
  }
  all.push_back(finding("poiseuille_profile_error", {index}, "", distance_from_parabola(flow), 0,
                        "the parabola of Navier-Stokes"));
  all.back().theory->tolerance.width = 0.1;
  all.back().theory->relation = Relation::at_most;
}

void measure_spectrum(const Request& request, Outcomes outcomes, std::size_t index,
                      Findings& findings) {
  const Outcome& outcome = outcomes[index];
  for (const std::string current : {"transverse", "longitudinal"}) {
    // A shorter wave forgets sooner, so it is better sampled and counts for more.
    const Estimate variance = jackknife(outcome.series(current), [](std::span<const double> modes) {
      double sum = 0, weight = 0;
      for (const double mode : modes) sum += ++weight * mode;
      return sum / (weight * (weight + 1) / 2);
    });
    findings.measurements.push_back(
        {current + "_current_variance",
         {index},
         "kB·T/m",
         variance,
         Theory{{1},
                {0.06, "three times the bias of an explicit scheme at this step", 0.12},
                "equipartition, at every wave number"}});
  }
  if (request.tier == Tier::quick) return;
  // The kernel smooths the density about as a Gaussian does, so ln S is nearly a line in k².
  std::vector<FitPoint> longest;
  for (const std::size_t mode : {1U, 2U, 3U}) {
    longest.push_back(
        {static_cast<double>(mode * mode), logarithm_of_size(outcome.mean("density", mode - 1))});
  }
  const Estimate limit = exponential(fit_unweighted(longest, 1)[0]);
  findings.measurements.push_back(finding("long_wave_structure_factor", {index}, "", limit,
                                          long_wave_structure_factor(outcome.parameters()),
                                          "the compressibility"));
}

Findings measure(const Request& request, Outcomes outcomes) {
  Findings findings;
  for (const auto& [name, measure_one] : {std::pair{key::flow, &measure_flows},
                                          {key::heat, &measure_heat},
                                          {key::poiseuille, &measure_poiseuille},
                                          {key::spectrum, &measure_spectrum}}) {
    for (const std::size_t index : places_of(outcomes, name))
      measure_one(request, outcomes, index, findings);
  }
  explain_viscosity(request, outcomes, findings);
  answer_questions(request, outcomes, findings);
  return findings;
}

}  // namespace

Measurement finding(const char* quantity, std::vector<std::size_t> outcomes, const char* unit,
                    const Estimate& value, double expected, const char* source) {
  const Tolerance tolerance{0.1 * expected, "twice the bias of a sum over some 65 neighbours"};
  return {quantity, std::move(outcomes), unit, value,
          continuum({{expected}, tolerance, source}, Bound::unknown)};
}

std::vector<std::size_t> flows_like(Outcomes outcomes, std::size_t flow) {
  std::vector<std::size_t> all = {flow};
  for (const std::size_t n : places_of(outcomes, key::long_flow)) {
    if (outcomes[n].parameters().K == outcomes[flow].parameters().K) all.push_back(n);
  }
  return all;
}

extern const Study study{.name = "transport",
                         .summary = "conduction, Poiseuille flow, structure factors and long waves",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .pilots = pilots,
                         .reference_tables = md_tables,
                         .needs = {}};

}  // namespace sdpd::transport
