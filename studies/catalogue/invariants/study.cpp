// Claims S1 and S2: the scheme's exact identities, and the number of neighbours. Beyond the paper:
// the laws that every correct scheme obeys as its step vanishes, the paper's equations term by
// term, and the engine's moves against plain arithmetic. docs/laws.md states them.

#include "studies/catalogue/invariants/study.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/catalogue/invariants/judge.hpp"
#include "studies/catalogue/invariants/protocol.hpp"
#include "studies/harness/study/outside/engine.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/protocols/state_points.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

Judge at_constant_energy(const Request& request, const Judge& judge) {
  return judge.unless(is_isothermal(request.scheme),
                      "the laws of energy do not apply, as the scheme is isothermal");
}

Judge with_noise(const Request& request, const Judge& judge) {
  return judge.unless(make_scheme(request.scheme).thermal_noise == ThermalNoise::absent,
                      "the laws of the noise do not apply, as the scheme has none");
}

Judge term_by_term(const Request& request, const Judge& judge) {
  return judge.unless(!solves_the_papers_equations(request),
                      "the paper's terms do not gate, as the scheme does not say that it has them");
}

const Tolerance negligible{1e-4, "a fiftieth of the least error that a study resolves"};
const Tolerance slight{1e-3, "a fifth of the least error that a study resolves"};
const Tolerance as_temperature{0.005, "moves the temperature by its own tolerance", 0.01};
const Tolerance as_variance{0.03, "the tolerance of the Gamma law's variance", 0.06};

void measure_identities(const Request& request, const Judge& judge) {
  const Case& state = judge.outcome.parameters();
  // An energy is about K in thermal units, and a velocity about 1.
  const double digit = 10 * printing_error(request.scheme), sum = std::sqrt(particle_count(state));
  const Judge seeded = judge.unless(!repeats_noise(request.scheme), unrepeatable);
  const auto of_s1 = [&](const char* claim, const Judge& by, const char* name, Tolerance bound,
                         const char* law, const char* excuse) {
    by.add(
        name, "thermal", worst(judge.outcome, name),
        {.tolerance = std::move(bound), .source = law, .claim = claim, .known_difference = excuse});
  };
  // The forces' round-off does not shrink with the thermal speed, and leads in large particles.
  const double round_off = 1e-14 * std::sqrt(std::max(1.0, state.K / 1000));
  of_s1("S1.a", judge.rounded(digit * sum), "momentum_error",
        {round_off * std::sqrt(particle_count(state) * static_cast<double>(state.steps + 1000)),
         "a random walk of round-off errors, with room to spare"},
        "conservation of momentum", "");
  const Tolerance in_a_sweep{1e-6, "round-off, and the temperature's tolerance in a sweep"};
  of_s1("S1.b", seeded.rounded(digit * state.K), "galilean_error", in_a_sweep,
        "Galilean invariance", "");
  const char* const not_a_law = holds_to_the_papers_step(request)
                                    ? ""
                                    : "the paper's step has this property, and another need not";
  // Energies are sums of N terms of size K, in these units.
  of_s1("S1.c", judge.rounded(digit * state.K * sum), "exchange_energy_error",
        {1e-13 * particle_count(state) * state.K, "the round-off of a sum over the particles"},
        "each pair update conserves energy", not_a_law);
  of_s1("S1", judge.rounded(10 * digit * state.K), "reversal_error",
        {1e-10 * state.K, "round-off, grown over twenty steps"},
        "without friction the scheme is reversible", not_a_law);
  seeded.vanishes("repetition_error", in_a_sweep,
                  "a step takes its state and its random numbers from the System", "thermal");

  if (!holds_to_the_papers_step(request)) {
    return judge.skip("neighbours", "the fluid here is melted by the paper's scheme, not this one");
  }
  std::vector<double> counts;
  for (const auto& series : judge.outcome.series("neighbours")) counts.push_back(mean_of(series));
  judge.findings.measurements.push_back(
      for_the_paper("neighbours", {judge.index}, mean_of_independent(counts)));
}

