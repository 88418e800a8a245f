#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/study/protocol.hpp"
#include "studies/harness/study/status.hpp"

namespace sdpd {

/// Of what an integrator cannot run for want of this ability. A law applies all the same where
/// only the means to test it are lacking.
inline Status status_without(Ability ability) {
  const bool is_a_means = ability == Ability::second_leg || ability == Ability::open_state;
  return is_a_means ? Status::not_judged : Status::does_not_apply;
}

enum class Baselines { rest_on_it, none };

/// What a run that breaks down counts as. At a step that the study guessed, it is no error.
enum class Blowup { error, finding };

/// The reference is the paper's scheme on the built-in engine, which `invariants` holds to plain
/// arithmetic.
enum class RunsOn { integrator_under_test, reference };

/// Independent replicas of one job. Studies that plan the same job share its runs.
struct Experiment {
  const Protocol* protocol;
  Case parameters;
  int replicas;  ///< as planned; each further round doubles them
  /// `sdpd baseline update` runs only the experiments that baselines rest on.
  Baselines baselines = Baselines::rest_on_it;
  Blowup blowup = Blowup::error;
  /// Names its part in the study, which finds the outcome by it. The main runs have none.
  std::string key;
  /// What the integrator must be able to do, besides running the case. If it cannot, the experiment
  /// stays in the plan, and the measurements that rest on it are counted as skipped.
  Needs needs;
  /// Set to `no_evidence` if the runs are too short to show anything. The user is told before they
  /// start, and their checks are inconclusive.
  Standing prospect;
  RunsOn runs_on = RunsOn::integrator_under_test;
  /// Where fewer replicas often settle the checks, rounds that start from so many come before the
  /// planned one.
  std::optional<int> opening_replicas;
  /// Where it is established, the continuum's values gate too.
  Bound bound = Bound::unknown;
};

/// Lets the rounds go on to `factor` times as many replicas, from the same first round.
inline void allow_more_replicas(Experiment& experiment, int factor) {
  if (factor <= 1 || experiment.replicas == 0) return;
  experiment.opening_replicas = experiment.opening_replicas.value_or(experiment.replicas);
  experiment.replicas *= factor;
}

inline Experiment keyed(std::string key, Experiment experiment) {
  experiment.key = std::move(key);
  return experiment;
}

struct Outcome {
  Experiment experiment;
  std::vector<Samples> replicas;  ///< none if a run broke down, was skipped or was not needed
  std::string blowup;             ///< how a run broke down, where that is no error
  Standing standing;

  /// Whether the integrator cannot run it.
  bool was_skipped() const {
    return standing.status == Status::does_not_apply || standing.status == Status::not_judged;
  }
  Bound bound() const { return experiment.bound; }
  const Case& parameters() const { return experiment.parameters; }

  /// One named list from each replica.
  std::vector<std::vector<double>> series(std::string_view name) const;
  /// The mean over the replicas of one number that each kept.
  Estimate mean(std::string_view name, std::size_t place = 0) const;
  /// The same at each place of a list, such as a time series or a profile.
  std::vector<Estimate> means(std::string_view name) const;
};

/// The outcomes of a study's experiments, in the order of its plan.
using Outcomes = std::span<const Outcome>;

/// The places of the outcomes whose experiments have this key.
std::vector<std::size_t> places_of(Outcomes outcomes, std::string_view key);

/// The outcomes without a key. The harness puts them first in the plan, so they keep their places.
Outcomes main_runs(Outcomes outcomes);

}  // namespace sdpd
