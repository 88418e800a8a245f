// Claims I1 to I4: the ideal gas's temperatures and pressure hardly depend on K, with either
// kernel, and with Lucy's the largest particles clump.

#include <algorithm>

#include "studies/catalogue/ideal_consistency/study.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/harness/study/validation.hpp"
#include "studies/protocols/equilibrium/averages.hpp"
#include "studies/protocols/equilibrium/consistency.hpp"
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
    for (const double K :
         request.numbers("K", (kernel == "cubic" ? cubic : others)[request.tier])) {
      state.K = K;
      experiments.push_back(equilibrium_run(request, state, Settled::what_the_budget_allows));
    }
  }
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
  // One frame's close pairs are a count of rare events.
  const double particles = particle_count(outcome.parameters());
  if (counts.size() == 1)
    return {counts[0], 2 * std::sqrt(counts[0] * particles / 2 + 1) / particles};
  return mean_of_independent(counts);
}

void add_large_sizes(Outcomes outcomes, Findings& findings) {
  for (const char* kernel : {"cubic", "lucy"}) {
    const auto largest = find_run(outcomes, kernel, largest_size);
    const auto limit = find_run(outcomes, kernel, limit_size);
    if (largest && limit) {
      findings.measurements.push_back(for_the_paper(
          "pressure_over_limit", {*limit, *largest},
          average(outcomes[*limit], "pressure") / average(outcomes[*largest], "pressure")));
    }
  }
  const auto lucy = find_run(outcomes, "lucy", largest_size),
             cubic = find_run(outcomes, "cubic", largest_size);
  if (lucy) {
    findings.measurements.push_back(
        for_the_paper("close_neighbours", {*lucy}, close_neighbours(outcomes[*lucy])));
  }
  if (lucy && cubic) {
    findings.measurements.push_back(
        for_the_paper("close_neighbours_over_cubic", {*lucy, *cubic},
                      close_neighbours(outcomes[*lucy]) / close_neighbours(outcomes[*cubic])));
  }
}

Findings measure(const Request& request, Outcomes outcomes) {
  Findings findings{consistency_measurements(request, outcomes, {"I1", "I2"})};
  add_large_sizes(outcomes, findings);
  return findings;
}

}  // namespace

extern const Study study{.name = "ideal-consistency",
                         .summary = "ideal gas: pressure, temperatures and density against K",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .needs = Needs::constant_energy_and_noise};

}  // namespace sdpd::ideal_consistency
