#include "studies/harness/jobs/forecast.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/jobs/progress.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {
namespace {

/// Timed on the job's own fluid and scheme, in a small box and with a step too short to blow up.
double seconds_per_work(Job job) {
  static const Protocol unobserved{"timing", [](const Case&, Run&, Samples&) {}};
  job.protocol = &unobserved;
  job.parameters.cells = Case{}.cells;
  job.parameters.piston_velocity_m_s.reset();
  job.parameters.dt = std::min(job.parameters.dt, 0.01);
  job.parameters.thermo_every = 10;
  const bool can_be_paused = job.dynamics.integrator->can(Ability::open_state);
  job.parameters.steps = can_be_paused ? 1000 : 50;
  const auto began = std::chrono::steady_clock::now();
  job.parameters.steps =
      advance_job(job, {}, Seconds(0.2), [](std::int64_t) { return Pace::go_on; }).step;
  return Seconds(std::chrono::steady_clock::now() - began).count() / work_of(job);
}

}  // namespace

double makespan(std::vector<double> durations, int workers) {
  std::ranges::sort(durations, std::greater{});
  std::vector<double> busy(std::min(static_cast<std::size_t>(workers), durations.size() + 1));
  for (const double duration : durations) *std::ranges::min_element(busy) += duration;
  return std::ranges::max(busy);
}

std::string forecast(std::span<const Job> jobs, const JobStore& store, int workers) {
  std::string text = fmt::format("{:>9}  {:<9} job\n", "seconds", "state");
  std::map<std::string, double> pace;  // by equation of state
  std::vector<double> durations;
  for (const std::size_t i : longest_first(jobs)) {
    const Job& job = jobs[i];
    const JobState state = store.load(job).state;
    double seconds = 0;
    if (!state.ended()) {
      const auto [entry, is_new] = pace.try_emplace(job.parameters.eos);
      if (is_new) entry->second = seconds_per_work(job);
      seconds = entry->second * work_of(job) * (1 - fraction_done(job, state.step));
      durations.push_back(seconds);
    }
    const char* const stage = state.ended()                  ? "finished"
                              : state.stage == Stage::paused ? "paused"
                                                             : "waiting";
    text += fmt::format("{:9.2f}  {:<9} {} {} replica={}\n", seconds, stage, protocol_name(job),
                        settings_text(texts_of(job.parameters)), job.replica);
  }
  return text + fmt::format(
                    "{} jobs, {} to run: expect about {} with {} at a time ({} of processor time). "
                    "Inconclusive checks add more.\n",
                    jobs.size(), durations.size(), duration_text(makespan(durations, workers)),
                    workers, duration_text(std::reduce(durations.begin(), durations.end())));
}

}  // namespace sdpd
