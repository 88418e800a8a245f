#include "studies/protocols/low_sums.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/io/number.hpp"
#include "studies/harness/study/integrator.hpp"

namespace sdpd {

bool tests_hypotheses(const Request& request, std::span<const Experiment> plan) {
  const auto is_the_papers = [](const Experiment& run) {
    return !run.key.empty() || run.bound == Bound::established;
  };
  return request.tier == Tier::paper && request.integrator->name() == default_scheme &&
         std::ranges::all_of(plan, is_the_papers);
}

Case with_low_sums(Case state) {
  state.density_kg_m3 *= low_sums_factor;
  // The friction has one kernel over two densities, and the unit of viscosity changes too.
  state.viscosity_Pa_s /= std::cbrt(low_sums_factor);
  return state;
}

void add_low_sums(std::span<const LowSumsPrediction> predictions, Outcomes outcomes,
                  const std::string& table_id, const std::string& remark, Findings& findings) {
  if (predictions.empty()) return;
  ReportTable table{
      table_id,
      "If the paper's kernel sums were 3% low",
      fmt::format("A hypothesis about the paper, on which no verdict rests. The kernel is "
                  "multiplied by {:.4f}, which is Table I's limit of the density over the true "
                  "density. Nothing else is fitted. Errors are standard errors. {}",
                  low_sums_factor, remark),
      {"Quantity", "K", "The paper", "This project", "Off by (%)", "With low sums", "Off by (%)"}};
  for (const LowSumsPrediction& one : predictions) {
    findings.measurements.push_back({"low_sums_" + one.quantity,
                                     {one.outcome},
                                     one.unit,
                                     one.predicted,
                                     Theory{.value = {one.printed},
                                            .tolerance = one.tolerance,
                                            .source = "the printed value",
                                            .known_difference = tests_a_cause,
                                            .against = "paper"}});
    const auto off_by = [&](const Estimate& ours) {
      return fmt::format("{:+.1f}", 100 * (ours.value / one.printed - 1));
    };
    table.rows.push_back(
        {one.unit.empty() ? one.name : fmt::format("{}, in {}", one.name, one.unit),
         fmt::format("{:g}", outcomes[one.outcome].parameters().K), number_text(one.printed, 5),
         plus_minus(one.plain), off_by(one.plain), plus_minus(one.predicted),
         off_by(one.predicted)});
  }
  findings.tables.push_back(std::move(table));
}

}  // namespace sdpd
