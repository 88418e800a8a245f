#include "studies/cli/budget_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "studies/harness/io/input_error.hpp"
#include "studies/harness/io/words.hpp"

namespace sdpd {
namespace {

double percentage(const std::string& text) {
  if (!text.ends_with('%')) throw InputError("give a percentage, such as 0.5%");
  return number_above(0, text.substr(0, text.size() - 1));
}

}  // namespace

Option budget_option(double& percent) {
  return {"--budget B", fmt::format("The drift allowed, of the energy; {}% by default", percent),
          [&percent](const std::string& text) { percent = percentage(text); }};
}

Option accuracy_option(ByAverage<double>& percent) {
  const std::vector<std::string> names(average_names.begin(), average_names.end());
  std::vector<std::string> defaults;
  for (std::size_t k = 0; k < names.size(); ++k) {
    defaults.push_back(fmt::format("{}={}%", names[k], percent[k]));
  }
  return {"--accuracy A",
          "The bias allowed: some of " + joined(defaults, ",") +
              ", or one percentage for the first four. viscosity=none lifts that budget",
          [&percent, names](const std::string& text) {
            for (const std::string& part : parts_of(text, ",")) {
              const std::size_t equals = part.find('=');
              if (equals == std::string::npos) {
                std::fill_n(percent.begin(), viscosity_place, percentage(part));
              } else {
                const std::size_t average = choose("average", part.substr(0, equals), names);
                const std::string allowed = part.substr(equals + 1);
                percent.at(average) = allowed == "none" ? INFINITY : percentage(allowed);
              }
            }
          }};
}

std::string length_text(const DriftBudget& budget, const Case& run) {
  return budget.time ? fmt::format("a time of {}", *budget.time)
                     : fmt::format("{} steps", run.steps);
}

Record budget_entries(const Budgets& budgets) {
  Record entries = {{"drift_budget_percent", budgets.drift.percent}};
  for (std::size_t k = 0; k < average_names.size(); ++k) {
    entries.push_back(
        {fmt::format("{}_budget_percent", average_names[k]), budgets.accuracy_percent[k]});
  }
  return entries;
}

}  // namespace sdpd
