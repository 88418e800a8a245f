#pragma once

#include <string>

#include "studies/cli/command.hpp"
#include "studies/harness/report/readout.hpp"
#include "studies/protocols/drift/usable_step.hpp"

// What `timestep` and `compare` have in common.

namespace sdpd {

Option budget_option(double& percent);
Option accuracy_option(ByAverage<double>& percent);

/// Such as "a time of 100" or "500000 steps".
std::string length_text(const DriftBudget& budget, const Case& run);

/// The budgets as entries of a command's JSON.
Record budget_entries(const Budgets& budgets);

}  // namespace sdpd
