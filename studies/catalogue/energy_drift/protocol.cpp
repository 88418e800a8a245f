#include "studies/catalogue/energy_drift/protocol.hpp"
#include <ctime>
#include "studies/protocols/fluids.hpp"

namespace sdpd::energy_drift {
namespace {

constexpr int turns = 8, steps_a_turn = 10;

/// Other jobs run beside this one.
double thread_seconds() {
  timespec now{};
  ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

double seconds_a_step(Simulation& simulation) {
  const double start = thread_seconds();
  simulation.advance(steps_a_turn);
  return (thread_seconds() - start) / steps_a_turn;
}

void time_steps(const Case& parameters, Simulation& own, Samples& samples) {
  std::vector<double>&ratios = samples["cost_ratio"], &seconds = samples["default_seconds"];
  if (own.outside) return;  // This thread's time is not that of another program.
  try {
    melt(parameters, own);
    // A machine's pace varies from minute to minute, and a ratio taken by turns does not.
    Simulation standard{own.system, make_scheme(default_scheme), parameters.dt};
    for (int turn = 0; turn < turns; ++turn) {
      seconds.push_back(seconds_a_step(standard));
      ratios.push_back(seconds_a_step(own) / seconds.back());
    }
  } catch (const Breakdown&) {
    ratios.clear();  // The drift runs say what is wrong.
  }
}

double timed_steps(const Case& parameters) {
  return melting_steps(parameters) + 2 * turns * steps_a_turn;
}

}  // namespace

const Protocol step_cost_protocol{
    .name = "step_cost", .observe = time_steps, .copy_steps = timed_steps};

}  // namespace sdpd::energy_drift
