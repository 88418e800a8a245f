// Questions about the model, and not about an integrator. The built-in engine answers them at
// fixed states, at the paper tier.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/transport/protocol.hpp"
#include "studies/catalogue/transport/study.hpp"
#include "studies/protocols/md_reference.hpp"
#include "studies/protocols/piston/estimates.hpp"
#include "studies/protocols/piston/runs.hpp"

namespace sdpd::transport {
namespace {

/// At 1150 kg/m³ and 500 K, by the correlation of Lemmon and Jacobsen, Int. J. Thermophys. 25, 21
/// (2004).
constexpr double argon_conductivity_W_m_K = 0.11;

void plan_sizes(const Request& request, int replicas, std::vector<Experiment>& runs) {
  // One fluid at every size, so the conductivity is that of large particles.
  Case state = with_usual_conductivity({.K = 1e4});
  for (const char* kernel : {"cubic", "lucy", "wendland"}) {
    for (const double K : {5, 10, 100, 1000, 10000}) {
      state.kernel = kernel;
      state.K = K;
      const int count = replicas * (K < 100 ? 4 : K == 100 ? 2 : 1);
      // Twice as many resolve the viscosity's distance from the sum over the pairs.
      runs.push_back(keyed(key::sized_flow,
                           flow_run(request, state, usual_length, (K <= 100 ? 2 : 1) * count)));
      runs.push_back(keyed(key::sized_heat, heat_run(request, state, count)));
    }
  }
}

/// At the state of the study `viscosity`.
void plan_taits_sound(const Request& request, int replicas, std::vector<Experiment>& runs) {
  for (const int length : {20, 40, 80}) {
    Experiment run = flow_run(request, {.eos = "tait", .K = 300}, length, replicas);
    runs.push_back(keyed(key::tait, run));
    run.protocol = &breathing_protocol;
    runs.push_back(keyed(key::breathing, run));
  }
}

void plan_argon(Request request, int replicas, std::vector<Experiment>& runs) {
  request.tier = Tier::ci;  // Its box gives a front the width that the paper's box does.
  for (const double conductivity : {0.0, argon_conductivity_W_m_K}) {
    Case state = papers_shock();
    state.conductivity_W_m_K = conductivity;
    Case shock = state;
    shock.viscosity_Pa_s = low_viscosity_Pa_s;
    runs.push_back(keyed(key::shock, piston_experiment(request, shock, Bound::established)));
    runs.back().baselines = Baselines::none;

    state.piston_velocity_m_s.reset();
    state.K = 1e4;
    state.dt = usual_time_step(state);
    state.cells = {6, 6, 6};
    state.steps = 3000;
    state.thermo_every = 50;
    runs.push_back(keyed(key::settling, {&settling_protocol, state, replicas, Baselines::none}));
  }
}

/// Each coefficient over the one that was asked for.
void measure_sizes(Outcomes outcomes, std::vector<Measurement>& all) {
  for (const std::size_t n : places_of(outcomes, key::sized_flow)) {
    const double asked = asked_fluid(outcomes[n].parameters()).shear_viscosity;
    all.push_back(finding("viscosity_at_size", {n}, "", 1 / asked * shear_viscosity(outcomes[n]), 1,
                          "the viscosity asked for"));
  }
  for (const std::size_t n : places_of(outcomes, key::sized_heat)) {
    const double asked = asked_fluid(outcomes[n].parameters()).conductivity;
    all.push_back(finding("conductivity_at_size", {n}, "", 1 / asked * conductivity(outcomes[n]), 1,
                          "the conductivity asked for"));
  }
}

/// The shear wave of the same run has the bias of the same wave number, so the excess is over it.
void measure_taits_sound(Outcomes outcomes, std::vector<Measurement>& all) {
  const std::vector<std::size_t> waves = places_of(outcomes, key::tait),
                                 cubes = places_of(outcomes, key::breathing);
  for (std::size_t n = 0; n < waves.size(); ++n) {
    const Outcome& wave = outcomes[waves[n]];
    const double unit = si_units(units_of(wave.parameters())).viscosity_Pa_s;
    const Estimate excess = unit * (longitudinal_viscosity(wave) - 4.0 / 3 * shear_viscosity(wave));
    const Estimate bulk = unit * outcomes[cubes[n]].mean("bulk_viscosity");
    const auto add = [&](const char* quantity, std::size_t place, const Estimate& value,
                         const char* source) {
      all.push_back({quantity,
                     {place},
                     "Pa·s",
                     value,
                     Theory{.tolerance = {0.2 * wave.parameters().viscosity_Pa_s,
                                          "the tolerance of the damping of sound"},
                            .source = source,
                            .known_difference = tests_a_cause}});
    };
    add("excess_sound_damping", waves[n], excess,
        "Navier-Stokes with the measured shear viscosity");
    add("rearrangement_viscosity", cubes[n], bulk, "no bulk viscosity but the one asked for");
    add("unexplained_sound_damping", waves[n], excess - bulk,
        "the excess is the bulk viscosity of a box without any wave");
    all.back().outcomes.push_back(cubes[n]);
  }
}

void measure_argon(const Request& request, Outcomes outcomes, std::vector<Measurement>& all) {
  for (const std::size_t n : places_of(outcomes, key::shock)) {
    const Case& state = outcomes[n].parameters();
    const Estimate md = md_shock(request, "shock_width");
    Theory theory = md_theory(md, {0.25 * md.value, "as for claim P2.b"}, "");
    theory.known_difference = tests_a_cause;
    const double nm = 1e9 * si_units(units_of(state)).length_m;
    all.push_back({"shock_width", {n}, "nm", nm * measured_profile(outcomes[n]).width, theory});
    const double continuum =
        outcomes[n].replicas.empty() ? std::nan("") : navier_stokes_profile(state).width.value;
    all.push_back({"navier_stokes_width", {n}, "nm", {nm * continuum}, theory});
  }
  for (const std::size_t n : places_of(outcomes, key::settling)) {
    for (const auto& [name, tolerance] :
         {std::pair{"energy_spread", 0.05}, {"kinetic_excess", 0.02}}) {
      const Estimate late = jackknife(outcomes[n].series(name), [](std::span<const double> series) {
        return mean_of(series.subspan(series.size() / 2));
      });
      all.push_back({name,
                     {n},
                     "",
                     late,
                     Theory{.value = {1},
                            .tolerance = {tolerance, "a fluid further from it has not settled"},
                            .source = "equilibrium",
                            .known_difference = tests_a_cause}});
    }
  }
}

}  // namespace

void plan_questions(const Request& request, std::vector<Experiment>& runs) {
  const auto is_usual = [&](Experiment run) {
    if (!request.is_set("conductivity")) run.parameters.conductivity_W_m_K = 0;
    return run.key != key::flow || request.bound_at(run.parameters) == Bound::established;
  };
  if (request.tier != Tier::paper || request.integrator->name() != default_scheme ||
      !std::ranges::all_of(runs, is_usual))
    return;
  constexpr int replicas = 20;
  const Request unset{.tier = request.tier, .integrator = request.integrator};
  plan_sizes(unset, replicas, runs);
  plan_taits_sound(unset, replicas, runs);
  plan_argon(unset, replicas, runs);
}

void answer_questions(const Request& request, Outcomes outcomes, Findings& findings) {
  measure_sizes(outcomes, findings.measurements);
  measure_taits_sound(outcomes, findings.measurements);
  measure_argon(request, outcomes, findings.measurements);
}

}  // namespace sdpd::transport
