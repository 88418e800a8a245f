#include "studies/cli/compare/drift_laws.hpp"

#include <algorithm>
#include <cmath>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/study/keys.hpp"

namespace sdpd {

ParameterTexts fluid_of(const Check& check) {
  ParameterTexts fluid = check.parameters;
  for (const char* key : {"dt", "steps", "thermo_every"}) fluid.erase(key);
  return fluid;
}

DriftLaws drift_laws_of(const Results& results) {
  DriftLaws laws;
  for (const Check& check : results.checks) {
    const Estimate& rate = check.comparison.measured;
    if (check.quantity != "drift_rate" || check.kind != ReferenceKind::theory ||
        !std::isfinite(rate.value + rate.std_error)) {
      continue;
    }
    if (!check.parameters.contains("dt")) throw InputError(check.id + " has no dt");
    Case state;
    apply_setting(state, "dt", check.parameters.at("dt"));
    auto drift = std::ranges::find(laws, fluid_of(check), &DriftLaw::fluid);
    if (drift == laws.end()) drift = laws.insert(drift, {fluid_of(check)});
    drift->law.points.push_back({state.dt, rate});
  }
  for (DriftLaw& drift : laws) std::ranges::sort(drift.law.points, {}, &FitPoint::x);
  return laws;
}

}  // namespace sdpd
