#include "studies/energy_drift/ladders.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/drift/pilot.hpp"
#include "studies/harness/equilibrium/state_points.hpp"
#include "studies/harness/settings/validation.hpp"

namespace sdpd {
namespace {

/// The length of the paper's runs.
constexpr double paper_time = 50;
constexpr int paper_replicas = 1000;
constexpr std::int64_t sampling_steps = 5;

/// From where the drift rises out of the noise to where heating starts to feed back. The exponent
/// is an effective one, so these steps are part of its reference.
std::vector<double> usual_ladder(const Case& state) {
  if (state.eos == "ideal-printed") return {0.4, 0.5, 0.6};
  if (!is_ideal_gas(state)) return {0.15, 0.19, 0.24};
  if (state.K < 25) return {0.3, 0.4, 0.5};
  return {0.4, 0.5, 0.6, 0.7};
}

bool is_mapped(const Request& request, const Case& state) {
  const auto moves_the_ladder = [](const auto& setting) {
    return setting.first != "K" && setting.first != "eos" && setting.first != "steps" &&
           setting.first != "cells" && setting.first != "thermo_every";
  };
  return request.reference_scheme == default_scheme &&
         std::ranges::none_of(request.settings, moves_the_ladder) &&
         (state.K == 10 || (state.eos == "ideal" && state.K >= 50 && state.K <= 100));
}

std::vector<double> ladder_for(const Request& request, const Case& state) {
  std::vector<double> steps = request.numbers("dt", usual_ladder(state));
  std::ranges::sort(steps);
  if (request.settings.contains("dt") || is_mapped(request, state)) return steps;
  validate(state);
  const double top = largest_tame_step(state, request.scheme, steps.back());
  // A scheme that must take small steps is of low order, and needs the wider lever.
  if (top < steps.back() / 4) return {rounded_step(top / 4), rounded_step(top / 2), top};
  return {rounded_step(0.6 * top), rounded_step(0.8 * top), top};
}

std::int64_t whole_samples(double steps) {
  return sampling_steps * std::llround(steps / sampling_steps);
}

class Planner {
 public:
  explicit Planner(const Request& request) : request_(request) {}

  void add_melted(const Case& state, const std::vector<double>& ladder, int replicas) {
    for (const double dt : ladder) {
      // Runs grow as the drift fades, and none heats by more than about 2%.
      const double steps = request_.tier == Tier::paper
                               ? settling_steps + std::min(paper_time / dt, 1500.0)
                               : std::min(150 * std::pow(ladder.back() / dt, 4), 1500.0);
      add(melted_drift_protocol, state, dt, whole_samples(steps), replicas);
    }
  }

  void add_from_lattice(const Case& state, const std::vector<double>& ladder, int replicas) {
    for (const double dt : ladder) {
      add(lattice_drift_protocol, state, dt, whole_samples(paper_time / dt), replicas);
    }
  }

  std::vector<Experiment> experiments;

 private:
  void add(const Protocol& protocol, Case state, double dt, std::int64_t steps, int replicas) {
    state.dt = dt;
    if (!request_.settings.contains("steps")) state.steps = steps;
    if (!request_.settings.contains("thermo_every")) {
      state.thermo_every = std::max(sampling_steps, state.steps / 1000);
    }
    experiments.push_back({&protocol, state, replicas});
  }

  const Request& request_;
};

}  // namespace

std::vector<Experiment> plan_ladders(const Request& request) {
  Planner planner(request);
  Case state = periodic_case(request, {}, drift_scanned_keys);
  const bool is_the_papers = request.reference_scheme == default_scheme &&
                             request.tier != Tier::quick && request.settings.empty();
  for (const double K : request.numbers("K", {10, 50, 100})) {
    state.K = K;
    const std::vector<double> ladder = ladder_for(request, state);
    // Small particles are the noisiest.
    const ByTier<int> replicas{K < 25 ? 5 : 3, 14, paper_replicas};
    planner.add_melted(state, ladder, replicas[request.tier]);
    if (is_the_papers) {
      planner.add_from_lattice(state, ladder, request.tier == Tier::ci ? 8 : paper_replicas);
    }
  }
  if (is_the_papers) {
    for (const Case& fluid : {Case{.eos = "ideal-printed"}, argon_case()}) {
      planner.add_melted(fluid, usual_ladder(fluid), request.tier == Tier::ci ? 8 : 200);
    }
  }
  return planner.experiments;
}

std::vector<Ladder> ladders_of(std::span<const Outcome> outcomes) {
  std::vector<Ladder> ladders;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const auto& [protocol, state, replicas] = outcomes[k].experiment;
    if (ladders.empty() || ladders.back().protocol != protocol ||
        ladders.back().state.K != state.K || ladders.back().state.eos != state.eos) {
      ladders.push_back({protocol, state});
    }
    ladders.back().outcomes.push_back(k);
    ladders.back().law.points.push_back({state.dt, protocol == &melted_drift_protocol
                                                       ? drift_rate(outcomes[k])
                                                       : fitted_slope(outcomes[k])});
  }
  return ladders;
}

}  // namespace sdpd
