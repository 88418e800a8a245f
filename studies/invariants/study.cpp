// What the scheme keeps exactly, against round-off bounds, and the neighbour count.

#include <algorithm>
#include <cmath>

#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/settings/validation.hpp"
#include "studies/invariants/protocol.hpp"

namespace sdpd {
namespace {

constexpr std::string_view scanned[] = {"eos", "K"};

std::vector<Experiment> plan(const Request& request) {
  std::vector<Experiment> experiments;
  for (const std::string& eos : request.names("eos", {"ideal", "lennard-jones"})) {
    Case state =
        periodic_case(request, eos == argon_case().eos ? argon_case() : Case{.eos = eos}, scanned);
    const bool is_quick = request.tier == Tier::quick;
    for (const double K :
         request.numbers("K", is_quick ? std::vector{10.0} : std::vector{10.0, 1000.0})) {
      state.K = K;
      if (!request.settings.contains("dt")) state.dt = usual_time_step(state);
      if (!request.settings.contains("steps"))
        state.steps = request.tier == Tier::paper ? 5000 : 60;
      if (!request.settings.contains("thermo_every")) {
        state.thermo_every = std::max<std::int64_t>(1, state.steps / 2);
      }
      experiments.push_back({&invariants_protocol, state, is_quick ? 4 : 8});
    }
  }
  return experiments;
}

/// A NaN counts as the worst.
Estimate worst(const Outcome& outcome, std::string_view name) {
  double largest = 0;
  for (const std::vector<double>& errors : outcome.series(name)) {
    for (const double error : errors) {
      if (std::isnan(error)) return {error};
      largest = std::max(largest, error);
    }
  }
  return {largest};
}

Findings analyse(const Request& request, std::span<const Outcome> outcomes) {
  Findings findings;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Case& state = outcomes[k].experiment.parameters;
    // Energies are sums of N terms of size K, in these units.
    const double sum_round_off = 1e-13 * particle_count(state) * state.K;
    const auto identity = [&](const char* name, double bound, const char* reason, const char* law) {
      findings.measurements.push_back({name,
                                       {k},
                                       "thermal",
                                       worst(outcomes[k], name),
                                       Theory{{0}, {bound, reason}, law, "S1"}});
    };
    identity("momentum_error",
             1e-14 * std::sqrt(particle_count(state) * static_cast<double>(state.steps + 1000)),
             "a random walk of round-off errors, with room to spare", "conservation of momentum");
    identity("galilean_error", 1e-6, "round-off, and the temperature's tolerance in a sweep",
             "Galilean invariance");
    // These two are the paper's design, which another scheme may give up.
    if (request.reference_scheme == default_scheme) {
      identity("exchange_energy_error", sum_round_off, "the round-off of a sum over the particles",
               "each pair update conserves energy");
      identity("reversal_error", 1e-10 * state.K, "round-off, grown over twenty steps",
               "without friction the scheme is reversible");
    }

    std::vector<double> counts;
    for (const auto& series : outcomes[k].series("neighbours")) counts.push_back(mean_of(series));
    findings.measurements.push_back({.quantity = "neighbours",
                                     .outcomes = {k},
                                     .estimate = mean_of_independent(counts),
                                     .paper = PaperReference::stored});
  }
  return findings;
}

}  // namespace

const Study& invariants_study() {
  static const Study study{"invariants",
                           "momentum, pair energy, Galilean invariance, reversibility", scanned,
                           plan, analyse};
  return study;
}

}  // namespace sdpd
