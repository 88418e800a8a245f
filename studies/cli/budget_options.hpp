#pragma once

#include "studies/cli/command.hpp"
#include "studies/harness/report/readout.hpp"
#include "studies/protocols/drift/usable_step.hpp"

// What `timestep` and `compare` have in common.

namespace sdpd {

inline constexpr std::string_view viscosity_note =
    "equilibrium averages cannot see the viscosity, which a large step lowers; for a flow, test "
    "the step with `sdpd run viscosity --set dt=...`";

Option budget_option(double& percent);
Option accuracy_option(ByAverage<double>& percent);

/// The budgets as entries of a command's JSON.
Record budget_entries(const Budgets& budgets);

}  // namespace sdpd
