#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "studies/harness/integrators/built_in.hpp"
#include "studies/harness/jobs/job_state.hpp"
#include "studies/harness/study/experiment.hpp"

namespace sdpd {

using Seconds = std::chrono::duration<double>;

/// Baselines draw on noise keys that no seed of an ordinary run gives.
enum class NoiseFamily { run, baseline };

/// What all jobs of a study have in common.
struct Dynamics {
  std::shared_ptr<const Integrator> integrator = built_in_integrator();
  std::uint64_t seed = 1;
  NoiseFamily family = NoiseFamily::run;
  /// The name of the study, if a plugin defines it and its protocols.
  std::optional<std::string> plugin_study;
};

/// One replica of an experiment.
struct Job {
  const Protocol* protocol;
  Case parameters;
  int replica;
  Dynamics dynamics;
};

/// A plugin's protocol is named after its study too, so that it cannot pass for another.
std::string protocol_name(const Job& job);

/// Equal only for jobs that give the same samples from the same code.
std::string job_name(const Job& job);

/// It does not depend on the scheme, so that schemes are compared from the same starts.
NoiseKey noise_key(const Job& job);

/// In steps of one particle. It is the same on every machine, since shards rest on it.
double work_of(const Job& job);

/// From 0 to 1.
double fraction_done(const Job& job, std::int64_t step);

/// A finished job has a list of this name if its particles never left their places.
inline constexpr const char* stood_still = "(stood still)";

enum class Pace { go_on, pause };

/// Called with the step reached, some tens of times a second.
using Watcher = std::function<Pace(std::int64_t step)>;

/// Runs a job on from `state` until it ends, `slice` has passed or the watcher pauses it.
JobState advance_job(const Job& job, JobState state, Seconds slice, const Watcher& watcher);

}  // namespace sdpd
