// Claims S1 and S2: the scheme's exact identities, and the number of neighbours. Beyond the paper:
// the laws that every correct scheme obeys as its step vanishes, the paper's equations term by
// term, and the engine's moves against plain arithmetic. docs/laws.md states them.

#include "studies/catalogue/invariants/study.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "studies/catalogue/invariants/protocol.hpp"
#include "studies/harness/study/outside/engine.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/probes/lone_pairs.hpp"
#include "studies/protocols/state_points.hpp"
#include "studies/theory/model_laws.hpp"

namespace sdpd::invariants {
namespace {

constexpr std::string_view scanned[] = {"eos", "K"};
constexpr const char* unrepeatable = "these laws need a seed that repeats the noise";

// The runs.

/// Only the paper's own step is exact in its pair update, reversible, and stable at its steps.
bool holds_to_the_papers_step(const Request& request) {
  return request.reference_scheme == default_scheme;
}

/// Unequal sides show a mixed-up axis, and over 256 particles fill more than one tile of a sweep.
constexpr std::array probe_cells = {6, 7, 8};
/// Small, so that the terms in 1/K are some 5%.
constexpr double balance_K = 8;

Experiment probe_run(const Protocol& protocol, Case state, int replicas = 1) {
  state.cells = wide_enough(probe_cells, state);
  state.steps = 0;
  state.thermo_every = 1;
  return {&protocol, state, replicas, Baselines::none};
}

Experiment identities_run(const Request& request, Case state) {
  if (!request.is_set("dt")) state.dt = usual_time_step(state);
  if (!request.is_set("steps")) state.steps = ByTier<int>{20, 20, 5000}[request.tier];
  if (!request.is_set("thermo_every"))
    state.thermo_every = std::min<std::int64_t>(state.steps, 500);
  if (holds_to_the_papers_step(request)) {
    return {&identities_protocol, state, ByTier<int>{4, 4, 8}[request.tier], Baselines::none};
  }
  // An explicit friction is stable while η·Δt is under about 0.2.
  const double gentle = std::min(state.dt / 50, 0.01 / asked_fluid(state).shear_viscosity);
  if (!request.is_set("dt")) state.dt = rounded_step(gentle);
  if (!request.is_set("cells")) state.cells = wide_enough(probe_cells, state);
  return {&identities_protocol, state, 1, Baselines::none};
}

/// The paper's states have no negative pressure, so argon is also tried as a stretched liquid.
std::vector<Case> variants_of_the_model(const Request& request, const Case& state) {
  constexpr double stretched_argon_temperature_K = 110;
  std::vector<Case> all = {state};
  if (!request.is_set("kernel")) all.emplace_back(state).kernel = "lucy";
  // At another density, such cold may lie outside the domain of the equation of state.
  if (state.eos == argon_case().eos && !request.is_set("temperature") &&
      !request.is_set("density") && !request.is_set("molecule_mass")) {
    all.emplace_back(state).temperature_K = stretched_argon_temperature_K;
  }
  return all;
}

Case with_bulk_viscosity(const Request& request, Case state) {
  const OutsideEngine* const engine = outside_engine(request.scheme);
  if (engine != nullptr && !engine->has_bulk_viscosity) return state;
  if (!request.is_set("bulk_viscosity")) state.bulk_viscosity_Pa_s = state.viscosity_Pa_s / 2;
  return state;
}

void plan_laws(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = work_step;
  for (const Case& variant : variants_of_the_model(request, state)) {
    runs.push_back(probe_run(model_protocol, variant));
    runs.push_back(probe_run(mechanics_protocol, variant));
  }
  if (state != with_bulk_viscosity(request, state)) runs.push_back(pair_viscosity_run(state));
  state = with_bulk_viscosity(request, state);
  runs.push_back(pair_viscosity_run(state));
  state.K = large_K;
  runs.push_back(probe_run(friction_protocol, state));
  runs.push_back(probe_run(memory_protocol, state));
  runs.back().parameters.cells = wide_enough({}, state);
  state.K = balance_K;
  runs.push_back(probe_run(balance_protocol, state, ByTier<int>{8, 32, 256}[request.tier]));
}

/// Between them, the two states take every branch of the moves.
void plan_moves(const Request& request, Case state, std::vector<Experiment>& runs) {
  state.dt = usual_time_step(state);
  runs.push_back(probe_run(moves_protocol, state));
  state = with_bulk_viscosity(request, state);
  if (!request.is_set("kernel")) state.kernel = "lucy";
  if (!request.is_set("smoothing_length")) state.support = 2.9;
  state.K = refusing_size(state);
  state.piston_velocity_m_s = si_units(units_of(state)).speed_m_s;
  state.dt = usual_time_step(state);
  runs.push_back(probe_run(moves_protocol, state));
}

Experiment coefficients_run(const Request& request, Case state) {
  // Plain arithmetic takes every two particles.
  constexpr int longest_side = 16;
  for (int& side : state.cells) side = std::min(side, longest_side);
  state.dt = vanishing_step;
  state.steps = state.thermo_every = 1;
  return {&coefficients_protocol, state, ByTier<int>{2, 4, 32}[request.tier]};
}

std::vector<std::string> usual_fluids(const Request& request) {
  if (const OutsideEngine* engine = outside_engine(request.scheme)) {
    return engine->equations_of_state;
  }
  if (is_isothermal(request.scheme)) return {Case{}.eos, argon_case().eos, tait_case().eos};
  return {Case{}.eos, argon_case().eos};
}

/// Why an outside engine is spared the protocol; empty if it is not.
std::string excuse_from(const Protocol* protocol, const Request& request) {
  const auto is_among = [&](std::initializer_list<const Protocol*> some) {
    return std::ranges::count(some, protocol) > 0;
  };
  if (outside_engine(request.scheme) == nullptr) return "";
  if (is_among({&model_protocol, &moves_protocol, &gaussians_protocol})) {
    return "these look inside the built-in engine, and do not judge another";
  }
  if (is_among({&pair_viscosity_protocol, &friction_protocol, &balance_protocol}) &&
      !repeats_noise(request.scheme)) {
    return unrepeatable;
  }
  return "";
}

std::vector<Experiment> plan(const Request& request) {
  const ByTier<std::vector<double>> usual_sizes{{10}, {10, 1000}, {10, 1000}};
  const std::vector<double> sizes = request.numbers("K", usual_sizes[request.tier]);
  std::vector<Experiment> runs;
  for (const std::string& eos : request.names("eos", usual_fluids(request))) {
    Case state =
        periodic_case(request, eos == argon_case().eos ? argon_case() : Case{.eos = eos}, scanned);
    for (const double K : sizes) {
      state.K = K;
      validate(state);
      runs.push_back(identities_run(request, state));
    }
    state.K = std::ranges::min(sizes);
    if (holds_to_the_papers_step(request) && outside_engine(request.scheme) == nullptr) {
      runs.push_back(coefficients_run(request, state));
    }
    plan_laws(request, state, runs);
    plan_moves(request, state, runs);
  }
  runs.push_back({&gaussians_protocol, {.steps = 0}, 1, Baselines::none});
  std::erase_if(runs,
                [&](const Experiment& run) { return !excuse_from(run.protocol, request).empty(); });
  return runs;
}

// The measurements.

/// A number that the run gives without an error bar.
Estimate only(const Outcome& outcome, std::string_view name) {
  return {outcome.replicas.empty() ? std::nan("") : outcome.series(name).front().at(0)};
}

/// Adds the checks of one outcome, or else counts them as skipped.
struct Judge {
  const Outcome& outcome;
  std::size_t index;
  Findings& findings;
  std::string excuse = {};
  double widening = 1, rounding = 0;  ///< a bound's factor and addend, for an engine's digits

