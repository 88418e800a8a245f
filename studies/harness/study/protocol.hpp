#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "studies/harness/study/integrator.hpp"

namespace sdpd {

/// What one job measured: named lists of numbers.
using Samples = std::map<std::string, std::vector<double>, std::less<>>;

enum class Seeding { by_run, fixed };

/// What a job does. It has either `observe` or `probe`, which several threads call.
struct Protocol {
  std::string_view name;
  /// Watches one run from the lattice: at step 0, then every `thermo_every` steps up to `steps`.
  /// It keeps all its memory in the samples, so that the job can be resumed.
  std::function<void(const Case&, Run&, Samples&)> observe;
  /// Called once, to start short runs from states of its own.
  std::function<void(const Case&, const Integrator&, Noise&, Samples&)> probe;
  /// The steps that copies and probes take in a whole job, for scheduling and the time left.
  double (*copy_steps)(const Case&) = nullptr;
  /// A pilot run's is fixed, so that the plan made from it is the same for every seed.
  Seeding seeding = Seeding::by_run;
  /// Keys the noise in place of `name`, so that a renamed protocol keeps its random numbers.
  std::string_view noise_label;
};

}  // namespace sdpd
