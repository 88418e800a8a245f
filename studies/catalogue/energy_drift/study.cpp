// Claims D1 to D6 and L10: the total energy drifts linearly in time, at a rate that grows as a
// power of the time step.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/energy_drift/protocol.hpp"
#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/harness/study/study.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd::energy_drift {
namespace {

constexpr std::string_view scanned[] = {"K", "dt"};

// The runs.

/// The length of the paper's runs.
constexpr double paper_time = 50;
constexpr std::int64_t sampling_steps = 5;

/// From where the default scheme's drift rises out of the noise to where heating starts to feed
/// back, as measured for sizes from `least_K` to `most_K`. The exponent is an effective one, so
/// these steps are part of its reference.
struct KnownSteps {
  double least_K, most_K;
  std::vector<double> steps;
};
const KnownSteps small_gas_steps{10, 10, {0.3, 0.4, 0.5}};
const KnownSteps large_gas_steps{50, 100, {0.4, 0.5, 0.6, 0.7}};
const KnownSteps printed_gas_steps{10, 10, {0.4, 0.5, 0.6}};
const KnownSteps argon_steps{10, 10, {0.15, 0.19, 0.24}};

/// Small particles are the noisiest.
constexpr double small_size = 25;
constexpr ByTier<int> small_replicas{5, 14, 1000}, large_replicas{3, 14, 1000};
constexpr ByTier<int> lattice_replicas{0, 8, 1000}, other_fluid_replicas{0, 8, 200};

const KnownSteps& nearest_steps(const Case& state) {
  if (state.eos == "ideal-printed") return printed_gas_steps;
  if (!is_ideal_gas(state)) return argon_steps;
  return state.K < small_size ? small_gas_steps : large_gas_steps;
}

std::vector<Case> states(const Request& request) {
  std::vector<Case> all;
  for (const double K : request.numbers("K", {10, 50, 100})) {
    all.emplace_back(periodic_case(request, {}, scanned)).K = K;
  }
  return all;
}

/// None where the steps are set or known.
std::optional<Experiment> pilot_for(const Request& request, const Case& state) {
  const auto moves_the_steps = [](const auto& setting) {
    return setting.first != "K" && setting.first != "eos" && setting.first != "steps" &&
           setting.first != "cells" && setting.first != "thermo_every";
  };
  const KnownSteps& known = nearest_steps(state);
  const bool is_built_in =
      state.eos == Case{}.eos || state.eos == "ideal-printed" || state.eos == argon_case().eos;
  const bool are_known = request.reference_scheme == default_scheme && is_built_in &&
                         std::ranges::none_of(request.settings, moves_the_steps) &&
                         state.K >= known.least_K && state.K <= known.most_K;
  if (are_known || request.is_set("dt")) return std::nullopt;
  return pilot_run(state, known.steps.back());
}

std::vector<Experiment> pilots(const Request& request) {
  std::vector<Experiment> all;
  for (const Case& state : states(request)) {
    if (const auto pilot = pilot_for(request, state)) all.push_back(*pilot);
  }
  return all;
}

std::vector<double> time_steps_for(const Request& request, const Case& state) {
  std::vector<double> steps = request.numbers("dt", nearest_steps(state).steps);
  std::ranges::sort(steps);
  for (const Outcome& pilot : request.pilots) {
    if (pilot.parameters().K != state.K) continue;
    const double top = largest_tame_step(pilot);
    // A scheme that must take small steps is of low order, and needs the wider lever.
    if (top < steps.back() / 4) return {rounded_step(top / 4), rounded_step(top / 2), top};
    return {rounded_step(0.6 * top), rounded_step(0.8 * top), top};
  }
  return steps;
}

double length_in_steps(Tier tier, const Protocol* protocol, double dt, double top) {
  constexpr double steps_at_top = 150, most_steps = 1500;
  if (protocol == &lattice_drift_protocol) return paper_time / dt;
  if (tier == Tier::paper) return settling_steps + std::min(paper_time / dt, most_steps);
  // Runs grow as the drift fades, and none heats by more than about 2%.
  return std::min(steps_at_top * std::pow(top / dt, 4), most_steps);
}

std::vector<Experiment> plan(const Request& request) {
  const Tier tier = request.tier;
  std::vector<Experiment> experiments;
  const auto add_scan = [&](Experiment run) {
    Case& state = run.parameters;
    const std::vector<double> time_steps = time_steps_for(request, state);
    for (const double dt : time_steps) {
      state.dt = dt;
      if (!request.is_set("steps")) {
        const double length = length_in_steps(tier, run.protocol, dt, time_steps.back());
        state.steps = sampling_steps * std::llround(length / sampling_steps);
      }
      if (!request.is_set("thermo_every")) {
        state.thermo_every = std::max(sampling_steps, state.steps / 1000);
      }
      experiments.push_back(run);
    }
  };
  const bool is_the_papers =
      request.reference_scheme == default_scheme && tier != Tier::quick && request.settings.empty();
  for (const Case& state : states(request)) {
    add_scan({&melted_drift_protocol, state,
              (state.K < small_size ? small_replicas : large_replicas)[tier]});
    if (is_the_papers)
      add_scan({&lattice_drift_protocol, state, lattice_replicas[tier], Baselines::none});
  }
  if (is_the_papers) {
    for (const Case& fluid : {Case{.eos = "ideal-printed"}, argon_case()}) {
      add_scan({&melted_drift_protocol, fluid, other_fluid_replicas[tier], Baselines::none});
    }
  }
  Case timed = experiments.front().parameters;
  timed.cells = Case{}.cells;
  timed.steps = 0;
  experiments.push_back({&step_cost_protocol, timed, 1, Baselines::none});
  return experiments;
}

// The measurements.

/// The paper's protocol fits a line from the start. The melting, which all replicas share, is no
/// random walk, so the error is their scatter.
Estimate slope_from_lattice(const Outcome& outcome) {
  const std::vector<double> times = sampling_times(outcome.parameters());
  std::vector<double> slopes;
  for (const auto& energy : outcome.series("energy"))
    slopes.push_back(fit_line(times, energy).slope);
  return mean_of_independent(slopes);
}

void measure_rates(const StepScan& scan, Outcomes outcomes, std::vector<Measurement>& all) {
  for (std::size_t k = 0; k < scan.outcomes.size(); ++k) {
    const Outcome& outcome = outcomes[scan.outcomes[k]];
    const Case& state = outcome.parameters();
    const Estimate rate = scan.law.points[k].y;
    Measurement& measurement = all.emplace_back(Measurement{
        "drift_rate",
        {scan.outcomes[k]},
        "reduced",
        rate,
        Theory{{0},
               {0.1 * energy_scale(state) / (state.dt * static_cast<double>(state.steps)),
                "a run whose energy moves by a tenth has left its state point"},
               "conservation of energy"}});
    // The exponent ties the noisier steps to the top one.
    if (k + 1 == scan.outcomes.size()) {
      measurement.baseline = Tolerance{0.25 * std::abs(rate.value), "moves a usable step by 5%",
                                       0.7 * std::abs(rate.value)};
    }
  }
}

/// How much faster the energy drifts late than early, as a share of the mean rate.
Estimate speed_up(const StepScan& scan, Outcomes outcomes) {
  Estimate change, mean;
  for (std::size_t k = 0; k < scan.outcomes.size(); ++k) {
    const Outcome& outcome = outcomes[scan.outcomes[k]];
    const Case& state = outcome.parameters();
    const double time = state.dt * static_cast<double>(state.steps);
    change = change + time * (drift_rate(outcome, Window::second_half) -
                              drift_rate(outcome, Window::first_half));
    mean = mean + time * scan.law.points[k].y;
  }
  return change / mean;
}

void measure_law(const StepScan& scan, Outcomes outcomes, std::vector<Measurement>& all) {
  Measurement exponent = for_the_paper("drift_exponent", scan.outcomes, scan.law.exponent());
  exponent.theory =
      Theory{{1},
             {0.5, "tells a consistent scheme from one whose drift never vanishes", 0.9},
             "a scheme of weak order 1 drifts at most as the step",
             "",
             Relation::at_least};
  exponent.baseline = Tolerance{0.6, "moves a step extrapolated to half by 8%", 1.5};
  all.push_back(exponent);
  all.push_back(for_the_paper("drift_log_prefactor", scan.outcomes, scan.law.logarithm_at(1)));
  all.push_back(for_the_paper("drift_speed_up", scan.outcomes, speed_up(scan, outcomes)));
  if (scan.outcomes.size() < 3) return;
  all.push_back(
      {"power_law_misfit", scan.outcomes, "", scan.law.curvature(),
       Theory{{0},
              {std::log(1.6), "a power law that misses a rate by 60% misses the step by 10%",
               std::log(2.5)},
              "a power law, in the logarithm of the rate"}});
}

void note_bound(const StepScan& scan, Findings& findings) {
  constexpr MissRate one_in_a_hundred{0.01};
  const auto& [dt, rate] = scan.law.points.back();
  findings.notes.push_back(fmt::format(
      "energy-drift: no power law is fitted at K = {}, as {}. At dt = {} the size of the rate is "
      "below {} (99% confidence)",
      scan.state.K,
      scan.outcomes.size() < 2 ? "that needs two steps"
                               : "a rate is lost in its noise or changes sign",
      dt, number_text(std::abs(rate.value) + half_width(rate, one_in_a_hundred), 2)));
}

std::vector<std::size_t> outcomes_of(std::span<const StepScan> scans) {
  std::vector<std::size_t> all;
  for (const StepScan& scan : scans) std::ranges::copy(scan.outcomes, std::back_inserter(all));
  return all;
}

void compare_sizes(std::span<const StepScan> scans, std::vector<Measurement>& all) {
  const auto [smallest, largest] =
      std::ranges::minmax_element(scans, {}, [](const StepScan& each) { return each.state.K; });
  const std::vector<StepScan> ends = {*smallest, *largest};
  // Half the difference is how far the ends lie from an exponent common to both.
  all.push_back(for_the_paper("drift_exponent_spread", outcomes_of(ends),
                              0.5 * (largest->law.exponent() - smallest->law.exponent())));
  const double dt = smallest->law.points.back().x;
  all.push_back(for_the_paper("drift_log_ratio_of_sizes", outcomes_of(ends),
                              largest->law.logarithm_at(dt) - smallest->law.logarithm_at(dt)));
}

/// What the power law gives for the paper's production runs.
Measurement drift_in_paper_run(const StepScan& scan, Outcomes outcomes) {
  const Case run = is_ideal_gas(scan.state) ? Case{} : argon_case();
  const double energy = outcomes[scan.outcomes.front()].mean("energy").value;
  const double percent_per_rate = 100 * run.dt * static_cast<double>(run.steps) / energy;
  return for_the_paper("extrapolated_drift", scan.outcomes,
                       percent_per_rate * exponential(scan.law.logarithm_at(run.dt)), "%");
}

std::optional<StepCost> step_cost_of(const Outcome& timing) {
  if (timing.replicas.empty() || timing.series("cost_ratio").front().empty()) return std::nullopt;
  return StepCost{mean_of_independent(timing.series("cost_ratio").front()),
                  mean_of(timing.series("default_seconds").front())};
}

Findings measure(const Request& request, Outcomes outcomes) {
  Findings findings{.step_cost = step_cost_of(outcomes.back())};
  std::vector<Measurement>& all = findings.measurements;
  const auto [melted, other_fluids, from_lattice] = scans_of(outcomes);

  // Where a baseline has an exponent, a run without one must not pass in silence.
  const bool law_is_expected = request.reference_scheme == default_scheme && !request.is_set("dt");
  std::vector<StepScan> fitted;
  for (const StepScan& scan : melted) {
    measure_rates(scan, outcomes, all);
    if (scan.law.is_resolved() || law_is_expected) {
      measure_law(fitted.emplace_back(scan), outcomes, all);
    } else {
      note_bound(scan, findings);
    }
    if (!from_lattice.empty() && scan.state.K == Case{}.K)
      all.push_back(drift_in_paper_run(scan, outcomes));
  }
  for (const StepScan& scan : other_fluids) all.push_back(drift_in_paper_run(scan, outcomes));
  if (fitted.size() > 1) compare_sizes(fitted, all);
  for (const StepScan& scan : from_lattice) {
    all.push_back(for_the_paper("drift_exponent_from_lattice", scan.outcomes, scan.law.exponent()));
  }
  return findings;
}

}  // namespace

StepScans scans_of(Outcomes outcomes) {
  StepScans all;
  for (std::size_t k = 0; k < outcomes.size(); ++k) {
    const Protocol* const protocol = outcomes[k].experiment.protocol;
    if (protocol == &step_cost_protocol) continue;
    const Case& state = outcomes[k].parameters();
    const bool is_melted = protocol == &melted_drift_protocol;
    const bool is_asked_for = state.eos == outcomes.front().parameters().eos;
    auto& scans = !is_melted ? all.from_lattice : is_asked_for ? all.melted : all.other_fluids;
    if (scans.empty() || scans.back().state.K != state.K || scans.back().state.eos != state.eos) {
      scans.push_back({state});
    }
    scans.back().outcomes.push_back(k);
    scans.back().law.points.push_back(
        {state.dt, is_melted ? drift_rate(outcomes[k]) : slope_from_lattice(outcomes[k])});
  }
  return all;
}

extern const Study study{.name = "energy-drift",
                         .summary = "the energy's drift rate against the time step",
                         .scanned_keys = scanned,
                         .plan = plan,
                         .measure = measure,
                         .draw = draw,
                         .pilots = pilots};

}  // namespace sdpd::energy_drift
