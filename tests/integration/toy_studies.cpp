// `sdpd` with two studies that take a fraction of a second.

#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <fstream>

#include "engine/observables.hpp"
#include "studies/cli/commands.hpp"
#include "studies/harness/statistics/series.hpp"
#include "studies/harness/study/study.hpp"

namespace sdpd {
namespace {

/// Adds "process step" to the file TOY_LOG, so that tests see what was simulated. At observation
/// number TOY_SIGNAL_AT, sends the process the signal TOY_SIGNAL.
void tell_test(std::int64_t step) {
  if (const char* const log = std::getenv("TOY_LOG")) {
    std::ofstream(log, std::ios::app) << ::getpid() << ' ' << step << '\n';
  }
  static std::atomic<int> observations = 0;
  const char* const moment = std::getenv("TOY_SIGNAL_AT");
  const char* const signal = std::getenv("TOY_SIGNAL");
  if (moment != nullptr && signal != nullptr && ++observations == std::stoi(moment)) {
    std::raise(std::stoi(signal));
  }
}

void observe_temperature(const Case& parameters, Run& simulation, Samples& samples) {
  samples["temperature"].push_back(observe(simulation.system).internal_temperature *
                                   units_of(parameters).temperature_K());
  tell_test(simulation.step);
}

const Protocol thermometer{"thermometer", observe_temperature};
constexpr std::array<std::string_view, 2> scanned{"K", "dt"};

std::vector<Experiment> plan_sizes(const Request& request, const std::vector<double>& sizes) {
  Case parameters = request.apply({.steps = 100, .cells = {5, 5, 5}, .thermo_every = 10}, scanned);
  std::vector<Experiment> plan;
  for (const double size : request.numbers("K", sizes)) {
    for (const double dt : request.numbers("dt", {0.1})) {
      parameters.K = size;
      parameters.dt = dt;
      plan.push_back({&thermometer, parameters, request.tier == Tier::quick ? 8 : 10,
                      plan.empty() ? Baselines::rest_on_it : Baselines::none});
    }
  }
  return plan;
}

Findings mean_temperatures(const Request&, Outcomes outcomes) {
  Findings findings;
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    const double expected = outcomes[i].parameters().temperature_K;
    const Tolerance tolerance{0.1 * expected, "a tenth"};
    findings.measurements.push_back(
        {.quantity = "temperature",
         .outcomes = {i},
         .unit = "K",
         .estimate = equilibrium_mean(outcomes[i].series("temperature")),
         .theory = Theory{{expected}, tolerance, "the starting temperature"}});
  }
  return findings;
}

Findings stored_temperature(const Request& request, Outcomes outcomes) {
  Findings findings = mean_temperatures(request, outcomes);
  // A gate holds no published values.
  if (std::getenv("TOY_UNPUBLISHED") == nullptr)
    findings.measurements.front().paper = PaperReference::stored;
  findings.measurements.front().baseline = Tolerance{50, "a twentieth"};
  return findings;
}

// They share their jobs at K = 10.
const Study plain{"plain", "Judged by theory", scanned,
                  [](const Request& request) { return plan_sizes(request, {10}); },
                  mean_temperatures};
const Study stored{"stored", "Judged by stored references too", scanned,
                   [](const Request& request) {
                     return plan_sizes(request, {10, 20});
                   },
                   stored_temperature};

}  // namespace
}  // namespace sdpd

int main(int argc, char** argv) {
  return sdpd::sdpd_main({&sdpd::stored, &sdpd::plain}, argc, argv);
}
