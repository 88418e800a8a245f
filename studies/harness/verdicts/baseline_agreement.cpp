#include "studies/harness/verdicts/baseline_agreement.hpp"

#include <fmt/format.h>

#include <cmath>

namespace sdpd {

std::optional<ReportTable> baseline_agreement(const Study& study, const References& references,
                                              std::span<const Measurement> measurements,
                                              std::span<const Experiment> plan) {
  ReportTable table{
      .id = fmt::format("baselines-{}", study.name),
      .title = fmt::format("Baselines of {}", study.name),
      .header = {"Quantity", "Unit", "This run", "Baseline", "Difference / tolerance"}};
  const std::vector<Subject> subjects = subjects_of(study, measurements, plan);
  int within = 0;
  for (std::size_t i = 0; i < measurements.size(); ++i) {
    const Measurement& ours = measurements[i];
    if (!ours.baseline || !references.baseline(ours.quantity, subjects[i]).rows.empty()) continue;
    const auto row = references.nearest_baseline(ours.quantity, subjects[i]);
    if (!row || row->unit != ours.unit) continue;
    const Estimate share = (1 / row->tolerance) * (ours.estimate - row->value);
    within += std::abs(share.value) <= 1 ? 1 : 0;
    const std::string& label = subjects[i].label;
    table.rows.push_back({ours.quantity + (label.empty() ? "" : " " + label), ours.unit,
                          plus_minus(ours.estimate), plus_minus(row->value), plus_minus(share)});
  }
  if (table.rows.empty()) return std::nullopt;
  table.caption = fmt::format(
      "{} of {} values lie within the tolerance of the baseline of the same fluid. The baselines "
      "have another box, step or length, so they do not gate this run. Errors are standard errors.",
      within, table.rows.size());
  return table;
}

}  // namespace sdpd
