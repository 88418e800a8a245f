// Every law of the study, one row each. docs/laws.md explains them.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/catalogue/invariants/bookkeeping/protocols.hpp"
#include "studies/catalogue/invariants/law.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/catalogue/invariants/moves/protocols.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/harness/integrators/model_checks.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"

namespace sdpd::invariants::table {
namespace {

using enum Ability;
using Rows = std::vector<Law>;

// The states at which a law exists.

bool has_viscosities(const Case& state) { return particle_model(state).has_key("viscosity"); }
bool is_argon(const Case& state) { return state.eos == argon_case().eos; }

/// At ζ = 5η/3 the paper has nothing across a pair.
bool has_terms_across(const Case& state) {
  return particle_model(state).pair_terms == ParticleModel::PairTerms::along_and_across &&
         state.bulk_viscosity_Pa_s < 1.66 * state.viscosity_Pa_s;
}

// Needs.

constexpr Condition no_unasked_conduction{
    "heat that is conducted unasked blurs these laws",
    [](const Request& request, const Outcome&) { return !conducts_unasked(request); }};

/// By the integrator's own word, or by --against.
constexpr Condition papers_terms{
    "the paper's terms are only reported, as the scheme does not say that it has them",
    [](const Request& request, const Outcome&) {
      return request.can(papers_equations) ||
             (request.reference_scheme != request.integrator->name() &&
              make_scheme(request.reference_scheme).equations == Scheme::Equations::papers);
    }};

constexpr Condition papers_melting{
    "the fluid here is melted by the paper's scheme, not this one",
    [](const Request& request, const Outcome&) { return request.is_judged_as_the_papers(); }};

constexpr Condition free_bulk_viscosity{
    "friction along the pair only keeps angular momentum, and fixes the bulk viscosity at 5/3 of "
    "the shear",
    [](const Request&, const Outcome& outcome) {
      return !keeps_angular_momentum(outcome) || !has_terms_across(outcome.parameters());
    }};

constexpr Condition users_model{"only the forces show this code's kernel and equation of state",
                                [](const Request& request, const Outcome& outcome) {
                                  return request.can(engine_moves) ||
                                         is_plugin_kernel(outcome.parameters().kernel) ||
                                         is_plugin_equation_of_state(outcome.parameters().eos);
                                }};

// Bounds.

const Tolerance negligible{1e-4, "a fiftieth of the least error that a study resolves"};
const Tolerance slight{1e-3, "a fifth of the least error that a study resolves"};
const Tolerance as_temperature{0.005, "it would put the fluid's temperature 0.5% off", 0.01};
const Tolerance as_variance{0.03, "the tolerance of the Gamma law's variance", 0.06};
const Tolerance in_a_sweep{1e-6, "round-off, and the temperature's tolerance in a sweep"};

Tolerance of_momentum(const Case& state) {
  // The forces' round-off does not shrink with the thermal speed, and leads in large particles.
  const double round_off = 1e-14 * std::sqrt(std::max(1.0, state.K / 1000));
  return {round_off * std::sqrt(particle_count(state) * static_cast<double>(state.steps + 1000)),
          "a random walk of round-off errors, with room to spare"};
}

/// An energy is a sum of N terms of about K, in thermal units.
Tolerance of_total_energy(const Case& state) {
  return {1e-13 * particle_count(state) * state.K, "the round-off of a sum over the particles"};
}

Tolerance of_reversal(const Case& state) {
  return {1e-10 * state.K, "round-off, grown over twenty steps"};
}

Tolerance of_work(const Case& state) {
  return {1e-5 * std::sqrt(state.K),
          "round-off and the temperature's tolerance, over one step's work"};
}

Tolerance of_a_move(const Case& state) {
  return {1e-9 * std::max(state.K, 10.0), "round-off, with room to spare"};
}

Tolerance of_an_update(const Case& state) {
  return {1e-6 + of_a_move(state).width, "Newton's method stops at 1e-8"};
}

Tolerance of_a_sweep(const Case& state) {
  return {2e-4 / state.K + of_a_move(state).width,
          "a sweep has the heat capacity to 1e-4, and it enters as 1/K"};
}

Tolerance of_the_papers_sweep(const Case& state) {
  // A pair conducts up to C times the difference of two temperatures, and so C times their
  // round-off.
  const double of_conduction =
      state.conductivity_W_m_K > 0 ? 1e-6 * time_scales(asked_fluid(state)).heat_capacity : 0;
  const Tolerance single{1e-5 + 2 * of_a_move(state).width + of_conduction,
                         "coefficients in single precision"};
  return single.width > of_a_sweep(state).width ? single : of_a_sweep(state);
}

// Wider bounds for few digits. In thermal units an energy is about K, and a velocity about 1.

double last_digit(const Habits& habits) { return 10 * habits.rounding_error; }

Widening for_mechanics(const Habits& habits, const Case& /*state*/) {
  return {.factor = allowance_in_mechanics(habits).bound};
}

Widening for_friction(const Habits& habits, const Case& /*state*/) {
  return {.factor = allowance_in_friction(habits).bound};
}

/// The heat that is conducted is some 10⁻⁴ of the energies that are rounded. `times` is 1 for its
/// sum, and more for the worst particle.
template <int times>
Widening for_conduction(const Habits& habits, const Case& /*state*/) {
  return {allowance_in_friction(habits).bound, times * 1e4 * habits.rounding_error};
}

/// An engine that computes in the digits that it prints rounds anew in every step.
Widening for_momentum(const Habits& habits, const Case& state) {
  const double walk = std::sqrt(std::max(1.0, static_cast<double>(state.steps) / 2));
  return {.addend = last_digit(habits) * std::sqrt(particle_count(state)) * walk};
}

Widening for_one_energy(const Habits& habits, const Case& state) {
  return {.addend = last_digit(habits) * state.K};
}

Widening for_total_energy(const Habits& habits, const Case& state) {
  return {.addend = last_digit(habits) * state.K * std::sqrt(particle_count(state))};
}

Widening for_mean_energy(const Habits& habits, const Case& state) {
  return {.addend = habits.rounding_error * state.K};
}

Widening for_reversal(const Habits& habits, const Case& state) {
  return {.addend = 10 * last_digit(habits) * state.K};
}

/// A protocol, with the needs and the widening that its laws share. Calling it starts a row.
struct Probe {
  const Protocol& protocol;
  std::vector<Need> needs = {};
  decltype(Law::widening) widening = nullptr;
  const char* absence = nullptr;

