#include "studies/cli/compare/ladders.hpp"

#include <algorithm>
#include <cmath>

#include "studies/cli/fluid_settings.hpp"
#include "studies/harness/io/number.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/harness/study/particle_model.hpp"
#include "studies/protocols/drift/bias_figure.hpp"
#include "studies/protocols/state_points.hpp"

namespace sdpd {

std::string fluid_name(const ParameterTexts& fluid) {
  const bool is_argon = fluid.contains("eos") && fluid.at("eos") == argon_case().eos;
  const ParameterTexts usual = texts_of(
      fluid.contains("model") ? case_with(particle_model(fluid.at("model")).default_settings)
      : is_argon              ? argon_case()
                              : Case{});
  ParameterTexts shown = fluid;
  std::erase_if(shown, [&](const auto& entry) {
    const auto& [key, text] = entry;
    return key != "K" && key != "model" && !(is_argon && key == "eos") && usual.contains(key) &&
           usual.at(key) == text;
  });
  return settings_text(shown);
}

std::vector<FluidLadder> ladders_of(const Results& results) {
  std::vector<FluidLadder> all;
  for (const Check& check : results.checks) {
    const Estimate& rate = check.comparison.measured;
    if (check.quantity != "drift_rate" || check.kind != ReferenceKind::theory ||
        !std::isfinite(rate.value + rate.std_error)) {
      continue;
    }
    const Case run = case_with(check.parameters);
    const ParameterTexts fluid = fluid_in(check.parameters);
    auto found = std::ranges::find(all, fluid, &FluidLadder::fluid);
    if (found == all.end()) found = all.insert(found, {fluid, {case_with(fluid)}});
    Ladder& ladder = found->ladder;
    ladder.rungs.push_back({run.dt, particle_count(ladder.state) / particle_count(run) * rate});
  }
  for (auto& [fluid, ladder, least_fitted_dt] : all) {
    std::ranges::sort(ladder.rungs, {}, &Rung::dt);
    read_biases(results.figures, ladder);
    for (const Check& check : results.checks) {
      if (check.quantity != "drift_exponent" || check.kind != ReferenceKind::theory ||
          fluid_in(check.parameters) != fluid) {
        continue;
      }
      least_fitted_dt = parse_number(parts_of(check.parameters.at("dt"), ",").front()).value_or(0);
    }
  }
  return all;
}

}  // namespace sdpd
