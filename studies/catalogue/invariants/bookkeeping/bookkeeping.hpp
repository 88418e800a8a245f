#pragma once

#include "studies/catalogue/invariants/probe_runs.hpp"
#include "studies/catalogue/invariants/recorder.hpp"

// Faults that a vanishing step in one small box cannot see: those of lists, tables, grids and
// counters. They show with real displacement, a finite step, crowding, size and shape, and age.

namespace sdpd::invariants {

/// Each fluid gets this one, since a table of its equation of state may end.
Experiment crowding_run(const Request& request, const Case& state);
/// Adds the other probes, for which one fluid is enough.
void plan_bookkeeping(const Request& request, const Case& fluid, std::vector<Experiment>& runs);
Measures measures_of_the_bookkeeping();

}  // namespace sdpd::invariants
