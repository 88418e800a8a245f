// Claims S1 and S2: the scheme's exact identities, and the number of neighbours. Single steps also
// show the forces, friction and noise of the equations that it solves.

#include <algorithm>
#include <cmath>

#include "studies/catalogue/invariants/protocol.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::invariants {
namespace {

constexpr std::string_view scanned[] = {"eos", "K"};

/// Another scheme may give up the paper's identities, or solve other equations.
bool holds_to_the_paper(const Request& request) {
  return request.reference_scheme == default_scheme;
}

/// The paper's states have no negative pressure, so argon is also tried as a stretched liquid.
void plan_work(const Request& request, Case state, std::vector<Experiment>& experiments) {
  constexpr double stretched_argon_temperature_K = 110;
  const auto add = [&](const Case& variant) {
    experiments.push_back({&work_protocol, variant, 1, Baselines::none});
  };
  state.dt = work_step;
  add(state);
  if (!request.is_set("kernel")) {
    Case other_kernel = state;
    other_kernel.kernel = "lucy";
    add(other_kernel);
  }
  // At another density, such cold may lie outside the domain of the equation of state.
  if (state.eos == argon_case().eos && !request.is_set("temperature") &&
      !request.is_set("density") && !request.is_set("molecule_mass")) {
    state.temperature_K = stretched_argon_temperature_K;
    add(state);
  }
}

std::vector<Experiment> plan(const Request& request) {
  const ByTier<std::vector<double>> usual_sizes{{10}, {10, 1000}, {10, 1000}};
  const std::vector<double> sizes = request.numbers("K", usual_sizes[request.tier]);
  std::vector<Experiment> experiments;
  for (const std::string& eos : request.names("eos", {"ideal", "lennard-jones"})) {
    Case state =
        periodic_case(request, eos == argon_case().eos ? argon_case() : Case{.eos = eos}, scanned);
    for (const double K : sizes) {
      state.K = K;
      if (!request.is_set("dt")) state.dt = usual_time_step(state);
      if (!request.is_set("steps")) state.steps = ByTier<int>{20, 20, 5000}[request.tier];
      if (!request.is_set("thermo_every")) {
        state.thermo_every = std::min<std::int64_t>(state.steps, 500);
      }
      experiments.push_back(
          {&invariants_protocol, state, ByTier<int>{4, 4, 8}[request.tier], Baselines::none});
    }
    if (!holds_to_the_paper(request)) continue;
    // The smallest particles have the largest corrections in 1/K.
    state.K = std::ranges::min(sizes);
    state.dt = vanishing_step;
    state.steps = state.thermo_every = 1;
    experiments.push_back({&coefficients_protocol, state, ByTier<int>{2, 4, 32}[request.tier]});
    plan_work(request, state, experiments);
  }
  return experiments;
}

/// A NaN counts as the worst.
Estimate worst(const Outcome& outcome, std::string_view name) {
  double largest = outcome.replicas.empty() ? std::nan("") : 0;
  for (const std::vector<double>& errors : outcome.series(name)) {
    for (const double error : errors) {
      if (std::isnan(error)) return {error};
      largest = std::max(largest, error);
    }
  }
  return {largest};
}

void measure_identities(const Request& request, const Outcome& outcome, std::size_t index,
                        std::vector<Measurement>& all) {
  const Case& state = outcome.parameters();
  const auto identity = [&](const char* name, double bound, const char* reason, const char* law) {
    all.push_back(
        {name, {index}, "thermal", worst(outcome, name), Theory{{0}, {bound, reason}, law, "S1"}});
  };
  // The forces' round-off does not shrink with the thermal speed, and leads in large particles.
  const double round_off = 1e-14 * std::sqrt(std::max(1.0, state.K / 1000));
  identity("momentum_error",
           round_off * std::sqrt(particle_count(state) * static_cast<double>(state.steps + 1000)),
           "a random walk of round-off errors, with room to spare", "conservation of momentum");
  identity("galilean_error", 1e-6, "round-off, and the temperature's tolerance in a sweep",
           "Galilean invariance");
  if (holds_to_the_paper(request)) {
    // Energies are sums of N terms of size K, in these units.
    identity("exchange_energy_error", 1e-13 * particle_count(state) * state.K,
             "the round-off of a sum over the particles", "each pair update conserves energy");
    identity("reversal_error", 1e-10 * state.K, "round-off, grown over twenty steps",
             "without friction the scheme is reversible");
  }

  std::vector<double> counts;
  for (const auto& series : outcome.series("neighbours")) counts.push_back(mean_of(series));
  all.push_back(for_the_paper("neighbours", {index}, mean_of_independent(counts)));
}

void measure_coefficients(const Outcome& outcome, std::size_t index,
                          std::vector<Measurement>& all) {
  for (const char* name : {"lattice_pressure", "lattice_density", "lattice_energy"}) {
    const double value =
        outcome.replicas.empty() ? std::nan("") : outcome.series(name).front().at(0);
    all.push_back(
        {.quantity = name,
         .outcomes = {index},
         .unit = "reduced",
         .estimate = {value},
         .baseline = Tolerance{1e-6 * std::abs(value), "more than round-off is another model"}});
  }
  const auto add = [&](const char* name, double exact, Tolerance tolerance) {
    std::vector<double> trials;
    for (const auto& series : outcome.series(name))
      std::ranges::copy(series, std::back_inserter(trials));
    all.push_back({name,
                   {index},
                   "",
                   mean_of_independent(trials),
                   Theory{{exact}, std::move(tolerance), "the paper's stochastic equations"}});
  };
  const Tolerance as_temperature{0.005, "moves the temperature by its own tolerance", 0.01};
  add("friction", 1, as_temperature);
  add("velocity_noise", 1, as_temperature);
  add("noise_memory", 0, as_temperature);
  add("noise_correlation", 0, as_temperature);
  add("energy_noise", 1, {0.03, "the tolerance of the Gamma law's variance", 0.06});
}

void measure_work(const Outcome& outcome, std::size_t index, std::vector<Measurement>& all) {
  const Tolerance round_off{1e-5 * std::sqrt(outcome.parameters().K),
                            "round-off and the temperature's tolerance, over one step's work"};
  for (const char* name : {"force_error", "wall_force_error"}) {
    all.push_back({name,
                   {index},
                   "reduced",
                   worst(outcome, name),
                   Theory{{0}, round_off, "the forces are the gradient of the energy"}});
  }
}

Findings measure(const Request& request, Outcomes outcomes) {
  Findings findings;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (outcomes[k].experiment.protocol == &coefficients_protocol) {
      measure_coefficients(outcomes[k], k, findings.measurements);
    } else if (outcomes[k].experiment.protocol == &work_protocol) {
      measure_work(outcomes[k], k, findings.measurements);
    } else {
      measure_identities(request, outcomes[k], k, findings.measurements);
    }
  }
  if (!holds_to_the_paper(request)) {
    findings.notes.emplace_back(
        "invariants: only --against shardlow holds this scheme to the paper's pair energy, "
        "reversibility, forces, friction and noise");
  }
  return findings;
}

}  // namespace

extern const Study study{
    .name = "invariants",
    .summary = "exact identities, and the forces, friction and noise of single steps",
    .scanned_keys = scanned,
    .plan = plan,
    .measure = measure};

}  // namespace sdpd::invariants
