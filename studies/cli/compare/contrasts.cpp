#include "studies/cli/compare/contrasts.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "studies/cli/compare/ranking.hpp"
#include "studies/cli/fluid_settings.hpp"
#include "studies/harness/report/text.hpp"

namespace sdpd {
namespace {

Estimate size_of(const Estimate& estimate) { return std::copysign(1, estimate.value) * estimate; }

void add_drift(const Ranking& ranking, Contrasts& all) {
  const std::vector<double> steps = ranking.compared_steps();
  if (steps.empty()) return;
  const std::string fluid = fluid_name(ranking.fluid);
  const PowerLaw a = ranking.entrants[0].ladder.law_at(steps),
                 b = ranking.entrants[1].ladder.law_at(steps);
  if (a.is_resolved() && b.is_resolved()) {
    all.rows.push_back({fmt::format("drift exponent {} dt={}", fluid, fmt::join(steps, ",")),
                        a.without_misfit().exponent(), b.without_misfit().exponent(),
                        Wanted::high});
  }
  const std::string topic = fmt::format("drift rate {} dt={}", fluid, steps.back());
  const Estimate rate_a = a.points.back().y, rate_b = b.points.back().y;
  const auto is_clear = [](const Estimate& rate) {
    return std::abs(rate.value) > 4 * rate.std_error;
  };
  all.rows.push_back(is_clear(rate_a) && is_clear(rate_b)
                         ? Contrast{topic, logarithm_of_size(rate_a), logarithm_of_size(rate_b),
                                    Wanted::low, Scale::logarithmic}
                         : Contrast{topic, rate_a, rate_b, Wanted::near_zero});
}

/// The logarithms between which a usable step lies, noise apart. A run says little of a step far
/// below its smallest, and nothing of those above its largest.
Range reach_of(const UsableStep& step, const Ladder& ladder) {
  constexpr double unbounded = std::numeric_limits<double>::infinity();
  const double log_dt = step.log_dt.value, smallest = std::log(ladder.rungs.front().dt);
  if (step.log_dt.std_error == 0) return {log_dt, unbounded};
  return log_dt < smallest - std::log(2) ? Range{-unbounded, smallest} : Range{log_dt, log_dt};
}

void add_costs(const Entrant& a, const Entrant& b, const std::string& fluid, Contrasts& all) {
  if (!a.step || !b.step) return;
  const Range of_a = reach_of(*a.step, a.ladder), of_b = reach_of(*b.step, b.ladder);
  const auto can_tell = [&](double handicap_of_b) {
    return of_a.high <= of_b.low - handicap_of_b || of_b.high - handicap_of_b <= of_a.low;
  };
  const bool is_shown = a.step->unresolved.empty() && b.step->unresolved.empty();
  const std::string of = fluid + (is_shown ? "" : " (accuracy not shown)");
  if (can_tell(0)) {
    all.rows.push_back({"step within the budgets " + of, a.step->log_dt, b.step->log_dt,
                        Wanted::high, Scale::logarithmic});
  } else {
    all.notes.push_back(fmt::format(
        "at {} the usable steps are not compared, as one lies beyond the steps of its run", fluid));
  }
  const auto cost_a = a.log_cost(), cost_b = b.log_cost();
  if (cost_a && cost_b && a.step_ms && b.step_ms &&
      can_tell(std::log(b.step_ms->value / a.step_ms->value))) {
    all.rows.push_back(
        {"CPU ms a unit of time " + of, *cost_a, *cost_b, Wanted::low, Scale::logarithmic});
  }
}

/// The averages whose exact values any consistent scheme reaches as the step vanishes. One without
/// an error bar would be ranked by chance.
bool is_bias(const Check& check) {
  const bool is_exact = check.study == "gamma-law" || check.study == "weak-order" ||
                        check.quantity == "kinetic_temperature" ||
                        check.quantity == "internal_temperature";
  return is_exact && check.kind == ReferenceKind::theory &&
         std::isfinite(check.comparison.measured.value) && check.comparison.measured.std_error > 0;
}

void add_biases(const Results& a, const Results& b, Contrasts& all) {
  bool steps_differ = false;
  for (const Check& ours : a.checks) {
    if (!is_bias(ours)) continue;
    const ParameterTexts fluid = fluid_in(ours.parameters);
    const std::string& dt = ours.parameters.at("dt");
    const auto is_alike = [&](const Check& other) {
      return is_bias(other) && other.quantity == ours.quantity &&
             fluid_in(other.parameters) == fluid;
    };
    const auto theirs = std::ranges::find_if(b.checks, [&](const Check& other) {
      return is_alike(other) && other.parameters.at("dt") == dt;
    });
    if (theirs == b.checks.end()) {
      steps_differ = steps_differ || std::ranges::any_of(b.checks, is_alike);
      continue;
    }
    const double exact = ours.comparison.reference.value;
    const auto bias = [&](const Check& check) {
      return (exact == 0 ? 1 : 100 / exact) * (check.comparison.measured - Estimate{exact});
    };
    all.rows.push_back({fmt::format("{} {} dt={}: bias ({})", ours.quantity, fluid_name(fluid), dt,
                                    exact == 0 ? ours.unit : "%"),
                        bias(ours), bias(*theirs), Wanted::near_zero});
  }
  if (steps_differ) {
    all.notes.emplace_back(
        "biases that were measured at different steps are not compared; give both runs one dt");
  }
}

}  // namespace

MissRate Contrasts::miss_rate() const { return {0.01 / static_cast<double>(rows.size())}; }

Contrasts contrasts_of(const Results& a, const Results& b, const Budgets& budgets) {
  Contrasts all;
  for (const Ranking& ranking : rankings_of(std::array{a, b}, budgets)) {
    if (ranking.entrants.size() < 2) continue;
    add_drift(ranking, all);
    add_costs(ranking.entrants[0], ranking.entrants[1], fluid_name(ranking.fluid), all);
  }
  add_biases(a, b, all);
  return all;
}

Merit merit_of(const Contrast& contrast, MissRate miss_rate) {
  const auto& [topic, a, b, wanted, scale] = contrast;
  const Estimate gain = wanted == Wanted::high  ? b - a
                        : wanted == Wanted::low ? a - b
                                                : size_of(a) - size_of(b);
  if (!(std::abs(gain.value) > half_width(gain, miss_rate))) return Merit::not_distinguishable;
  return gain.value > 0 ? Merit::better : Merit::worse;
}

}  // namespace sdpd
