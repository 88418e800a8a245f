#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/statistics/estimate.hpp"
#include "studies/harness/study/case.hpp"

namespace sdpd {

/// What one job measured: named lists of numbers.
using Samples = std::map<std::string, std::vector<double>, std::less<>>;

enum class Seeding { by_run, fixed };

/// How a job is started and observed. All its memory is in the samples, so a job can be resumed.
struct Protocol {
  std::string_view name;
  /// Called at step 0, then every `thermo_every` steps up to `steps`.
  std::function<void(const Case&, Simulation&, Samples&)> observe;
  /// If `observe` advances copies: their steps over a whole job, for scheduling and the time left.
  double (*copy_steps)(const Case&) = nullptr;
  /// A pilot run's is fixed, so that the plan made from it is the same for every seed.
  Seeding seeding = Seeding::by_run;
};

enum class Baselines { rest_on_it, none };

/// What it is if a run breaks down. At a step that the study guessed, it is a finding.
enum class Blowup { error, finding };

/// Independent replicas of one job. Studies that plan the same job share its runs.
struct Experiment {
  const Protocol* protocol;
  Case parameters;
  int replicas;  ///< in the first round; each further round doubles them
  /// `sdpd baseline update` runs only the experiments that baselines rest on.
  Baselines baselines = Baselines::rest_on_it;
  Blowup blowup = Blowup::error;
};

struct Outcome {
  Experiment experiment;
  std::vector<Samples> replicas;  ///< none if a run broke down, or was not needed
  std::string blowup;             ///< how a run broke down, where that is a finding

  const Case& parameters() const { return experiment.parameters; }

  /// One named list from each replica.
  std::vector<std::vector<double>> series(std::string_view name) const;
  /// The mean over the replicas of one number that each kept.
  Estimate mean(std::string_view name, std::size_t place = 0) const;
};

}  // namespace sdpd
