#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/case.hpp"

namespace sdpd {

/// What one job measured: named lists of numbers.
using Samples = std::map<std::string, std::vector<double>, std::less<>>;

/// How a job is started and observed. All its memory is in the samples, so a job can be resumed.
struct Protocol {
  std::string_view name;
  /// Called at step 0, then every `thermo_every` steps up to `steps`.
  void (*observe)(const Case&, Simulation&, Samples&);
  /// If `observe` advances copies: their steps over a whole job, for scheduling and the time left.
  double (*copy_steps)(const Case&) = nullptr;
};

/// Independent replicas of one job. Studies that plan the same job share its runs.
struct Experiment {
  const Protocol* protocol;
  Case parameters;
  int replicas;  ///< at the first look; each further look doubles them
};

struct Outcome {
  Experiment experiment;
  std::vector<Samples> replicas;

  /// One named list from each replica.
  std::vector<std::vector<double>> series(std::string_view name) const;
};

}  // namespace sdpd
