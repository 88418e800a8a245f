// What low kernel sums predict for the six rows of Table II.

#include "studies/protocols/low_sums.hpp"

#include <fmt/format.h>

#include "studies/catalogue/shock_states/study.hpp"
#include "studies/harness/study/keys.hpp"
#include "studies/protocols/piston/runs.hpp"

namespace sdpd::shock_states {

void plan_low_sums(const Request& request, std::vector<Experiment>& plan) {
  if (!tests_hypotheses(request, plan)) return;
  for (Experiment run : std::vector(plan)) {
    if (!run.key.empty() || run.parameters.viscosity_Pa_s != low_viscosity_Pa_s) continue;
    run.parameters = with_low_sums(run.parameters);
    // The state depends on the column's length, and only its noise on the width.
    run.parameters.cells[0] = run.parameters.cells[1] = 8;
    plan.push_back(keyed(low_sums_key, {run.protocol, run.parameters, 6, Baselines::none}));
  }
}

void measure_low_sums(const Request& request, Outcomes all, Findings& findings) {
  std::vector<LowSumsPrediction> predictions;
  for (const ShockQuantity& quantity : shock_quantities) {
    const auto member = quantity.member;
    const double scale = member == &ShockState::pressure ? 1e-9 : 1;
    const double counted = member == &ShockState::density ? 1 / low_sums_factor : 1;
    const double share = member == &ShockState::temperature ? 0.03 : 0.02;
    const std::string name = fmt::format("shock_{}", quantity.name);
    for (const std::size_t low : places_of(all, low_sums_key)) {
      const auto plain = find_shock(main_runs(all), all[low].parameters().K, low_viscosity_Pa_s);
      if (!plain) continue;
      const auto printed = printed_value(request.printed, name, texts_of(all[*plain].parameters()));
      if (!printed) continue;
      predictions.push_back({name,
                             member == &ShockState::velocity
                                 ? "Speed of the shock"
                                 : fmt::format("Shocked {}", quantity.name),
                             scale == 1 ? quantity.unit : "GPa",
                             low,
                             scale * *printed,
                             {share * scale * *printed, "as for the printed value itself"},
                             scale * (measured_state(all[*plain]).*member),
                             scale * counted * (measured_state(all[low]).*member)});
    }
  }
  add_low_sums(predictions, all, "table-low-sums-in-shocks",
               "The shocked density with low sums is the mass counted in a slice.", findings);
}

}  // namespace sdpd::shock_states
