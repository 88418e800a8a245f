#include <fmt/format.h>

#include <cmath>

#include "studies/catalogue/invariants/law.hpp"
#include "studies/catalogue/invariants/study.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/protocols/labels.hpp"

namespace sdpd::invariants {

void tabulate_terms(const Request& request, Outcomes outcomes, Findings& findings) {
  if (request.integrator->name() == default_scheme) return;
  constexpr double least_difference_percent = 0.5;
  constexpr MissRate miss_rate{0.001};
  const std::string source(request.model().source);
  ReportTable table{
      "terms",
      "The scheme's terms against " + source + "'s",
      "Means over lone pairs in equilibrium, at γΔt near 0.001 and with 99.9% intervals; and the "
      "largest difference in one particle's friction, in a fluid of unequal densities and "
      "temperatures.",
      {"Term", "Equation of state", "K", "Above " + source + "'s (%)"}};
  for (const Outcome& outcome : outcomes) {
    const Case& state = outcome.parameters();
    std::vector<std::string> differences;
    for (const Law& law : laws()) {
      if (law.term.empty() || !law.is_planned_by(outcome.experiment) ||
          law.is_absent_from(outcome) || !request.integrator->lack(law.abilities()).empty()) {
        continue;
      }
      const Measurement term = law.criterion.read(outcome, law.name);
      const Estimate percent = 100 * (term.estimate - term.theory.value_or(Theory{}).value);
      const double reach = half_width(percent, miss_rate);
      const std::string text = reach > 0.005 ? fmt::format("{:+.2f} ± {:.2f}", percent.value, reach)
                                             : fmt::format("{:+.2f}", percent.value);
      table.rows.push_back({law.term, fluid_cell(state), fmt::format("{}", state.K), text});
      if (std::abs(percent.value) - reach < least_difference_percent) continue;
      differences.push_back(fmt::format("{} {}%", law.term, text));
    }
    if (differences.empty()) continue;
    findings.notes.push_back(fmt::format("invariants: at {}={} K={} it differs from {}: {}",
                                         request.model().fluid_key, fluid_cell(state), state.K,
                                         source, joined(differences, "; ")));
  }
  if (!table.rows.empty()) findings.tables.push_back(std::move(table));
}

}  // namespace sdpd::invariants
