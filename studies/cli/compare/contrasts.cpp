#include "studies/cli/compare/contrasts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "studies/cli/compare/ranking.hpp"
#include "studies/harness/report/text.hpp"
#include "studies/protocols/drift/pilot.hpp"

namespace sdpd {
namespace {

Estimate size_of(const Estimate& estimate) { return std::copysign(1, estimate.value) * estimate; }

/// The measured rate at one of the steps, or else that of the law through the nearest two.
std::optional<Estimate> rate_at(const Ladder& ladder, double dt) {
  const auto rung = std::ranges::find(ladder.rungs, dt, &Rung::dt);
  if (rung != ladder.rungs.end()) return rung->rate;
  const PowerLaw law = ladder.law_near(dt);
  if (!law.is_resolved()) return std::nullopt;
  return std::copysign(1, law.points.back().y.value) * exponential(law.logarithm_at(dt));
}

void add_drift(const Ladder& a, const Ladder& b, const std::string& fluid, Contrasts& all) {
  const double lowest = std::max(a.rungs.front().dt, b.rungs.front().dt);
  const double highest = std::min(a.rungs.back().dt, b.rungs.back().dt);
  const double dt = lowest > highest ? rounded_step(std::sqrt(lowest * highest)) : highest;
  const std::string topic =
      fmt::format("drift rate {} dt={}{}", fluid, dt, lowest > highest ? " (extrapolated)" : "");
  const auto rate_a = rate_at(a, dt), rate_b = rate_at(b, dt);
  const PowerLaw law_a = a.law_from(a.least_large_step()), law_b = b.law_from(b.least_large_step());
  if (law_a.is_resolved() && law_b.is_resolved()) {
    all.rows.push_back(
        {"drift exponent " + fluid, law_a.exponent(), law_b.exponent(), Wanted::high});
  } else {
    all.notes.push_back(fmt::format("at {}, {} has no power law: it has no drift that is resolved",
                                    fluid, law_a.is_resolved() ? "B" : "A"));
  }
  if (!rate_a || !rate_b) return;
  const auto is_clear = [](const Estimate& rate) {
    return std::abs(rate.value) > 4 * rate.std_error;
  };
  all.rows.push_back(is_clear(*rate_a) && is_clear(*rate_b)
                         ? Contrast{topic, logarithm_of_size(*rate_a), logarithm_of_size(*rate_b),
                                    Wanted::low, Scale::logarithmic}
                         : Contrast{topic, *rate_a, *rate_b, Wanted::near_zero});
}

void add_costs(const Entrant& a, const Entrant& b, const std::string& fluid, Contrasts& all) {
  if (!a.step || !b.step) return;
  const bool is_shown = a.step->unresolved.empty() && b.step->unresolved.empty();
  const std::string of = fluid + (is_shown ? "" : " (accuracy not shown)");
  all.rows.push_back({"step within the budgets " + of, a.step->log_dt, b.step->log_dt, Wanted::high,
                      Scale::logarithmic});
  if (const auto cost_a = a.log_cost(), cost_b = b.log_cost(); cost_a && cost_b) {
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
    const auto theirs = std::ranges::find_if(b.checks, [&](const Check& other) {
      return is_bias(other) && other.quantity == ours.quantity && fluid_of(other) == fluid_of(ours);
    });
    if (!is_bias(ours) || theirs == b.checks.end()) continue;
    const double exact = ours.comparison.reference.value;
    const auto bias = [&](const Check& check) {
      return (exact == 0 ? 1 : 100 / exact) * (check.comparison.measured - Estimate{exact});
    };
    all.rows.push_back({fmt::format("{} {}: bias ({})", ours.quantity, fluid_name(fluid_of(ours)),
                                    exact == 0 ? ours.unit : "%"),
                        bias(ours), bias(*theirs), Wanted::near_zero});
    steps_differ = steps_differ || ours.parameters.at("dt") != theirs->parameters.at("dt");
  }
  if (steps_differ) all.notes.emplace_back("the two runs measured their biases at different steps");
}

}  // namespace

MissRate Contrasts::miss_rate() const { return {0.01 / static_cast<double>(rows.size())}; }

Contrasts contrasts_of(const Results& a, const Results& b, const Budgets& budgets) {
  Contrasts all;
  for (const auto& [fluid, entrants] : rankings_of(std::array{a, b}, budgets)) {
    if (entrants.size() < 2) continue;
    add_drift(entrants[0].ladder, entrants[1].ladder, fluid_name(fluid), all);
    add_costs(entrants[0], entrants[1], fluid_name(fluid), all);
  }
  add_biases(a, b, all);
  return all;
}

Merit standing_of(const Contrast& contrast, MissRate miss_rate) {
  const auto& [topic, a, b, wanted, scale] = contrast;
  const Estimate gain = wanted == Wanted::high  ? b - a
                        : wanted == Wanted::low ? a - b
                                                : size_of(a) - size_of(b);
  if (!(std::abs(gain.value) > half_width(gain, miss_rate))) return Merit::not_distinguishable;
  return gain.value > 0 ? Merit::better : Merit::worse;
}

}  // namespace sdpd