  Judge unless(bool is_excused, const char* reason) const {
    Judge other = *this;
    if (excuse.empty() && is_excused) other.excuse = reason;
    return other;
  }

  Judge widened(Allowance allowance) const {
    return {outcome, index, findings, excuse, allowance.bound};
  }

  Judge rounded(double error) const { return {outcome, index, findings, excuse, 1, error}; }

  /// `scale` is the size of what the bound is on.
  void add(const char* name, const char* unit, const Estimate& value, Theory theory,
           double scale = 1) const {
    constexpr double widest_bound = 0.02;
    if (!excuse.empty()) return skip(name, excuse);
    if (Tolerance& bound = theory.tolerance; widening > 1 || rounding > 0) {
      bound.width = widening * bound.width + rounding;
      bound.reason += "; widened for the digits that the engine prints";
      if (bound.width > widest_bound * scale) {
        return skip(name, "the engine prints too few digits for these laws");
      }
    }
    findings.measurements.push_back({name, {index}, unit, value, std::move(theory)});
  }

  void skip(const char* name, const std::string& reason) const {
    add_skipped(findings.skipped, reason, name);
  }

  /// An error that no sampling blurs.
  void vanishes(const char* name, Tolerance bound, const char* law, const char* unit = "") const {
    if (!excuse.empty()) return skip(name, excuse);
    add(name, unit, worst(outcome, name), {{0}, std::move(bound), law});
  }

  void averages(const char* name, double exact, Tolerance tolerance, const char* law) const {
    add(name, "", pooled(outcome, name), {{exact}, std::move(tolerance), law});
  }
};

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
  judge.vanishes("state_error", round_off,
                 "densities, temperatures and pressures in plain arithmetic");
  judge.vanishes("pair_list_error", {0.5, "one particle"},
                 "a sweep takes each pair once, in either order");
  judge.vanishes("kick_error", round_off, "the kick in plain arithmetic");
  judge.vanishes("drift_error", round_off, "the drift in plain arithmetic");
  judge.vanishes("sweep_error", of_the_papers, "the vectorised sweep in plain arithmetic");
  judge.vanishes("scalar_sweep_error", of_a_sweep,
                 "a sweep of plain functions in plain arithmetic");
  judge.vanishes("step_error", of_the_papers, "the paper's step in plain arithmetic");
  judge.vanishes("observable_error", round_off, "the observables in plain arithmetic");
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
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .needs = Needs::nothing};

}  // namespace sdpd::invariants
