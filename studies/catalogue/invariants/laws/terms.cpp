#include <fmt/format.h>

#include <cmath>

#include "studies/catalogue/invariants/laws/laws.hpp"
#include "studies/catalogue/invariants/laws/protocols.hpp"
#include "studies/harness/io/words.hpp"
#include "studies/protocols/labels.hpp"
#include "studies/protocols/probes/probe.hpp"

namespace sdpd::invariants {

void tabulate_terms(const Request& request, Outcomes outcomes, Findings& findings) {
  if (request.integrator->name() == default_scheme) return;
  constexpr double least_difference_percent = 0.5;
  constexpr MissRate miss_rate{0.001};
  const std::string source = request.is_of_sdpd() ? "the paper" : "the model";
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
    const auto add = [&](const char* words, const Estimate& percent) {
      const double reach = half_width(percent, miss_rate);
      const std::string text = reach > 0.005 ? fmt::format("{:+.2f} ± {:.2f}", percent.value, reach)
                                             : fmt::format("{:+.2f}", percent.value);
      table.rows.push_back({words, fluid_cell(state), fmt::format("{}", state.K), text});
      if (std::abs(percent.value) - reach < least_difference_percent) return;
      differences.push_back(fmt::format("{} {}%", words, text));
    };
    if (outcome.experiment.protocol == &balance_protocol) {
      for (const Term& term : terms) {
        if (has_term(state, term) && (!term.is_noise || request.can(Ability::fresh_noise)))
          add(term.words, 100 * (pooled(outcome, term.name) - Estimate{1}));
      }
    } else if (outcome.experiment.protocol == &friction_protocol) {
      add("one particle's friction, by up to", 100 * worst(outcome, "friction_error"));
    }
    if (differences.empty()) continue;
    findings.notes.push_back(fmt::format("invariants: at {}={} K={} it differs from {}: {}",
                                         is_sdpd(state) ? "eos" : "model", fluid_cell(state),
                                         state.K, source, joined(differences, "; ")));
  }
  if (!table.rows.empty()) findings.tables.push_back(std::move(table));
}

}  // namespace sdpd::invariants
