#include "studies/catalogue/energy_drift/protocol.hpp"

#include "studies/protocols/fluids.hpp"

namespace sdpd::energy_drift {
namespace {

constexpr int turns = 8, least_steps_a_turn = 10, most_steps_a_turn = 5120;

double default_seconds_a_step(Simulation& standard) {
  const double start = thread_seconds();
  standard.advance(least_steps_a_turn);
  return (thread_seconds() - start) / least_steps_a_turn;
}

double seconds_for(Run& run, int steps) {
  const double start = run.processor_seconds();
  run.advance(steps);
  return run.processor_seconds() - start;
}

/// A call of one step has all that a call costs besides its steps, such as a program's start.
double seconds_a_step(Run& run, int steps) {
  const double overhead = seconds_for(run, 1);
  return (seconds_for(run, 1 + steps) - overhead) / steps;
}

/// Enough to outweigh that overhead.
int steps_a_turn(Run run) {
  const double overhead = seconds_for(run, 1);
  int steps = least_steps_a_turn;
  while (steps < most_steps_a_turn && seconds_for(run, steps) < 4 * overhead) steps *= 2;
  return steps;
}

void time_steps(const Case& parameters, Run& own, Samples& samples) {
  std::vector<double>&ratios = samples["cost_ratio"], &seconds = samples["default_seconds"];
  try {
    melt(parameters, own.system);
    const int steps = steps_a_turn(own);
    // A machine's pace varies from minute to minute, and a ratio taken by turns does not.
    Simulation standard{own.system, make_scheme(default_scheme), parameters.dt};
    for (int turn = 0; turn < turns; ++turn) {
      seconds.push_back(default_seconds_a_step(standard));
      ratios.push_back(seconds_a_step(own, steps) / seconds.back());
    }
  } catch (const Breakdown&) {
    ratios.clear();  // The drift runs say what is wrong.
  }
}

double timed_steps(const Case& parameters) {
  return melting_steps(parameters) + 2 * turns * least_steps_a_turn;
}

}  // namespace

const Protocol step_cost_protocol{
    .name = "step_cost", .observe = time_steps, .copy_steps = timed_steps};

}  // namespace sdpd::energy_drift