void measure_model(const Request& /*request*/, const Judge& judge) {
  const Tolerance on_a_grid{1e-3,
                            "a quarter of the density's tolerance, and above the grid's error"};
  judge.vanishes("kernel_norm_error", on_a_grid, "the kernel's integral is 1");
  judge.vanishes("kernel_gradient_error", on_a_grid, "the kernel has F = −W′/r");
  judge.vanishes("kernel_jump", {0.003, "the steepest slope of a smooth kernel, over the grid"},
                 "the kernel and its gradient are continuous, and vanish at the edge");
  judge.vanishes("heat_capacity_error", on_a_grid, "thermodynamics: dε = C dT = T dS");
  judge.vanishes("pressure_error", on_a_grid, "thermodynamics: P = ρ² ∂(ε − TS)/∂ρ");
  judge.vanishes("inversion_error", {1e-6, "a thousand times the paper's tolerance of T"},
                 "the temperature follows from the energy, and from the entropy");
  judge.add("least_heat_capacity", "kB", only(judge.outcome, "least_heat_capacity"),
            {{0}, {0, "none"}, "thermodynamic stability: C > 0", "", Relation::at_least});
  judge.vanishes("fluid_error", {1e-6, "more than round-off is another model"},
                 "the equation of state is the one asked for");
  if (judge.outcome.parameters().eos != argon_case().eos) return;
  judge.add(
      "cold_limit", "K", only(judge.outcome, "cold_limit"),
      {{100}, {0.01, "the search's error, with room to spare"}, "the paper's cold extension"});
  judge.add("residual_free_energy", "kB·T", only(judge.outcome, "residual_free_energy"),
            {{-1.237403479},
             {1e-8, "ten times its last digit"},
             "the tests of NIST's teqp, at T = 1.35 and ρ = 0.6 in Lennard-Jones units"});
}

void measure_mechanics(const Request& request, const Judge& exact) {
  const Judge judge = exact.widened(allowance_in_mechanics(request.scheme));
  const OutsideEngine* const engine = outside_engine(request.scheme);
  const Judge walls =
      judge.unless(engine != nullptr && !engine->has_walls, "the engine lacks walls");
  judge.vanishes("motion_error", negligible, "particles move at their velocity");
  judge.vanishes("acceleration_error", negligible, "the pressure force is the energy's gradient");
  // A particle may cross the edge of the walls' repulsion, where the force has a kink.
  walls.vanishes("wall_acceleration_error", slight, "the force at a wall is the energy's gradient");
  const Judge energy = at_constant_energy(request, judge);
  energy.vanishes("compression_error", slight, "without friction a particle keeps its entropy");
  const Tolerance round_off{1e-5 * std::sqrt(judge.outcome.parameters().K),
                            "round-off and the temperature's tolerance, over one step's work"};
  const char* const gradient = "the forces are the gradient of the energy";
  energy.vanishes("force_error", round_off, gradient, "reduced");
  const Judge work = at_constant_energy(request, walls);
  work.vanishes("wall_force_error", round_off, gradient, "reduced");
  work.vanishes("piston_work_error", round_off, "the fluid gains the piston's work", "reduced");
}

void measure_viscosities(const Request& request, const Judge& exact) {
  const Judge judge = exact.widened(allowance_in_friction(request.scheme));
  const Case& state = judge.outcome.parameters();
  const double shear = state.viscosity_Pa_s;
  const Tolerance tolerance{1e-3 * shear, "a hundred times the error of the integral"};
  judge.add("pair_shear_viscosity", "Pa·s", shear * only(judge.outcome, "shear"),
            {{shear}, tolerance, "the friction gives the shear viscosity asked for"}, shear);
  judge
      .unless(
          keeps_angular_momentum(judge.outcome) && state.bulk_viscosity_Pa_s < 1.66 * shear,
          "friction along the pair only keeps angular momentum, and fixes the bulk viscosity at "
          "5/3 of the shear")
      .add("pair_bulk_viscosity", "Pa·s", shear * only(judge.outcome, "bulk"),
           {{state.bulk_viscosity_Pa_s},
            tolerance,
            "the friction gives the bulk viscosity asked for"},
           shear);
}

