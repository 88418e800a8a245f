// What a pass is worth, in a few lines.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "studies/catalogue/invariants/bookkeeping/discrepancy.hpp"
#include "studies/catalogue/invariants/law.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd::invariants {
namespace {

/// The widest relative bound among a law's checks; 0 if it has none.
double bound_of(const std::string& name, const Request& request, Outcomes outcomes,
                const Findings& findings) {
  const Law& law = *std::ranges::find(laws(), name, &Law::name);
  double widest = 0;
  for (const Measurement& one : findings.measurements) {
    if (one.quantity != name || !one.theory) continue;
    const Outcome& outcome = outcomes[one.outcomes.front()];
    const Tolerance& tolerance = one.theory->tolerance;
    const double width = request.tier == Tier::quick
                             ? tolerance.quick_width.value_or(tolerance.width)
                             : tolerance.width;
    widest = std::max(widest, law.criterion.is_discrepancy
                                  ? discrepancy_in(outcome, name).worth
                                  : width / law.criterion.scale(outcome.parameters()));
  }
  return widest;
}

std::string habits_text(const Request& request) {
  const Habits habits = habits_of(request);
  std::vector<std::string> all = {
      habits.rounding_error == 0
          ? "double precision"
          : fmt::format("{:.0f} digits", std::log10(5 / habits.rounding_error))};
  if (request.can(Ability::thermal_noise)) {
    all.emplace_back(habits.carries_noise ? "noise that is carried into the next step"
                                          : "fresh noise in each step");
    all.emplace_back(habits.repeats_noise ? "a seed that repeats it"
                                          : "a seed that does not repeat it");
  }
  return joined(all, ", ");
}

}  // namespace

void tabulate_worth(const Request& request, Outcomes outcomes, Findings& findings) {
  std::vector<std::string> bounds;
  // By the first of these laws that was judged.
  const auto add = [&](std::initializer_list<const char*> names, const char* of_what) {
    for (const char* const name : names) {
      const double bound = bound_of(name, request, outcomes, findings);
      if (bound > 0) return bounds.push_back(fmt::format("{:.2g}% {}", 100 * bound, of_what));
    }
  };
  add({"acceleration_error"}, "in the forces");
  add({"moving_force_error"}, "in the forces on moving particles");
  add({"pair_shear_viscosity", "pair_friction"}, "in the friction");
  add({"noise_strength"}, "in the variance of the noise");
  add({"energy_leak", "sweep_energy_error"}, "in the heat of friction");

  std::set<std::string> unjudged;
  for (const Skipped& skipped : findings.skipped) {
    if (skipped.omission == Status::not_judged)
      unjudged.insert(skipped.quantities.begin(), skipped.quantities.end());
  }
  std::vector<std::string> gaps = {"the bias at your own time step", "unequal masses",
                                   "sheared boundaries"};
  if (!unjudged.empty())
    gaps.push_back("the checks named " + joined({unjudged.begin(), unjudged.end()}, ", "));

  ReportTable table{worth_table,
                    "What a pass of the laws is worth",
                    "A run with a larger error, of a kind that a probe meets, does not pass.",
                    {"Subject", "This run"}};
  table.rows.push_back({"The laws rule out errors above", joined(bounds, "; ")});
  if (!request.can(Ability::open_state))
    table.rows.push_back({"The code's runs show", habits_text(request)});
  table.rows.push_back({"The laws did not judge", joined(gaps, "; ")});
  findings.tables.push_back(std::move(table));
}

}  // namespace sdpd::invariants
