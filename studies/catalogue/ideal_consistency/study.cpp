// Claims I1 to I4: the ideal gas's temperatures and pressure hardly depend on K, with either
// kernel, and with Lucy's the largest particles clump.

#include <algorithm>
#include <cmath>

#include "studies/catalogue/ideal_consistency/study.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/causes.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
#include "studies/protocols/equilibrium/exact.hpp"
#include "studies/protocols/equilibrium/protocol.hpp"
#include "studies/protocols/equilibrium/runs.hpp"

namespace sdpd::ideal_consistency {
namespace {

constexpr std::string_view scanned[] = {"kernel", "K"};

std::vector<Experiment> plan(const Request& request) {
  const std::vector<double> all_sizes = {5, 10, 50, 100, limit_size, largest_size};
  const ByTier<std::vector<double>> cubic{{5, 10, 50, limit_size}, all_sizes, all_sizes};
  const ByTier<std::vector<double>> others{
      {limit_size}, {5, 10, 100, limit_size, largest_size}, all_sizes};
  Case state = periodic_case(request, {}, scanned);
  std::vector<Experiment> experiments;
  for (const std::string& kernel : request.names("kernel", {"cubic", "lucy"})) {
    state.kernel = kernel;
    for (const double K : request.numbers(
             "K", (kernel == "cubic" || request.is_set("kernel") ? cubic : others)[request.tier])) {
      state.K = K;
      experiments.push_back(equilibrium_run(request, state, Settled::positions));
    }
  }
  plan_wider_kernels(request, experiments);
  return experiments;
}

/// A particle's neighbours within half a lattice spacing.
Estimate close_neighbours(const Outcome& outcome) {
  std::vector<double> counts;
  for (const std::vector<double>& histogram : outcome.series("pair_histogram")) {
    double pairs = 0;
    for (std::size_t bin = 0; pair_bins.centre(bin) < 0.5; ++bin) pairs += histogram.at(bin);
    counts.push_back(2 * pairs / particle_count(outcome.parameters()));
  }
  return mean_of_independent(counts);
}

Estimate fewest_close_neighbours(const Outcome& outcome) {
  double fewest = std::nan("");
  for (const Samples& replica : outcome.replicas) {
    fewest = std::fmin(fewest, close_neighbours({outcome.experiment, {replica}}).value);
  }
  return {fewest};
}

/// The mean over rival structures is the pressure of none, and Student's interval does not hold for
/// it. So the extremes take its place.
void judge_structures_apart(const Request& request, Outcomes outcomes,
                            std::vector<Measurement>& all) {
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (!has_rival_structures(request, outcomes[k])) continue;
    std::erase_if(all, [&](const Measurement& one) {
      return one.outcomes.front() == k && one.quantity.starts_with("pressure");
    });
    const Case& state = outcomes[k].parameters();
    const std::vector<double> pressures = replica_pressures_Pa(outcomes[k]);
    for (const auto& [name, pressure] :
         {std::pair<std::string, double>{"lowest_pressure", pressures.front()},
          {"highest_pressure", pressures.back()}}) {
      all.push_back({name, {k}, "Pa", {pressure}, pressure_theory(state, "I2")});
      all.push_back(made_from(
          name, for_the_paper(name + "_ratio", {k}, {pressure / expected_pressure_Pa(state)})));
    }
  }
}

void add_large_sizes(const Request& request, Outcomes outcomes, Findings& findings) {
  for (const char* kernel : {"cubic", "lucy"}) {
    const auto largest = find_run(outcomes, kernel, largest_size);
    const auto limit = find_run(outcomes, kernel, limit_size);
    if (largest && limit) {
      const bool is_split = has_rival_structures(request, outcomes[*limit]);
      findings.measurements.push_back(made_from(
          is_split ? "lowest_pressure" : "pressure",
          for_the_paper(
              "pressure_over_limit", {*limit, *largest},
              average(outcomes[*limit], "pressure") / average(outcomes[*largest], "pressure"))));
    }
  }
  const auto lucy = find_run(outcomes, "lucy", largest_size),
             cubic = find_run(outcomes, "cubic", largest_size);
  if (lucy) {
    findings.measurements.push_back(
        for_the_paper("close_neighbours", {*lucy}, close_neighbours(outcomes[*lucy])));
  }
  if (!lucy || !cubic) return;
  const Estimate of_cubic = close_neighbours(outcomes[*cubic]);
  findings.measurements.push_back(
      has_rival_structures(request, outcomes[*lucy])
          ? for_the_paper("fewest_close_neighbours_over_cubic", {*lucy, *cubic},
                          fewest_close_neighbours(outcomes[*lucy]) / of_cubic)
          : for_the_paper("close_neighbours_over_cubic", {*lucy, *cubic},
                          close_neighbours(outcomes[*lucy]) / of_cubic));
}

/// The paper's 0.1% is far below what the quick tier resolves.
void add_temperature_biases(Outcomes outcomes, std::vector<Measurement>& all) {
  for (const Measurement& one : std::vector(all)) {
    const Case& state = outcomes[one.outcomes.front()].parameters();
    if (!one.quantity.ends_with("_temperature") || state.K > limit_size) continue;
    const Estimate bias =
        100 / state.temperature_K * (one.estimate - Estimate{state.temperature_K});
    all.push_back(
        made_from(one.quantity, for_the_paper(one.quantity + "_bias", one.outcomes, bias, "%")));
  }
}

Findings measure(const Request& request, Outcomes all) {
  const Outcomes outcomes = main_runs(all);
  Findings findings{consistency_measurements(request, outcomes, {"I1", "I2"})};
  if (request.tier != Tier::quick) add_temperature_biases(outcomes, findings.measurements);
  judge_structures_apart(request, outcomes, findings.measurements);
  add_large_sizes(request, outcomes, findings);
  measure_wider_kernels(all, findings.measurements);
  compare_with_continuum(all, findings.measurements);
  note_distances("ideal-consistency", outcomes, findings);
  measure_heat_balance(request.tier, outcomes, findings);
  measure_force_balance(request.tier, outcomes, findings);
  measure_ordering(request, outcomes, findings.measurements);
  return findings;
}

}  // namespace

bool has_rival_structures(const Request& request, const Outcome& outcome) {
  return outcome.parameters().kernel == "lucy" && may_order(request, outcome);
}

std::vector<double> replica_pressures_Pa(const Outcome& outcome) {
  if (outcome.replicas.empty()) return {std::nan("")};
  std::vector<double> pressures;
  for (const Samples& replica : outcome.replicas) {
    pressures.push_back(units_of(outcome.parameters()).pressure_Pa() *
                        average({outcome.experiment, {replica}}, "pressure").value);
  }
  std::ranges::sort(pressures);
  return pressures;
}

extern const Study study{.name = "ideal-consistency",
                         .summary = "ideal gas: pressure, temperatures and density against K",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .needs = {Ability::constant_energy, Ability::thermal_noise},
                         .makes = {"figure-3"}};

}  // namespace sdpd::ideal_consistency
