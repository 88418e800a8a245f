#include "studies/cli/compare/contrasts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/cli/compare/drift_laws.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/protocols/drift/pilot.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd {
namespace {

Estimate size_of(const Estimate& estimate) { return std::copysign(1, estimate.value) * estimate; }

/// The measured rate at one of the steps, or else the law's.
std::optional<Estimate> rate_at(const PowerLaw& law, double dt) {
  const auto point = std::ranges::find(law.points, dt, &FitPoint::x);
  if (point != law.points.end()) return point->y;
  if (!law.is_resolved()) return std::nullopt;
  return std::copysign(1, law.points.back().y.value) * exponential(law.logarithm_at(dt));
}

void add_drift(const PowerLaw& a, const PowerLaw& b, const std::string& size, Contrasts& all) {
  const double lowest = std::max(a.points.front().x, b.points.front().x);
  const double highest = std::min(a.points.back().x, b.points.back().x);
  const auto topic = [&](double dt) {
    return fmt::format("drift rate {} dt={}{}", size, dt,
                       lowest > highest ? " (extrapolated)" : "");
  };
  if (a.is_resolved() && b.is_resolved()) {
    const double dt = rounded_step(std::sqrt(lowest * highest));
    all.rows.push_back({"drift exponent " + size, a.exponent(), b.exponent(), Wanted::high});
    all.rows.push_back(
        {topic(dt), a.logarithm_at(dt), b.logarithm_at(dt), Wanted::low, Scale::logarithmic});
    return;
  }
  all.notes.push_back(fmt::format("at {}, {} has no power law: a rate is lost in its noise", size,
                                  a.is_resolved() ? "B" : "A"));
  const double dt = (a.is_resolved() ? b : a).points.back().x;
  const auto rate_a = rate_at(a, dt), rate_b = rate_at(b, dt);
  if (rate_a && rate_b) all.rows.push_back({topic(dt), *rate_a, *rate_b, Wanted::near_zero});
}

/// The logarithm of the largest step within the budget, but no larger than was seen to be stable.
std::optional<Estimate> log_step_of(const DriftLaw& drift, const DriftBudget& budget) {
  Case run = case_with(drift.fluid);
  const auto& [top, rate] = drift.law.points.back();
  run.dt = top;
  if (std::abs(rate.value) + half_width(rate, {0.01}) < budget.rate_for(run)) {
    return Estimate{std::log(top)};
  }
  return budget.log_step_for(drift.law, run);
}

/// The logarithm of the milliseconds that a unit of time takes.
Estimate log_cost(const Estimate& log_step, const StepCost& cost, double default_seconds) {
  return logarithm_of_size(1e3 * default_seconds * cost.over_default) - log_step;
}

/// The averages whose exact values any consistent scheme reaches as the step vanishes.
bool is_bias(const Check& check) {
  const bool is_exact = check.study == "gamma-law" || check.study == "weak-order" ||
                        check.quantity == "kinetic_temperature" ||
                        check.quantity == "internal_temperature";
  return is_exact && check.kind == ReferenceKind::theory &&
         std::isfinite(check.comparison.measured.value);
}

void add_biases(const Results& a, const Results& b, Contrasts& all) {
  bool steps_differ = false;
  for (const Check& ours : a.checks) {
    const auto theirs = std::ranges::find_if(b.checks, [&](const Check& other) {
      return is_bias(other) && other.quantity == ours.quantity && fluid_of(other) == fluid_of(ours);
    });
    if (!is_bias(ours) || theirs == b.checks.end()) continue;
    const double exact = ours.comparison.reference.value;
    const auto bias = [&](const Check& check) {
      return (exact == 0 ? 1 : 100 / exact) * (check.comparison.measured - Estimate{exact});
    };
    const ParameterTexts fluid = fluid_of(ours);
    const std::string eos = fluid.at("eos") == Case{}.eos ? "" : " " + fluid.at("eos");
    const std::string kernel = fluid.at("kernel") == Case{}.kernel ? "" : " " + fluid.at("kernel");
    all.rows.push_back({fmt::format("{}{}{} K={}: bias ({})", ours.quantity, eos, kernel,
                                    fluid.at("K"), exact == 0 ? ours.unit : "%"),
                        bias(ours), bias(*theirs), Wanted::near_zero});
    steps_differ = steps_differ || ours.parameters.at("dt") != theirs->parameters.at("dt");
  }
  if (steps_differ) all.notes.emplace_back("the two runs measured their biases at different steps");
}

}  // namespace

MissRate Contrasts::miss_rate() const { return {0.01 / static_cast<double>(rows.size())}; }

Contrasts contrasts_of(const Results& a, const Results& b, const DriftBudget& budget) {
  Contrasts all;
  const DriftLaws laws_b = drift_laws_of(b);
  const auto &cost_a = a.provenance.step_cost, &cost_b = b.provenance.step_cost;
  for (const DriftLaw& ours : drift_laws_of(a)) {
    const auto theirs = std::ranges::find(laws_b, ours.fluid, &DriftLaw::fluid);
    if (theirs == laws_b.end()) continue;
    const std::string size = "K=" + ours.fluid.at("K");
    add_drift(ours.law, theirs->law, size, all);

    const auto step_a = log_step_of(ours, budget), step_b = log_step_of(*theirs, budget);
    if (!step_a || !step_b || !cost_a || !cost_b) {
      all.notes.push_back(fmt::format(
          "at {} there is no cost, as {}", size,
          cost_a && cost_b ? "no step is known to meet the budget" : "a run has no timing"));
      continue;
    }
    all.rows.push_back(
        {"step within the budget " + size, *step_a, *step_b, Wanted::high, Scale::logarithmic});
    all.rows.push_back(
        {"CPU ms a unit of time " + size, log_cost(*step_a, *cost_a, cost_a->default_seconds),
         log_cost(*step_b, *cost_b, cost_a->default_seconds), Wanted::low, Scale::logarithmic});
  }
  add_biases(a, b, all);
  if (cost_a && cost_b && a.provenance.processor != b.provenance.processor) {
    all.notes.emplace_back("the runs were timed on different processors");
  }
  return all;
}

Standing standing_of(const Contrast& contrast, MissRate miss_rate) {
  const auto& [topic, a, b, wanted, scale] = contrast;
  const Estimate gain = wanted == Wanted::high  ? b - a
                        : wanted == Wanted::low ? a - b
                                                : size_of(a) - size_of(b);
  if (!(std::abs(gain.value) > half_width(gain, miss_rate))) return Standing::not_distinguishable;
  return gain.value > 0 ? Standing::better : Standing::worse;
}

}  // namespace sdpd
