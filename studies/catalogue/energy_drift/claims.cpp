// The paper's law of the drift, and its recipe for a time step.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/catalogue/energy_drift/study.hpp"
#include "studies/protocols/drift/rate.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::energy_drift {
namespace {

/// Older copies of the references have other names with the same ending.
std::optional<double> printed(const Request& request, std::string_view ending, const Case& state) {
  const ParameterTexts selector{{"eos", fluid_cell(state)}, {"K", fmt::format("{}", state.K)}};
  for (const PrintedValue& value : request.printed) {
    if (value.quantity.ends_with(ending) && value.selector == selector) return value.value;
  }
  return std::nullopt;
}

Measurement from_rates(const char* quantity, const StepScan& scan, const Estimate& estimate) {
  return made_from("drift_rate", for_the_paper(quantity, scan.outcomes, estimate));
}

/// A lead on D4: the prefactor of a relative drift, with time in units of l·√(m/kB·T). That unit is
/// √K of ours.
Measurement relative_prefactor(const StepScan& scan) {
  const Ladder ladder = scan.ladder.in_papers_box();
  const double unit = std::sqrt(ladder.state.K);
  return from_rates("relative_drift_log_prefactor", scan,
                    ladder.law_from(0).logarithm_at(unit) +
                        Estimate{std::log(unit / energy_scale(ladder.state))});
}

void measure_recipe(const StepScan& scan, double exponent, std::vector<Measurement>& all) {
  all.push_back(
      from_rates("recipe_log_drift", scan, follow_recipe(scan.ladder, exponent).log_share));
  all.push_back(from_rates("cautious_recipe_log_drift", scan,
                           follow_recipe(scan.ladder, cautious_exponent).log_share));
}

}  // namespace

std::optional<double> printed_exponent(const Request& request, const Case& state) {
  return printed(request, "exponent", state);
}

std::optional<double> printed_log_prefactor(const Request& request, const Case& state) {
  return printed(request, "log_prefactor", state);
}

Recipe follow_recipe(const Ladder& ladder, double exponent) {
  // The least of the large steps favours the recipe most. Below it a slope is lost in the noise.
  const Rung& trial = *std::ranges::find_if(
      ladder.rungs, [&](const Rung& rung) { return rung.dt >= ladder.least_large_step(); });
  const auto log_allowed_rate = [&](double dt) {
    Case run = ladder.state;
    run.steps = Case{}.steps;
    run.dt = dt;
    return Estimate{std::log(DriftBudget{}.rate_for(run))};
  };
  // In a fixed number of steps, a longer step also drifts for longer.
  const Estimate log_factor =
      1 / (exponent + 1) * (log_allowed_rate(trial.dt) - logarithm_of_size(trial.rate));
  const double dt = trial.dt * std::exp(log_factor.value);
  const PowerLaw there = ladder.law_near(dt);
  const Estimate of_the_trial{0, (there.exponent().value + 1) * log_factor.std_error,
                              log_factor.degrees_of_freedom};
  return {trial.dt, dt, there.logarithm_at(dt) - log_allowed_rate(dt) + of_the_trial};
}

void measure_claims(const Request& request, const StepScan& held, std::vector<Measurement>& all) {
  const StepScan shared = held.within(shared_steps);
  const PowerLaw law = shared.ladder.in_papers_box().law_from(0);
  const bool is_known = has_known_law(request, held.ladder);
  if (request.is_set("dt") || !(is_known || law.is_resolved())) return;
  all.push_back(from_rates("shared_steps_exponent", shared, law.exponent()));
  all.push_back(from_rates("shared_steps_log_prefactor", shared, law.logarithm_at(1)));
  if (law.points.size() > 2)
    all.push_back(from_rates("shared_steps_misfit", shared, law.curvature()));

  const auto exponent = printed_exponent(request, held.ladder.state);
  if (request.tier == Tier::quick || !is_known || !exponent) return;
  // The lead was picked on each size's largest steps, so the shared ones test it.
  all.push_back(relative_prefactor(held.within({held.ladder.least_large_step(), INFINITY})));
  all.push_back(relative_prefactor(shared));
  measure_recipe(held.within({shared_steps.low, INFINITY}), *exponent, all);
}

void measure_claim_from_lattice(const StepScan& scan, std::vector<Measurement>& all) {
  const StepScan shared = scan.within(shared_steps);
  all.push_back(for_the_paper("shared_steps_lattice_exponent", shared.outcomes,
                              shared.ladder.law_from(0).exponent()));
  all.back().theory = Theory{.value = {2},
                             .tolerance = {1, "tells second order from first"},
                             .source = "the melting shifts the energy as Δt²",
                             .relation = Relation::at_least};
}

}  // namespace sdpd::energy_drift
