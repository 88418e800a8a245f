#include "studies/harness/jobs/forecast.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "studies/harness/jobs/job_pool.hpp"
#include "studies/harness/jobs/job_timer.hpp"
#include "studies/harness/jobs/memory.hpp"
#include "studies/harness/jobs/progress.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {

double makespan(std::vector<double> durations, int workers) {
  std::ranges::sort(durations, std::greater{});
  std::vector<double> busy(std::min(static_cast<std::size_t>(workers), durations.size() + 1));
  for (const double duration : durations) *std::ranges::min_element(busy) += duration;
  return std::ranges::max(busy);
}

std::string forecast(std::span<const Job> jobs, const JobStore& store, int workers) {
  threads_that_fit(jobs, 1, available_bytes());  // It refuses what the run would refuse.
  std::string text = fmt::format("{:>9}  {:<9} job\n", "seconds", "state");
  JobTimer timer;
  std::vector<double> durations;
  for (const std::size_t i : longest_first(jobs)) {
    const Job& job = jobs[i];
    const JobState state = store.load(job).state;
    double seconds = 0;
    if (!state.ended()) {
      seconds = timer.seconds_of(job) * (1 - fraction_done(job, state.step));
      durations.push_back(seconds);
    }
    const char* const stage = state.ended()                  ? "finished"
                              : state.stage == Stage::paused ? "paused"
                                                             : "waiting";
    text += fmt::format("{:9.2f}  {:<9} {} {} replica={}\n", seconds, stage, protocol_name(job),
                        settings_text(texts_of(job.parameters)), job.replica);
  }
  return text + fmt::format(
                    "{} jobs, {} to run: expect about {} with {} at a time ({} of processor time).",
                    jobs.size(), durations.size(), duration_text(makespan(durations, workers)),
                    workers, duration_text(std::reduce(durations.begin(), durations.end())));
}

}  // namespace sdpd