void measure_friction(const Request& request, const Judge& judge) {
  const Judge friction = judge.widened(allowance_in_friction(request.scheme));
  friction.vanishes("symmetry_error", slight,
                    "friction does not depend on the origin, the axes or the particles' numbers");
  term_by_term(request, friction)
      .vanishes("friction_error", slight, "the paper's friction on each particle");
  const Judge noise = with_noise(request, judge);
  // A run gives each to 1% or better.
  const Tolerance sampled{0.06, "six times its scatter"};
  noise.add(
      "fluid_balance", "", only(judge.outcome, "fluid_balance"),
      {{0}, sampled, "fluctuation-dissipation in a fluid, whose pairs have independent noise"});
  noise.vanishes("noise_echo", sampled, "the noise of each step is fresh");
}

void measure_memory(const Request& request, const Judge& judge) {
  judge
      .unless(outside_engine(request.scheme) != nullptr,
              "another engine's state cannot be changed while it runs")
      .vanishes("memory_error", slight, "what a scheme remembers follows the state");
  at_constant_energy(request, judge)
      .rounded(printing_error(request.scheme) * large_K)
      .vanishes("lasting_energy_error", {1e-5, "round-off, with room to spare"},
                "conservation of energy, in rare steps too", "thermal");
}

void measure_balance(const Request& request, const Judge& judge) {
  const Judge noise =
      with_noise(request, judge)
          .unless(carries_noise(request.scheme),
                  "one step does not show all of a noise that is carried into the next");
  const Judge heat = at_constant_energy(request, noise);
  at_constant_energy(request, judge)
      .widened(allowance_in_mechanics(request.scheme))
      .vanishes("energy_leak", negligible,
                "conservation of energy: the heat is the kinetic energy lost");
  heat.averages("energy_balance", 0, as_temperature,
                "conservation of energy: the noise does not heat");
  noise.averages("temperature_balance", 0, as_temperature,
                 "the invariant measure: noise and friction balance at the temperature");
  const Tolerance of_a_component{0.01, "twice the temperature's tolerance, as one component has",
                                 0.02};
  noise.averages("direction_balance", 0, of_a_component,
                 "the invariant measure: they balance along the pair as across it");
  noise.averages("isotropy_balance", 0, of_a_component,
                 "the invariant measure: the noise is the same along every axis, and uncorrelated");
  heat.averages("coupling_balance", 0, as_variance,
                "the invariant measure: they balance in hot pairs as in cold ones");
  heat.averages("spread_balance", 0, as_variance,
                "the invariant measure: the sharing of heat keeps the law of the energies");
  for (const Term& term : terms) {
    if (!has_term(judge.outcome.parameters(), term)) continue;
    term_by_term(request, term.is_noise ? noise : judge)
        .averages(term.name, 1, term.is_noise ? as_variance : as_temperature,
                  "the paper's stochastic equations");
  }
}

void measure_coefficients(const Request& /*request*/, const Judge& judge) {
  const Outcome& outcome = judge.outcome;
  for (const char* name : {"lattice_pressure", "lattice_density", "lattice_energy"}) {
    const double value = only(outcome, name).value;
    judge.findings.measurements.push_back(
        {.quantity = name,
         .outcomes = {judge.index},
         .unit = "reduced",
         .estimate = {value},
         .baseline = Tolerance{1e-6 * std::abs(value), "more than round-off is another model"}});
  }
  const char* const equations = "the paper's stochastic equations";
  judge.averages("friction", 1, as_temperature, equations);
  judge.averages("velocity_noise", 1, as_temperature, equations);
  judge.averages("noise_memory", 0, as_temperature, equations);
  judge.averages("noise_correlation", 0, as_temperature, equations);
  judge.averages("energy_noise", 1, as_variance, equations);
}

