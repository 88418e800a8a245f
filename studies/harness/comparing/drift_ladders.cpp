#include "studies/harness/comparing/drift_ladders.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/input_error.hpp"
#include "studies/harness/settings/keys.hpp"

namespace sdpd {

ParameterTexts fluid_of(const Check& check) {
  ParameterTexts fluid = check.parameters;
  for (const char* key : {"dt", "steps", "thermo_every"}) fluid.erase(key);
  return fluid;
}

DriftLadders drift_ladders_of(const Results& results) {
  DriftLadders ladders;
  for (const Check& check : results.checks) {
    const Estimate& rate = check.comparison.measured;
    if (check.quantity != "drift_rate" || check.kind != ReferenceKind::theory ||
        !std::isfinite(rate.value + rate.std_error)) {
      continue;
    }
    if (!check.parameters.contains("dt")) throw InputError(check.id + " has no dt");
    Case state;
    apply_setting(state, "dt", check.parameters.at("dt"));
    auto ladder = std::ranges::find(ladders, fluid_of(check), &DriftLadder::fluid);
    if (ladder == ladders.end()) ladder = ladders.insert(ladder, {fluid_of(check)});
    ladder->law.points.push_back({state.dt, rate});
  }
  for (DriftLadder& ladder : ladders) std::ranges::sort(ladder.law.points, {}, &FitPoint::x);
  return ladders;
}

}  // namespace sdpd
