// Sorts the outcomes of energy-drift into scans over the time step.

#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/protocols/drift/rate.hpp"

namespace sdpd::energy_drift {
namespace {

/// The paper's protocol fits a line from the start. The melting, which all replicas share, is no
/// random walk, so the error is their scatter.
Estimate slope_from_lattice(const Outcome& outcome) {
  const std::vector<double> times = sampling_times(outcome.parameters());
  std::vector<double> slopes;
  for (const auto& energy : outcome.series("energy"))
    slopes.push_back(fit_line(times, energy).slope);
  return mean_of_independent(slopes);
}

Ladder ladder_by(Outcomes runs, Estimate (*slope_of)(const Outcome&)) {
  Ladder ladder{.state = runs.front().parameters(), .method = DriftMethod::slope};
  for (const Outcome& run : runs) ladder.rungs.push_back({run.parameters().dt, slope_of(run)});
  return ladder;
}

bool are_of_one_scan(const Outcome& a, const Outcome& b) {
  return a.experiment.key == b.experiment.key && a.parameters().K == b.parameters().K &&
         a.parameters().eos == b.parameters().eos;
}

}  // namespace

std::vector<std::size_t> StepScan::outcomes_from(double least_dt) const {
  std::vector<std::size_t> kept;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (ladder.rungs[k].dt >= least_dt) kept.push_back(outcomes[k]);
  }
  return kept;
}

StepScan StepScan::within(Range steps) const {
  StepScan kept{ladder, {}};
  kept.ladder.rungs.clear();
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    if (ladder.rungs[k].dt < steps.low || ladder.rungs[k].dt > steps.high) continue;
    kept.ladder.rungs.push_back(ladder.rungs[k]);
    kept.outcomes.push_back(outcomes[k]);
  }
  return kept;
}

StepScans scans_of(const Request& request, Outcomes outcomes) {
  StepScans all;
  for (std::size_t next = 0; next < outcomes.size();) {
    const std::size_t first = next;
    const auto goes_on = [&] {
      return next < outcomes.size() && are_of_one_scan(outcomes[first], outcomes[next]);
    };
    std::vector<std::size_t> stable;
    while (goes_on() && outcomes[next].blowup.empty()) stable.push_back(next++);
    while (goes_on()) ++next;

    const Outcomes runs = outcomes.subspan(first, stable.size());
    const std::string& key = outcomes[first].experiment.key;
    if (key.empty() || key == other_fluid_key) {
      (key.empty() ? all.held : all.other_fluids)
          .push_back({ladder_of(runs, *request.integrator), stable});
    } else if (key == free_key) {
      all.free.push_back(
          {ladder_by(runs, [](const Outcome& run) { return drift_rate(run); }), stable});
    } else if (key == lattice_key) {
      all.from_lattice.push_back({ladder_by(runs, slope_from_lattice), stable});
    }
  }
  std::vector<Outcome> shear_runs;
  for (const std::size_t place : places_of(outcomes, shear_key))
    shear_runs.push_back(outcomes[place]);
  for (StepScan& scan : all.held) add_viscosities(scan.ladder, shear_runs);
  return all;
}

double least_fitted_step(const Request& request, const Ladder& ladder) {
  return request.is_set("dt") ? 0 : ladder.least_large_step();
}

}  // namespace sdpd::energy_drift
