// Claims D1 to D7 and L10: the total energy drifts linearly in time, at a rate that grows as a
// power of the time step. plan.cpp has the runs, and claims.cpp the paper's law and recipe.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/protocols/drift/usable_step.hpp"
#include "studies/protocols/fluids.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::energy_drift {
namespace {

using Measurements = std::vector<Measurement>;

/// The paper judges it, and a baseline gates it.
Measurement claimed(std::string quantity, std::vector<std::size_t> outcomes,
                    const Estimate& estimate, Tolerance baseline, std::string unit = "") {
  Measurement measurement =
      for_the_paper(std::move(quantity), std::move(outcomes), estimate, std::move(unit));
  measurement.baseline = std::move(baseline);
  return measurement;
}

void measure_rates(const StepScan& scan, Measurements& all) {
  constexpr double short_run_steps = 150;
  for (std::size_t k = 0; k < scan.outcomes.size(); ++k) {
    const Rung& rung = scan.ladder.rungs[k];
    all.push_back({"drift_rate",
                   {scan.outcomes[k]},
                   "reduced",
                   rung.rate,
                   Theory{{0},
                          {0.1 * energy_scale(scan.ladder.state) / (rung.dt * short_run_steps),
                           "the energy would move by a tenth in 150 steps"},
                          "conservation of energy"}});
  }
  // The exponents tie the noisier steps to the top one.
  const double top_rate = std::abs(all.back().estimate.value);
  all.back().baseline = Tolerance{0.09 * top_rate, "moves a usable step by 2%", 0.2 * top_rate};
}

/// Pooled over the steps, so those count at which both are resolved.
Measurement slope_over_diffusion(const StepScan& scan) {
  Estimate weighted_sum;
  double weights = 0;
  for (const Rung& rung : scan.ladder.rungs) {
    const Estimate& expected = rung.rate_from_diffusion;
    const double weight =
        std::pow(expected.value / std::hypot(rung.slope.std_error, expected.std_error), 2);
    weighted_sum = weighted_sum + weight * (rung.slope / expected);
    weights += weight;
  }
  return {"slope_over_diffusion", scan.outcomes, "", (1 / weights) * weighted_sum,
          Theory{{1},
                 {0.2, "a fifth of the rate is 4% of the step", 0.35},
                 "work on a system in equilibrium has a mean of β/2 times its variance"}};
}

/// Verlet's error in the energy is of order Δt², so the sweep makes the energy walk with a variance
/// of order Δt⁴ a step at most. Other schemes may be of first order.
Theory least_exponent(const Request& request) {
  if (request.is_judged_as_the_papers()) {
    return {{3},
            {0.5, "tells the paper's scheme from one whose forces are out of date"},
            "with a Verlet step and the paper's sweep, the rate falls at least as Δt³",
            "",
            Relation::at_least};
  }
  return {{1},
          {0.5, "tells a consistent scheme from one whose drift never vanishes", 0.9},
          "a scheme of weak order 1 drifts at most as the step",
          "",
          Relation::at_least};
}

/// For a theory that holds only at the fixed steps. Elsewhere its check is reported, and does not
/// gate.
Measurement gating_if_known(const Request& request, const Ladder& ladder, Measurement measurement) {
  if (measurement.theory && !has_known_law(request, ladder)) {
    measurement.theory->known_difference =
        "a sound scheme need not follow this law at these steps; read its local exponents instead";
  }
  return measurement;
}

void measure_law(const Request& request, const StepScan& scan, double least_dt, Measurements& all) {
  const PowerLaw law = scan.ladder.in_papers_box().law_from(least_dt);
  const std::vector<std::size_t> outcomes = scan.outcomes_from(least_dt);
  const PowerLaw line = law.without_misfit();
  all.push_back({.quantity = "drift_exponent",
                 .outcomes = outcomes,
                 .estimate = line.exponent(),
                 .theory = least_exponent(request),
                 .baseline = Tolerance{0.4, "moves a step extrapolated to half by 5%", 0.8}});
  all.push_back({.quantity = "drift_log_prefactor",
                 .outcomes = outcomes,
                 .estimate = line.logarithm_at(1),
                 .baseline = Tolerance{0.35, "moves a usable step by 7%", 0.7}});
  if (outcomes.size() < 3) return;
  all.push_back(gating_if_known(
      request, scan.ladder,
      {"power_law_misfit", outcomes, "", law.curvature(),
       Theory{{0},
              {std::log(1.6), "a power law that misses a rate by 60% misses the step by 10%",
               std::log(2.5)},
              "a power law, in the logarithm of the rate"}}));
}

void note_bound(const Ladder& ladder, Findings& findings) {
  constexpr MissRate one_in_a_hundred{0.01};
  const Rung& top = ladder.rungs.back();
  findings.notes.push_back(fmt::format(
      "energy-drift: no power law is fitted at K = {}, as {}. At dt = {} the size of the rate is "
      "below {} (99% confidence)",
      ladder.state.K,
      ladder.rungs.size() < 2 ? "that needs two steps"
                              : "a rate is lost in its noise or changes sign",
      top.dt, number_text(std::abs(top.slope.value) + half_width(top.slope, one_in_a_hundred), 2)));
}

/// Returns whether it has a law.
bool measure_ladder(const Request& request, const StepScan& scan, Findings& findings) {
  const Ladder& ladder = scan.ladder;
  Measurements& all = findings.measurements;
  measure_rates(scan, all);
  if (const auto note = step_note(ladder.state)) findings.notes.push_back("energy-drift: " + *note);
  if (!ladder.remark.empty()) {
    findings.notes.push_back(
        fmt::format("energy-drift: at K = {} {}", ladder.state.K, ladder.remark));
  }
  // One step that is left of a ladder shows nothing of how the drift falls with the step.
  if (ladder.rungs.size() < 2 && !request.is_set("dt") && ladder.method != DriftMethod::no_drift) {
    add_skipped(findings.skipped,
                fmt::format("at K = {} only dt = {} was stable; list smaller steps with --set dt=",
                            ladder.state.K, ladder.rungs.front().dt),
                "the law of the drift", Status::no_evidence);
  }
  // Where a baseline has an exponent, a run without one must not pass in silence.
  const bool law_is_expected = has_known_law(request, ladder);
  const double least_dt = least_fitted_step(request, ladder);
  if (!law_is_expected && !ladder.law_from(least_dt).is_resolved()) {
    if (ladder.method != DriftMethod::no_drift) note_bound(ladder, findings);
    return false;
  }
  measure_law(request, scan, least_dt, all);
  if (const PowerLaw law = ladder.in_papers_box().law_from(least_dt); law.is_resolved()) {
    findings.notes.push_back(
        fmt::format("energy-drift: at K = {}, {}", ladder.state.K, law_text(law)));
  }
  if (request.is_judged_as_the_papers() && sizes_its_runs(request)) {
    all.push_back(gating_if_known(request, ladder, slope_over_diffusion(scan)));
  }

  // Without the paper tier's finest steps, so that it has the ci tier's baseline.
  const double least_small_dt = ladder.rungs.back().dt / 10;
  const PowerLaw wide = ladder.law_from(least_small_dt);
  if (ladder.rungs.front().dt < least_dt && (wide.is_resolved() || law_is_expected)) {
    all.push_back({.quantity = "drift_exponent_all_steps",
                   .outcomes = scan.outcomes_from(least_small_dt),
                   .estimate = wide.without_misfit().exponent(),
                   .theory = least_exponent(request),
                   .baseline = Tolerance{0.3, "moves a step extrapolated to half by 4%", 0.8}});
  }
  measure_claims(request, scan, all);
  return true;
}

void compare_sizes(const StepScan& small, const StepScan& large, Measurements& all) {
  const std::vector<double> steps = common_steps(std::array{small.ladder, large.ladder});
  if (steps.size() < 2) return;
  const PowerLaw of_small = small.ladder.law_at(steps).without_misfit(),
                 of_large = large.ladder.law_at(steps).without_misfit();
  std::vector<std::size_t> outcomes;
  for (const double dt : steps) {
    for (const StepScan* scan : {&small, &large}) {
      const std::vector<Rung>& rungs = scan->ladder.rungs;
      outcomes.push_back(scan->outcomes[std::ranges::find(rungs, dt, &Rung::dt) - rungs.begin()]);
    }
  }
  all.push_back(claimed("drift_exponent_spread", outcomes,
                        of_large.exponent() - of_small.exponent(),
                        {0.45, "moves a step extrapolated to half by 6%", 1.2}));
  const double dt = of_small.points.back().x;
  all.push_back(claimed("drift_log_ratio_of_sizes", outcomes,
                        of_large.logarithm_at(dt) - of_small.logarithm_at(dt),
                        {0.25, "moves a usable step by 5%", 0.6}));
}

/// At the step of the paper's long runs, if that was run. Heating would raise the rate further.
void measure_long_run(const StepScan& scan, Measurements& all) {
  const Ladder& ladder = scan.ladder;
  const double dt = (is_ideal_gas(ladder.state) ? Case{} : argon_case()).dt;
  const auto rung = std::ranges::find(ladder.rungs, dt, &Rung::dt);
  if (ladder.state.K != Case{}.K || rung == ladder.rungs.end()) return;
  Case run = ladder.state;
  run.steps = Case{}.steps;
  const Estimate percent = drift_percent(rung->rate, {}, run, dt);
  all.push_back(claimed(
      "extrapolated_drift", {scan.outcomes[rung - ladder.rungs.begin()]}, percent,
      {std::max(0.05, 0.6 * percent.value), "a tenth of the step, or of the paper's budget"}, "%"));
}

/// Both are shares of the rate that the held runs' law gives at its step.
void measure_free_run(const Request& request, const StepScan& free, const StepScan& held,
                      Outcomes outcomes, Measurements& all) {
  const Outcome& run = outcomes[free.outcomes.front()];
  const double least_dt = held.ladder.least_large_step();
  const PowerLaw law = held.ladder.in_papers_box().law_from(least_dt).without_misfit();
  const Estimate held_rate = exponential(law.logarithm_at(run.parameters().dt));
  std::vector<std::size_t> both = held.outcomes_from(least_dt);
  both.push_back(free.outcomes.front());
  const Estimate speed_up =
      drift_rate(run, Window::second_half) - drift_rate(run, Window::first_half);
  all.push_back(claimed("drift_speed_up", both, speed_up / held_rate,
                        {0.5, "growth as t^1.4 would give 0.5", 0.9}));
  if (!has_known_law(request, held.ladder)) all.back().baseline.reset();
  all.push_back(
      gating_if_known(request, held.ladder,
                      {"free_over_held_rate", both, "", free.ladder.rungs.front().rate / held_rate,
                       Theory{{1},
                              {0.3, "moves a usable step by 5%", 0.6},
                              "a particle's drift does not depend on the box"}}));
}

/// Melting adds a shift of order Δt² to the drift, so the exponent of the sum lies between theirs.
Measurement exponent_from_lattice(Tier tier, const StepScan& scan, const Ladder& held) {
  constexpr double of_melting = 2;
  const double least_dt = held.least_large_step();
  const Estimate of_drift = held.law_from(least_dt).without_misfit().exponent();
  Measurement exponent{"drift_exponent_from_lattice", scan.outcomes_from(least_dt), "",
                       scan.ladder.law_from(least_dt).without_misfit().exponent()};
  exponent.theory = Theory{0.5 * (of_drift + Estimate{of_melting}),
                           {(of_drift.value - of_melting) / 2, "either of the two alone"},
                           "between the exponents of the melting's shift and of the drift"};
  if (tier == Tier::paper) return exponent;
  // Fewer replicas resolve only the lower side.
  exponent.theory = Theory{{of_melting},
                           {0.5, "tells second order from first"},
                           "the melting shifts the energy as Δt²",
                           "",
                           Relation::at_least};
  return exponent;
}

std::optional<StepCost> step_cost_of(const Outcome& timing) {
  if (timing.replicas.empty() || timing.series("cost_ratio").front().empty()) return std::nullopt;
  return StepCost{mean_of_independent(timing.series("cost_ratio").front()),
                  mean_of(timing.series("default_seconds").front())};
}

Findings measure(const Request& request, Outcomes outcomes) {
  Findings findings{.step_cost = step_cost_of(outcomes[places_of(outcomes, timing_key).front()])};
  Measurements& all = findings.measurements;
  for (const Outcome& run : outcomes) {
    if (run.blowup.empty()) continue;
    const std::string& key = run.experiment.key;
    findings.notes.push_back(
        fmt::format("energy-drift: at K = {} the {} from {} on are left out as unstable: {}",
                    run.parameters().K, key.empty() ? "steps" : key + " runs", run.parameters().dt,
                    run.blowup));
  }
  const StepScans scans = scans_of(request, outcomes);
  const auto size_of = [](const StepScan& scan) { return scan.ladder.state.K; };

  std::vector<StepScan> fitted;
  for (const StepScan& scan : scans.held) {
    if (measure_ladder(request, scan, findings)) fitted.push_back(scan);
    if (!scans.from_lattice.empty() && has_known_law(request, scan.ladder))
      measure_long_run(scan, all);
  }
  // Runs that were skipped have nothing to remark on.
  if (main_runs(outcomes).front().was_skipped()) findings.notes.clear();
  for (const StepScan& scan : scans.other_fluids) measure_long_run(scan, all);
  if (fitted.size() > 1) {
    const auto [small, large] = std::ranges::minmax_element(fitted, {}, size_of);
    compare_sizes(*small, *large, all);
  }
  for (const StepScan& scan : scans.free) {
    const auto held = std::ranges::find(fitted, size_of(scan), size_of);
    if (held != fitted.end()) measure_free_run(request, scan, *held, outcomes, all);
  }
  for (const StepScan& scan : scans.from_lattice) {
    const auto held = std::ranges::find(fitted, size_of(scan), size_of);
    if (held == fitted.end() || scan.outcomes.size() < 2) continue;
    all.push_back(gating_if_known(request, held->ladder,
                                  exponent_from_lattice(request.tier, scan, held->ladder)));
    if (has_known_law(request, held->ladder)) measure_claim_from_lattice(scan, all);
  }
  return findings;
}

}  // namespace

extern const Study study{.name = "energy-drift",
                         .summary = "the energy's drift rate against the time step",
                         .scanned_keys = size_and_step,
                         .plan = plan_runs,
                         .measure = measure,
                         .draw = draw,
                         .pilots = plan_pilots,
                         .judges = Study::Models::any,
                         .makes = {"figure-1"}};

}  // namespace sdpd::energy_drift
