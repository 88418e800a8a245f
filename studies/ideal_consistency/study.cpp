// Pressure, temperatures and density of the ideal gas against K, for both kernels.

#include <algorithm>
#include <numbers>

#include "studies/harness/equilibrium/averages.hpp"
#include "studies/harness/equilibrium/consistency.hpp"
#include "studies/harness/equilibrium/protocol.hpp"
#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/for_the_paper.hpp"
#include "studies/harness/settings/validation.hpp"

namespace sdpd {
namespace {

constexpr std::string_view name = "ideal-consistency";
constexpr std::string_view scanned[] = {"kernel", "K"};
constexpr double limit_size = 1000, largest_size = 25000;

std::vector<Experiment> plan(const Request& request) {
  if (!has_thermal_noise(request)) return {};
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

std::optional<std::size_t> find_run(std::span<const Outcome> outcomes, std::string_view kernel,
                                    double K) {
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Case& state = outcomes[k].experiment.parameters;
    if (state.kernel == kernel && state.K == K) return k;
  }
  return std::nullopt;
}

/// A particle's neighbours within half a lattice spacing.
Estimate close_neighbours(const Outcome& outcome) {
  std::vector<double> counts;
  for (const std::vector<double>& histogram : outcome.series("pair_histogram")) {
    double pairs = 0;
    for (std::size_t bin = 0; pair_bins.centre(bin) < 0.5; ++bin) pairs += histogram.at(bin);
    counts.push_back(2 * pairs / particle_count(outcome.experiment.parameters));
  }
  // One frame's close pairs are a count of rare events.
  const double particles = particle_count(outcome.experiment.parameters);
  if (counts.size() == 1)
    return {counts[0], 2 * std::sqrt(counts[0] * particles / 2 + 1) / particles};
  return mean_of_independent(counts);
}

Curve pair_correlation(const Outcome& outcome, int colour) {
  const Case& state = outcome.experiment.parameters;
  Curve curve{.label = state.kernel, .mark = Mark::line, .colour = colour};
  for (std::size_t bin = 0; bin < pair_bins.count; ++bin) {
    const double r = pair_bins.centre(bin), width = pair_bins.width();
    const double shell = 4 * std::numbers::pi * width * (r * r + width * width / 12);
    curve.x.push_back(r);
    curve.y.push_back(2 * mean_over_replicas(outcome, "pair_histogram", bin).value /
                      (shell * particle_count(state)));
  }
  return curve;
}

void add_large_sizes(std::span<const Outcome> outcomes, Findings& findings) {
  Plot structure{{"distance r (lattice spacings)"}, {"g(r)"}};
  for (const char* kernel : {"cubic", "lucy"}) {
    const auto largest = find_run(outcomes, kernel, largest_size);
    if (!largest) continue;
    structure.curves.push_back(
        pair_correlation(outcomes[*largest], static_cast<int>(structure.curves.size())));
    if (const auto limit = find_run(outcomes, kernel, limit_size)) {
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
  if (structure.curves.empty()) return;
  findings.figures.push_back(
      {"pair-correlation",
       "Clumping of large particles",
       "Pair correlation of the ideal gas at K = 25,000 at the end of the run. Lucy's kernel forms "
       "clusters. The cubic one forms some pairs too, which the paper does not mention.",
       {{structure}}});
}

Findings analyse(const Request& request, std::span<const Outcome> outcomes) {
  if (!has_thermal_noise(request)) return without_thermal_noise(name, request);
  Findings findings{consistency_measurements(request, outcomes, {"I1", "I2"})};
  const Case& state = outcomes.front().experiment.parameters;
  const auto panel = [&](const SizePlot& plot) {
    return against_size(plot, findings.measurements, outcomes);
  };
  Panel pressure = panel({"pressure (MPa)",
                          {{"pressure", "SDPD"}},
                          1e-6,
                          expected_pressure_Pa(state),
                          "equation of state"});
  pressure.plot.legend = Corner::bottom_right;
  findings.figures.push_back(
      {"figure-3-ideal-consistency",
       "Figure 3. Size consistency of the ideal gas",
       "(a) Pressure and (b) kinetic and internal temperatures against the particle size. "
       "Temperatures are shown where the run is long enough for them to settle.",
       {pressure, panel({"temperature (K)",
                         {{"kinetic_temperature", "kinetic"}, {"internal_temperature", "internal"}},
                         1,
                         state.temperature_K,
                         "start"})}});
  add_large_sizes(outcomes, findings);
  if (request.tier == Tier::paper) findings.tables.push_back(energy_gain_table(name, outcomes));
  return findings;
}

}  // namespace

const Study& ideal_consistency_study() {
  static const Study study{name, "ideal gas: pressure, temperatures and density against K", scanned,
                           plan, analyse};
  return study;
}

}  // namespace sdpd
