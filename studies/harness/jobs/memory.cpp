#include "studies/harness/jobs/memory.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/validation.hpp"

namespace sdpd {
namespace {

/// The pool keeps each number, and the analysis and the figures have a copy each.
constexpr double bytes_a_sample = 3 * sizeof(double);

double observations_of(const Job& job) {
  const std::int64_t count = job.parameters.steps / job.parameters.thermo_every;
  return job.protocol->observe ? static_cast<double>(count) : 0;
}

/// A protocol may keep a series or only sums, so it is shown its start a few times.
double samples_an_observation(const Job& job) try {
  constexpr int rehearsed = 8;
  Run run = job.dynamics.integrator->start_on_lattice(job.parameters, noise_key(job));
  Samples samples;
  const auto count_after_more = [&] {
    for (int i = 0; i < rehearsed; ++i, run.step += job.parameters.thermo_every) {
      job.protocol->observe(job.parameters, run, samples);
    }
    double count = 0;
    for (const auto& [name, list] : samples) count += static_cast<double>(list.size());
    return count;
  };
  const double at_first = count_after_more();
  return std::max(0.0, count_after_more() - at_first) / rehearsed;
} catch (const std::exception&) {
  return 0;  // The job will end as early, and say why.
}

double sample_bytes(std::span<const Job> jobs) {
  constexpr double too_few_to_rehearse = 100;
  std::map<std::pair<const Protocol*, double>, double> growth;
  double samples = 0;
  for (const Job& job : jobs) {
    if (observations_of(job) < too_few_to_rehearse) continue;
    const auto [known, is_new] = growth.try_emplace({job.protocol, particle_count(job.parameters)});
    if (is_new) known->second = samples_an_observation(job);
    samples += known->second * observations_of(job);
  }
  return samples * bytes_a_sample;
}

}  // namespace

int threads_that_fit(std::span<const Job> jobs, int threads, double memory_bytes) {
  double largest_run = 1, generous_samples = 0;
  for (const Job& job : jobs) {
    largest_run = std::max(largest_run, bytes_of_a_run(job.parameters));
    generous_samples += observations_of(job) * particle_count(job.parameters) * bytes_a_sample;
  }
  if (threads * largest_run + generous_samples <= memory_bytes) return threads;
  const double samples = sample_bytes(jobs);
  const double fitting = std::floor((memory_bytes - samples) / largest_run);
  if (fitting >= 1) return static_cast<int>(std::min<double>(threads, fitting));
  throw InputError(fmt::format(
      "these {} jobs would need about {:.1f} GB of memory, and the limit here is {:.1f} GB. "
      "Set a larger thermo_every, fewer steps or fewer cells, or run fewer studies at once",
      jobs.size(), (samples + largest_run) / 1e9, memory_bytes / 1e9));
}

}  // namespace sdpd