  Law operator()(std::string name, std::string statement, Criterion criterion) const {
    return {.name = std::move(name),
            .probe = &protocol,
            .statement = std::move(statement),
            .criterion = std::move(criterion),
            .needs = needs,
            .widening = widening,
            .absence = absence};
  }
};

constexpr const char* no_twins = "a seed does not repeat the code's noise";
constexpr const char* no_fresh_twins =
    "the code's noise is carried into the next step, or a seed does not repeat it";

const Probe model{model_protocol, {users_model}};
const Probe identities{identities_protocol};
const Probe mechanics{mechanics_protocol, {}, for_mechanics};
const Probe lone_friction{pair_viscosity_protocol, {}, for_friction};
const Probe fluid_friction{friction_protocol, {}, for_friction};
const Probe noise{noise_protocol, {thermal_noise}};
const Probe memory{memory_protocol};
// These see the terms in 1/K, which a code without internal energies lacks.
const Probe balance{balance_protocol, {constant_energy}, nullptr, no_twins};
const Probe noise_balance{
    balance_protocol, {constant_energy, thermal_noise}, nullptr, no_fresh_twins};
const Probe unasked{unasked_conduction_protocol, {constant_energy}};
const Probe any_heat_flow{conduction_protocol, {conduction}};
const Probe heat_flow{conduction_protocol, {conduction}, for_friction};
const Probe heat_noise{heat_noise_protocol, {conduction, thermal_noise}};
const Probe displacement{displacement_protocol, {no_unasked_conduction}};
const Probe finite_step{finite_step_protocol};
const Probe age{age_protocol};
const Probe schemes{schemes_protocol};
const Probe coefficients{coefficients_protocol, {engine_moves}};
const Probe moves{moves_protocol, {engine_moves}};
const Probe gaussians{gaussians_protocol, {engine_moves}};

// The rows.

constexpr const char* equations = "{}'s stochastic equations";

Rows of_the_model() {
  Rows rows = {Probe{habits_protocol}("leftover", "a program that serves forgets its earlier runs",
                                      vanishes({0.1, "ten times the scatter of the noise"}))
                   .blames("a run's noise depends on the runs that its process served before: does "
                           "a coefficient, such as 1/√Δt, keep its old value when the time step, "
                           "the friction or the temperature changes?"),
               model("closed_form_error", "the stated pressure and heat capacity of this fluid",
                     vanishes({1e-12, "round-off"}))
                   .only_for(has_closed_form)
                   .blames("a constant of this built-in equation of state has changed"),
               model("fluid_error", "the equation of state is the one asked for",
                     vanishes({1e-6, "more than round-off is another model"}))
                   .blames("the scheme's adjust_model changes the equation of state")};
  for (const auto& [part, name, unit, theory, diagnosis] : model_laws()) {
    rows.push_back(
        model(name, theory.source, equals(theory.value.value, theory.tolerance, theory.relation))
            .shown_as("", unit)
            .blames(diagnosis));
  }
  return rows;
}

Rows of_the_forces() {
  constexpr const char* gradient = "the forces are the gradient of the energy";
  const Criterion work = vanishes("1e-5 √K", of_work);
  return {mechanics("motion_error", "particles move at their velocity", vanishes(negligible))
              .blames("particles do not move by v·Δt: do the drifts add up to one step?"),
          mechanics("acceleration_error", "the pressure force is the energy's gradient",
                    vanishes(negligible))
              .evidence_for(Part::forces)
              .blames("the pressure forces are wrong even in a vanishing step: are all pairs "
                      "found, are the kernel, the densities and the pressure right, and do the "
                      "kicks add up to one step?")
              .in_dpd_blames(
                  "the forces are wrong even in a vanishing step: are all pairs found, is the "
                  "repulsion A·w whatever the temperatures, and do the kicks add up to one step?"),
          mechanics("compression_error", "without friction a particle keeps its entropy",
                    vanishes(slight))
              .needing({constant_energy, no_unasked_conduction})
              .blames("the forces are right, and the heat of compression is not: does a drift keep "
                      "the entropy?")
              .in_dpd_blames("the internal energies change without friction or conduction"),
          mechanics("force_error", gradient, work)
              .needing({constant_energy})
              .shown_as("imbalance of work and energy", "reduced", "reduced units"),
          // A particle may cross the edge of the walls' repulsion, where the force has a kink.
          mechanics("wall_acceleration_error", "the force at a wall is the energy's gradient",
                    vanishes(slight))
              .needing({walls})
              .blames("the forces are wrong only near a wall: do its particles count in the "
                      "densities, and push with no pressure of their own?"),
          mechanics("wall_force_error", gradient, work)
              .needing({walls, constant_energy})
              .shown_as("imbalance of work and energy between walls", "reduced", "reduced units"),
          mechanics("piston_work_error", "the fluid gains the piston's work", work)
              .needing({walls, constant_energy})
              .shown_as("imbalance of work and energy with a piston", "reduced", "reduced units"),
          identities("reversal_error", "without friction the scheme is reversible",
                     vanishes("1e-10 K", of_reversal))
              .needing({constant_energy, no_unasked_conduction})
              .widened(for_reversal)
              .of_claim("S1", Law::Binds::papers_step)
              .shown_as("largest error after time reversal, relative to the thermal speed and kB·T",
                        "thermal", "1")};
}

/// Also the laws of moving particles, which a wrong friction or pair search would fail too.
Rows of_the_friction() {
  constexpr auto friction = &ParticleModel::friction;
  return {
      lone_friction("pair_shear_viscosity", "the friction gives the shear viscosity asked for",
                    as_asked(friction, "shear"))
          .only_for(has_viscosities)
          .evidence_for(Part::friction)
          .blames("lone pairs have the wrong friction: are its coefficients right, and do the "
                  "sweeps add up to one step?"),
      lone_friction("pair_friction", "lone pairs have the friction asked for",
                    as_asked(friction, "shear"))
          .only_for([](const Case& state) { return !has_viscosities(state); })
          .evidence_for(Part::friction)
          .blames("lone pairs have the wrong friction: is it γw² along the pair, and does a step "
                  "apply it once?"),
      lone_friction("pair_bulk_viscosity", "the friction gives the bulk viscosity asked for",
                    as_asked(friction, "bulk", &Case::bulk_viscosity_Pa_s))
          .only_for(has_viscosities)
          .needing({free_bulk_viscosity})
          .blames("the shear viscosity is right and the bulk viscosity is not: is it used?"),
      fluid_friction("symmetry_error",
                     "friction does not depend on the origin, the axes or the particles' numbers",
                     vanishes(slight))
          .blames("the friction changes when the fluid is turned, shifted and numbered backward: "
                  "are pairs lost at a periodic face or at the end of a loop, or are i and j "
                  "treated differently?"),
      fluid_friction("friction_error", "{}'s friction on each particle", vanishes(slight))
          .needing({papers_terms})
          .as_term("one particle's friction, by up to")
          .blames("the friction in a fluid is not the paper's: are all pairs swept once, each with "
                  "its own densities and temperatures?")
          .in_dpd_blames("the friction in a fluid is not the model's: are all pairs swept once, "
                         "and in DPDE is γ = σ²(1/θ_i + 1/θ_j)/4?"),
      Probe{borders_protocol}("border_error", "a step is the same at a border as inside",
                              no_discrepancy()),
      displacement("moving_force_error", "each step follows from the states before and after it",
                   no_discrepancy())
          .evidence_for(Part::forces),
      balance("friction_along", equations, averages(1, as_temperature))
          .needing({papers_terms})
          .as_term("friction along the pair"),
      balance("friction_across", equations, averages(1, as_temperature))
          .only_for(has_terms_across)
          .needing({papers_terms})
          .as_term("friction across the pair"),
      memory("memory_error", "what a scheme remembers follows the state", vanishes(slight))
          .needing({open_state})
          .blames("a step uses values from over 128 steps ago: is a cache never renewed?"),
      displacement("moving_friction_error", "the friction of each step is that of its own state",
                   no_discrepancy())
          .unjudged_if("the code's friction is not known to be exactly the model's"),
      finite_step("stiff_decay_error", "a pair's decay departs smoothly from the exact one",
                  no_discrepancy())};
}

Rows of_the_energy() {
  return {
      fluid_friction("energy_leak", "conservation of energy: the heat is the kinetic energy lost",
                     vanishes(negligible))
          .needing({constant_energy})
          .widened(for_mechanics)
          .evidence_for(Part::energy)
          .blames("friction and noise do not keep the energy: is the heat the kinetic energy lost, "
                  "with the right sign?"),
      noise_balance("energy_balance", "conservation of energy: the noise does not heat",
                    averages(0, as_temperature))
          .evidence_for(Part::energy)
          .blames("the noise heats or cools: does the heat count the square of the impulse?"),
      finite_step("sweep_energy_error", "conservation of energy, under weak and strong friction",
                  no_discrepancy())
          .needing({constant_energy})
          .evidence_for(Part::energy),
      memory("lasting_energy_error", "conservation of energy, in rare steps too",
             vanishes({1e-5, "round-off, with room to spare"}))
          .needing({constant_energy})
          .widened(for_mean_energy)
          .evidence_for(Part::energy)
          .shown_as("change of the energy per particle over many pair updates", "thermal", "kB·T")
          .blames("energy is lost or gained within 128 steps: does a thermostat or a rare step "
                  "change it?"),
      identities("exchange_energy_error", "each pair update conserves energy",
                 vanishes("1e-13 N K", of_total_energy))
          .needing({constant_energy})
          .widened(for_total_energy)
          .of_claim("S1.c", Law::Binds::papers_step)
          .shown_as("change of the total energy in the pair updates", "thermal", "kB·T")};
}

Rows of_the_noise() {
  return {
      noise("noise_echo", "the noise of each step is independent of that of earlier ones",
            no_discrepancy()),
      noise("noise_covariance", "each pair has noise of its own, in step with its friction",
            no_discrepancy()),
      noise("noise_strength", "fluctuation-dissipation: the impulses have the covariance 2T·Γ·Δt",
            no_excess_noise(as_temperature))
          .evidence_for(Part::noise),
      noise("seed_echo", "two seeds give independent noise", no_discrepancy()),
      noise_balance("temperature_balance",
                    "the invariant measure: noise and friction balance at the temperature",
                    averages(0, as_temperature))
          .blames("in small particles the noise does not balance the friction: are the terms in "
                  "1/K right, such as the friction's factor 1 − d, and is the amplitude?"),
      noise_balance(
          "coupling_balance",
          "the invariant measure: noise and friction balance in hot pairs as in cold ones",
          averages(0, as_variance))
          .blames("the noise is wrong in hot or cold pairs: does it use both particles' present "
                  "temperatures?"),
      noise_balance("spread_balance",
                    "the invariant measure: the sharing of heat keeps the law of the energies",
                    averages(0, as_variance))
          .needing({no_unasked_conduction})
          .blames("the heat is shared wrongly: does each particle of a pair get half?"),
      noise_balance("heat_noise", equations, averages(1, as_variance))
          .needing({papers_terms})
          .as_term("variance of the heat"),
      finite_step("stiff_noise_error", "at a finite step, the noise is as exact as the friction",
                  no_discrepancy())
          .needing({thermal_noise})
          .unjudged_if("the code's noise is carried into the next step"),
      finite_step("fast_pair_error",
                  "friction and noise follow a fast pair's own speed and temperature",
                  no_discrepancy())
          .needing({constant_energy}),
      age("repeated_noise", "every pair and step has noise of its own", no_discrepancy())
          .needing({thermal_noise})};
}

/// These try every part of a step.
Rows of_whole_steps() {
  const auto scene = [](const char* name, const Protocol& probe, const char* where) {
    const Probe visit{probe, {no_unasked_conduction}};
    return visit(name, fmt::format("a step is right {}", where), no_discrepancy());
  };
  return {
      identities("momentum_error", "conservation of momentum",
                 vanishes("1e-14 √(N·(steps + 1000)), and more above K = 1000", of_momentum))
          .widened(for_momentum)
          .of_claim("S1.a")
          .shown_as("total momentum", "thermal", "√(m·kB·T)")
          .blames("momentum is not kept: does each impulse reach both particles of its pair?"),
      identities("galilean_error", "Galilean invariance", vanishes(in_a_sweep))
          .needing({no_unasked_conduction})
          .widened(for_one_energy)
          .of_claim("S1.b")
          .shown_as("largest change under a Galilean boost, relative to the thermal speed and kB·T",
                    "thermal", "1")
          .blames("a uniform flow changes the step: is a velocity used where a difference of two "
                  "belongs, or is the flow removed?"),
      scene("crowding_error", crowding_protocol, "at any density"),
      scene("wide_kernel_error", wide_kernel_protocol, "with any number of neighbours"),
      scene("shape_error", shape_protocol, "in a box of any shape"),
      scene("own_cells_error", own_cells_protocol, "in the run's own box"),
      scene("tie_error", borders_protocol, "on a perfect lattice"),
      scene("far_face_error", borders_protocol, "for a particle that is rounded onto the far face")
          .unjudged_if("the code stops when a particle is rounded onto the far face")
          .binding(Law::Binds::few_digits),
      scene("size_error", size_protocol, "in a box of any size"),
      age("aged_force_error", "late steps follow from their states as early ones do",
          no_discrepancy())
          .needing({no_unasked_conduction}),
      age("aged_noise_error", "in a long run the noise keeps its size, and stays fresh",
          no_discrepancy()),
      scene("second_leg_error", second_leg_protocol, "after a restart or a change of step")
          .needing({second_leg})};
}

const Tolerance of_a_correlation{0.06, "a tenth of what one shared random number gives"};

Rows of_conduction() {
  return {
      unasked("unasked_conduction", "no heat flows without a conductivity",
              vanishes({most_unasked_conduction,
                        "conduction passes nearly all of the heat, and nothing else any"}))
          .blames("the code conducts heat although it was asked for none: it must take the "
                  "conductivity that it is given, 0 too, and say that it conducts (docs/laws.md)"),
      any_heat_flow("conducted_heat", "a code that says that it conducts moves heat",
                    equals(1, {0.5, "a scheme may weight the pairs otherwise"}, Relation::at_least))
          .blames("next to no heat is conducted: is the conductivity used?"),
      heat_flow("conduction_energy_leak", "conservation of energy: conduction only moves heat",
                vanishes(negligible))
          .widened(for_conduction<1>)
          .blames("conduction makes or loses energy: does j lose exactly what i gains?"),
      heat_flow("pair_conductivity", "conduction gives the conductivity asked for",
                as_asked(&ParticleModel::conduction, "pair_conductivity"))
          .unjudged_if(no_twins)
          .blames("lone pairs conduct too much or too little: is c = 2κF/(ρ_i ρ_j)?")
          .in_dpd_blames(
              "lone pairs conduct too much or too little: is the flow κw²(1/θ_i − 1/θ_j)?"),
      heat_flow("conduction_error", "the equation of conduction, for each particle",
                vanishes(slight))
          .needing({papers_equations})
          .widened(for_conduction<4>)
          .unjudged_if(no_twins)
          .blames("conduction in a fluid is wrong: has each pair both of its own densities and "
                  "temperatures?")
          .in_dpd_blames(
              "conduction in a fluid is wrong: has each pair both of its own temperatures?"),
      heat_noise("conduction_balance",
                 "the invariant measure: conduction and its noise keep the law of the energies",
                 averages(0, as_variance))
          .unjudged_if(no_fresh_twins)
          .blames("the noise of the heat does not balance its flow: is its variance 2c T_i T_j, "
                  "and is the flow c (T_j − T_i), where DPDE has 1/T_i − 1/T_j?")
          .in_dpd_blames("the noise of the heat does not balance its flow: is its variance 2κw², "
                         "and is θ = u/C?"),
      heat_noise("heat_noise_echo", "the noise of the heat is fresh in each step",
                 averages(0, of_a_correlation))
          .blames(
              "the noise of the heat comes again in the next step: is the generator advanced?")};
}

Rows independent_laws() {
  Rows rows = {
      heat_noise("heat_noise_sharing",
                 "the noise of the heat is independent of that of the momenta",
                 averages(0, of_a_correlation))
          .blames("the heat and the impulse of a pair share a random number"),
      Probe{readings_protocol, {no_unasked_conduction}}(
          "reported_error", "the code's own temperature and pressure are those of its frames",
          no_discrepancy())
          .unjudged_if("the frames do not give the code's own temperature or pressure"),
      identities("repetition_error",
                 "a step takes its state and its random numbers from the System",
                 vanishes(in_a_sweep))
          .unjudged_if(no_twins)
          .shown_as(
              "largest change when a step is repeated, relative to the thermal speed and kB·T",
              "thermal", "1"),
      identities("neighbours", "a particle has as many neighbours as the paper says", as_printed())
          .needing({papers_melting}),
      model("cold_limit", "the paper's cold extension",
            equals(100, {0.01, "the search's error, with room to spare"}))
          .only_for(is_argon)
          .shown_as("", "K"),
      model("residual_free_energy",
            "the tests of NIST's teqp, at T = 1.35 and ρ = 0.6 in Lennard-Jones units",
            equals(-1.237403479, {1e-8, "ten times its last digit"}))
          .only_for(is_argon)
          .shown_as("", "kB·T")};
  for (const char* const scheme : built_in_schemes) {
    rows.push_back(schemes(scheme_sample(scheme), "short probes of this built-in scheme",
                           no_discrepancy(fmt::format("in the scheme {}, ", scheme))));
  }
  return rows;
}

Rows of_the_built_in_engine() {
  const auto stored = [](const char* what) {
    return coefficients(fmt::format("lattice_{}", what),
                        fmt::format("the starting lattice keeps its {}", what), as_stored())
        .shown_as(fmt::format("{} of the starting lattice", what).c_str(), "reduced",
                  "reduced units");
  };
  const Criterion round_off = vanishes("1e-9 K, or 1e-8", of_a_move),
                  single = vanishes("2e-4/K, or single precision", of_the_papers_sweep);
  constexpr const char* normal = "independent standard normal numbers";
  const Tolerance small{0.005, "the temperature's tolerance"};
  const double tail = std::erfc(gaussian_tail_edge / std::numbers::sqrt2);
  return {
      stored("pressure"),
      stored("density"),
      stored("energy"),
      moves("units_error", "the reduced units", vanishes({1e-12, "round-off"})),
      moves("start_error",
            "the lattice starts at rest and exactly at T0, with independent velocities", round_off),
      moves("state_error", "densities, temperatures and pressures in plain arithmetic", round_off),
      moves("pair_list_error", "a sweep takes each pair once, in either order",
            vanishes({0.5, "one particle"})),
      moves("kick_error", "the kick in plain arithmetic", round_off),
      moves("drift_error", "the drift in plain arithmetic", round_off),
      moves("sweep_error", "the vectorised sweep in plain arithmetic", single),
      moves("scalar_sweep_error", "a sweep of plain functions in plain arithmetic",
            vanishes("2e-4/K", of_a_sweep)),
      moves("stiff_sweep_error",
            "sweeps with a huge γΔt along a pair and none across it, at a K of 10 or more",
            vanishes(slight)),
      moves("step_error", "the paper's step in plain arithmetic", single),
      moves("observable_error", "the observables in plain arithmetic", round_off),
      moves("own_update_error",
            "what a pair update is shown, and what it changes, in plain arithmetic",
            vanishes("1e-6 and round-off", of_an_update)),
      moves("gain_error", "a change of all particles in plain arithmetic", round_off),
      moves("staleness_error", "no move sees a stale state", round_off),
      gaussians("gaussian_mean", normal, averages(0, small)),
      gaussians("gaussian_variance", normal, averages(1, small)),
      gaussians("gaussian_correlation", normal, averages(0, small)),
      gaussians("gaussian_kurtosis", normal,
                averages(3, {0.02, "a quarter of what clipping at 3 takes away"})),
      gaussians("gaussian_tail", normal,
                averages(tail, {tail / 2, "half of the numbers beyond 4"})),
      gaussians("uniform_square", "uniform numbers", averages(1.0 / 3, small)),
      gaussians("generator_error", "Philox, xoshiro128++ and Box-Muller in plain arithmetic",
                vanishes({1e-5, "single precision, at the largest radius"})),
      gaussians("stream_error", "a stream is the same however it is drawn",
                vanishes({0.5, "one block"})),
      gaussians("repeated_numbers", "no two generators, pairs, sweeps or runs share their numbers",
                vanishes({0.01, "ten times what single precision repeats by chance"}))};
}

/// One fault fails many laws. These run from the most specific evidence to the least, so each
/// follows from all before it, and the first that fails speaks for the rest.
Rows in_order_of_blame() {
  Rows all;
  std::vector<std::string> earlier;
  for (const auto part : {of_the_model, of_the_forces, of_the_friction, of_the_energy, of_the_noise,
                          of_whole_steps, of_conduction}) {
    for (const Law& law : part()) {
      all.emplace_back(law).follows_from = earlier;
      earlier.push_back(law.name);
    }
  }
  return all;
}

Rows all_rows() {
  Rows all = in_order_of_blame();
  for (const Rows& rows : {independent_laws(), of_the_built_in_engine()}) {
    all.insert(all.end(), rows.begin(), rows.end());
  }
  return all;
}

}  // namespace
}  // namespace sdpd::invariants::table

const std::vector<sdpd::invariants::Law>& sdpd::invariants::laws() {
  static const std::vector<Law> all = table::all_rows();
  return all;
}
