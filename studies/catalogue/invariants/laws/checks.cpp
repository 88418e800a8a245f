// Claims S1 and S2: the scheme's exact identities, and the number of neighbours. Beyond the paper:
// the laws that every correct integrator obeys as its step vanishes, and the paper's equations term
// by term. docs/laws.md states them.

#include <algorithm>
#include <cmath>

#include "studies/catalogue/invariants/laws/laws.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants {
namespace {

Recorder at_constant_energy(const Request& request, const Recorder& record) {
  return record.unless(!request.can(Ability::constant_energy),
                       "the laws of energy do not apply, as the scheme is isothermal");
}

Recorder with_noise(const Request& request, const Recorder& record) {
  return record.unless(!request.can(Ability::thermal_noise),
                       "the laws of the noise do not apply, as the scheme has none");
}

/// Whether the paper's terms gate: by the integrator's own word, or by --against.
bool solves_the_papers_equations(const Request& request) {
  return request.can(Ability::papers_equations) ||
         (request.reference_scheme != request.integrator->name() &&
          make_scheme(request.reference_scheme).equations == Scheme::Equations::papers);
}

Recorder term_by_term(const Request& request, const Recorder& record) {
  return record.unless(
      !solves_the_papers_equations(request),
      "the paper's terms do not gate, as the scheme does not say that it has them");
}

void measure_identities(const Request& request, const Recorder& record) {
  const Case& state = record.outcome.parameters();
  // An energy is about K in thermal units, and a velocity about 1.
  const double digit = 10 * request.integrator->rounding_error(),
               sum = std::sqrt(particle_count(state));
  const Recorder seeded = record.needing(request, Ability::repeated_noise);
  const auto of_s1 = [&](const char* claim, const Recorder& by, const char* name, Tolerance bound,
                         const char* law, const char* excuse) {
    by.add(
        name, "thermal", worst(record.outcome, name),
        {.tolerance = std::move(bound), .source = law, .claim = claim, .known_difference = excuse});
  };
  // The forces' round-off does not shrink with the thermal speed, and leads in large particles.
  const double round_off = 1e-14 * std::sqrt(std::max(1.0, state.K / 1000));
  // An engine that computes in the digits that it prints rounds anew in every step.
  const double walk = std::sqrt(std::max(1.0, static_cast<double>(state.steps) / 2));
  of_s1("S1.a", record.rounded(digit * sum * walk), "momentum_error",
        {round_off * std::sqrt(particle_count(state) * static_cast<double>(state.steps + 1000)),
         "a random walk of round-off errors, with room to spare"},
        "conservation of momentum", "");
  const Tolerance in_a_sweep{1e-6, "round-off, and the temperature's tolerance in a sweep"};
  of_s1("S1.b", without_conduction(request, seeded.rounded(digit * state.K)), "galilean_error",
        in_a_sweep, "Galilean invariance", "");
  // Only the paper's own step is exact in its pair update, and reversible.
  const char* const not_a_law = request.is_judged_as_the_papers()
                                    ? ""
                                    : "the paper's step has this property, and another need not";
  // Energies are sums of N terms of size K, in these units.
  const Recorder exchanging = is_sdpd(state) ? record : at_constant_energy(request, record);
  of_s1("S1.c", exchanging.rounded(digit * state.K * sum), "exchange_energy_error",
        {1e-13 * particle_count(state) * state.K, "the round-off of a sum over the particles"},
        "each pair update conserves energy", not_a_law);
  of_s1("S1", without_conduction(request, record.rounded(10 * digit * state.K)), "reversal_error",
        {1e-10 * state.K, "round-off, grown over twenty steps"},
        "without friction the scheme is reversible", not_a_law);
  seeded.vanishes("repetition_error", in_a_sweep,
                  "a step takes its state and its random numbers from the System", "thermal");

  if (!request.is_judged_as_the_papers()) {
    return record.skip("neighbours",
                       "the fluid here is melted by the paper's scheme, not this one");
  }
  std::vector<double> counts;
  for (const auto& series : record.outcome.series("neighbours")) counts.push_back(mean_of(series));
  record.findings.measurements.push_back(
      for_the_paper("neighbours", {record.index}, mean_of_independent(counts)));
}

void measure_model(const Request& /*request*/, const Recorder& record) {
  const Tolerance on_a_grid{1e-3,
                            "a quarter of the density's tolerance, and above the grid's error"};
  record.vanishes("kernel_norm_error", on_a_grid, "the kernel's integral is 1");
  record.vanishes("kernel_gradient_error", on_a_grid, "the kernel has F = −W′/r");
  record.vanishes("kernel_jump", {0.003, "the steepest slope of a smooth kernel, over the grid"},
                  "the kernel and its gradient are continuous, and vanish at the edge");
  record.vanishes("heat_capacity_error", on_a_grid, "thermodynamics: dε = C dT = T dS");
  record.vanishes("pressure_error", on_a_grid, "thermodynamics: P = ρ² ∂(ε − TS)/∂ρ");
  record.vanishes("inversion_error", {1e-6, "a thousand times the paper's tolerance of T"},
                  "the temperature follows from the energy, and from the entropy");
  record.add("least_heat_capacity", "kB", only(record.outcome, "least_heat_capacity"),
             {{0}, {0, "none"}, "thermodynamic stability: C > 0", "", Relation::at_least});
  record.vanishes("fluid_error", {1e-6, "more than round-off is another model"},
                  "the equation of state is the one asked for");
  if (!record.outcome.replicas.empty() &&
      record.outcome.replicas[0].contains("closed_form_error")) {
    record.vanishes("closed_form_error", {1e-12, "round-off"},
                    "the stated pressure and heat capacity of this fluid");
  }
  if (record.outcome.parameters().eos != argon_case().eos) return;
  record.add(
      "cold_limit", "K", only(record.outcome, "cold_limit"),
      {{100}, {0.01, "the search's error, with room to spare"}, "the paper's cold extension"});
  record.add("residual_free_energy", "kB·T", only(record.outcome, "residual_free_energy"),
             {{-1.237403479},
              {1e-8, "ten times its last digit"},
              "the tests of NIST's teqp, at T = 1.35 and ρ = 0.6 in Lennard-Jones units"});
}

void measure_mechanics(const Request& request, const Recorder& exact) {
  const Recorder record = exact.widened(allowance_in_mechanics(*request.integrator));
  const Recorder walls = record.needing(request, Ability::walls);
  record.vanishes("motion_error", negligible, "particles move at their velocity");
  record.vanishes("acceleration_error", negligible, "the pressure force is the energy's gradient");
  // A particle may cross the edge of the walls' repulsion, where the force has a kink.
  walls.vanishes("wall_acceleration_error", slight, "the force at a wall is the energy's gradient");
  const Recorder energy = at_constant_energy(request, record);
  without_conduction(request, energy)
      .vanishes("compression_error", slight, "without friction a particle keeps its entropy");
  const Tolerance round_off{1e-5 * std::sqrt(record.outcome.parameters().K),
                            "round-off and the temperature's tolerance, over one step's work"};
  const char* const gradient = "the forces are the gradient of the energy";
  energy.vanishes("force_error", round_off, gradient, "reduced");
  const Recorder work = at_constant_energy(request, walls);
  work.vanishes("wall_force_error", round_off, gradient, "reduced");
  work.vanishes("piston_work_error", round_off, "the fluid gains the piston's work", "reduced");
}

void measure_viscosities(const Request& request, const Recorder& exact) {
  const Recorder record = exact.widened(allowance_in_friction(*request.integrator));
  const Case& state = record.outcome.parameters();
  if (!is_sdpd(state)) {
    const double gamma = state.friction;
    return record.add("pair_friction", "DPD's units", gamma * only(record.outcome, "shear"),
                      {{gamma},
                       {1e-3 * gamma, "a hundred times the error of the integral"},
                       "lone pairs have the friction asked for"},
                      gamma);
  }
  const double shear = state.viscosity_Pa_s;
  const Tolerance tolerance{1e-3 * shear, "a hundred times the error of the integral"};
  record.add("pair_shear_viscosity", "Pa·s", shear * only(record.outcome, "shear"),
             {{shear}, tolerance, "the friction gives the shear viscosity asked for"}, shear);
  record
      .unless(
          keeps_angular_momentum(record.outcome) && state.bulk_viscosity_Pa_s < 1.66 * shear,
          "friction along the pair only keeps angular momentum, and fixes the bulk viscosity at "
          "5/3 of the shear")
      .add("pair_bulk_viscosity", "Pa·s", shear * only(record.outcome, "bulk"),
           {{state.bulk_viscosity_Pa_s},
            tolerance,
            "the friction gives the bulk viscosity asked for"},
           shear);
}

void measure_friction(const Request& request, const Recorder& record) {
  const Recorder friction = record.widened(allowance_in_friction(*request.integrator));
  friction.vanishes("symmetry_error", slight,
                    "friction does not depend on the origin, the axes or the particles' numbers");
  term_by_term(request, friction)
      .vanishes("friction_error", slight,
                request.is_of_sdpd() ? "the paper's friction on each particle"
                                     : "the model's friction on each particle");
  const Recorder noise = with_noise(request, record);
  // A run gives each to 1% or better.
  const Tolerance sampled{0.06, "six times its scatter"};
  noise.add(
      "fluid_balance", "", only(record.outcome, "fluid_balance"),
      {{0}, sampled, "fluctuation-dissipation in a fluid, whose pairs have independent noise"});
  noise.vanishes("noise_echo", sampled, "the noise of each step is fresh");
}

void measure_memory(const Request& request, const Recorder& record) {
  record.needing(request, Ability::open_state)
      .vanishes("memory_error", slight, "what a scheme remembers follows the state");
  at_constant_energy(request, record)
      .rounded(request.integrator->rounding_error() * large_K)
      .vanishes("lasting_energy_error", {1e-5, "round-off, with room to spare"},
                "conservation of energy, in rare steps too", "thermal");
}

void measure_balance(const Request& request, const Recorder& record) {
  const Recorder noise =
      with_noise(request, record)
          .unless(!request.can(Ability::fresh_noise),
                  "one step does not show all of a noise that is carried into the next");
  const Recorder heat = at_constant_energy(request, noise);
  at_constant_energy(request, record)
      .widened(allowance_in_mechanics(*request.integrator))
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
  without_conduction(request, heat)
      .averages("spread_balance", 0, as_variance,
                "the invariant measure: the sharing of heat keeps the law of the energies");
  for (const Term& term : terms) {
    if (!has_term(record.outcome.parameters(), term)) continue;
    term_by_term(request, term.is_noise ? noise : record)
        .averages(term.name, 1, term.is_noise ? as_variance : as_temperature,
                  request.is_of_sdpd() ? "the paper's stochastic equations"
                                       : "the model's stochastic equations");
  }
}

}  // namespace

Measures measures_of_the_laws() {
  return {
      {&identities_protocol, measure_identities}, {&model_protocol, measure_model},
      {&mechanics_protocol, measure_mechanics},   {&pair_viscosity_protocol, measure_viscosities},
      {&friction_protocol, measure_friction},     {&memory_protocol, measure_memory},
      {&balance_protocol, measure_balance}};
}

}  // namespace sdpd::invariants