void measure_moves(const Request& /*request*/, const Judge& judge) {
  const double K = judge.outcome.parameters().K;
  const Tolerance round_off{1e-9 * std::max(K, 10.0), "round-off, with room to spare"};
  const Tolerance of_a_sweep{2e-4 / K + round_off.width,
                             "a sweep has the heat capacity to 1e-4, and it enters as 1/K"};
  const Tolerance single{1e-5 + 2 * round_off.width, "coefficients in single precision"};
  const Tolerance& of_the_papers = single.width > of_a_sweep.width ? single : of_a_sweep;
  judge.vanishes("units_error", {1e-12, "round-off"}, "the reduced units");
  judge.vanishes("start_error", round_off,
                 "the lattice starts at rest and exactly at T0, with independent velocities");
  judge.vanishes("state_error", round_off,
                 "densities, temperatures and pressures in plain arithmetic");
  judge.vanishes("pair_list_error", {0.5, "one particle"},
                 "a sweep takes each pair once, in either order");
  judge.vanishes("kick_error", round_off, "the kick in plain arithmetic");
  judge.vanishes("drift_error", round_off, "the drift in plain arithmetic");
  judge.vanishes("sweep_error", of_the_papers, "the vectorised sweep in plain arithmetic");
  judge.vanishes("scalar_sweep_error", of_a_sweep,
                 "a sweep of plain functions in plain arithmetic");
  judge.vanishes("stiff_sweep_error", slight,
                 "sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more");
  judge.vanishes("step_error", of_the_papers, "the paper's step in plain arithmetic");
  judge.vanishes("observable_error", round_off, "the observables in plain arithmetic");
  judge.vanishes("own_update_error", {1e-6 + round_off.width, "Newton's method stops at 1e-8"},
                 "what a pair update is shown, and what it changes, in plain arithmetic");
  judge.vanishes("gain_error", round_off, "a change of all particles in plain arithmetic");
  judge.vanishes("staleness_error", round_off, "no move sees a stale state");
}

void measure_gaussians(const Request& /*request*/, const Judge& judge) {
  const char* const law = "independent standard normal numbers";
  const Tolerance small{0.005, "the temperature's tolerance"};
  const double tail = std::erfc(gaussian_tail_edge / std::numbers::sqrt2);
  judge.averages("gaussian_mean", 0, small, law);
  judge.averages("gaussian_variance", 1, small, law);
  judge.averages("gaussian_correlation", 0, small, law);
  judge.averages("gaussian_kurtosis", 3, {0.02, "a quarter of what clipping at 3 takes away"}, law);
  judge.averages("gaussian_tail", tail, {tail / 2, "half of the numbers beyond 4"}, law);
  judge.averages("uniform_square", 1.0 / 3, small, "uniform numbers");
  judge.vanishes("generator_error", {1e-5, "single precision, at the largest radius"},
                 "Philox, xoshiro128++ and Box-Muller in plain arithmetic");
  judge.vanishes("stream_error", {0.5, "one block"}, "a stream is the same however it is drawn");
  judge.vanishes("repeated_numbers", {0.01, "ten times what single precision repeats by chance"},
                 "no two generators, pairs, sweeps or runs share their numbers");
}

Findings measure(const Request& request, Outcomes outcomes) {
  const std::map<const Protocol*, void (*)(const Request&, const Judge&)> measures = {
      {&identities_protocol, measure_identities}, {&model_protocol, measure_model},
      {&mechanics_protocol, measure_mechanics},   {&pair_viscosity_protocol, measure_viscosities},
      {&friction_protocol, measure_friction},     {&memory_protocol, measure_memory},
      {&balance_protocol, measure_balance},       {&coefficients_protocol, measure_coefficients},
      {&moves_protocol, measure_moves},           {&gaussians_protocol, measure_gaussians}};
  Findings findings;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    measures.at(outcomes[k].experiment.protocol)(request, {outcomes[k], k, findings});
  }
  for (const auto& [protocol, measure_it] : measures) {
    const std::string excuse = excuse_from(protocol, request);
    if (!excuse.empty()) measure_it(request, {Outcome{{protocol}}, 0, findings, excuse});
  }
  return findings;
}

}  // namespace

Estimate pooled(const Outcome& outcome, std::string_view name) {
  std::vector<double> all;
  for (const auto& series : outcome.series(name))
    std::ranges::copy(series, std::back_inserter(all));
  return mean_of_independent(all);
}

Estimate worst(const Outcome& outcome, std::string_view name) {
  double largest = outcome.replicas.empty() ? std::nan("") : 0;
  for (const std::vector<double>& errors : outcome.series(name)) {
    for (const double error : errors) largest = worse(largest, error);
  }
  return {largest};
}

extern const Study study{.name = "invariants",
                         .summary = "the laws that every correct scheme obeys, from single steps",
                         .scanned_keys = fluid_and_size,
                         .plan = plan_probes,
                         .measure = measure,
                         .draw = draw,
                         .needs = Needs::nothing};

}  // namespace sdpd::invariants
