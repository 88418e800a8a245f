#pragma once

#include "studies/catalogue/invariants/probe_runs.hpp"
#include "studies/catalogue/invariants/recorder.hpp"

// The tests that hold the built-in engine to plain arithmetic.

namespace sdpd::invariants {

/// The coefficients of the paper's step, in a fluid of this state.
Experiment coefficients_run(const Request& request, Case state);
/// Adds the probes of each move, for the fluid of this state.
void plan_moves(const Request& request, Case state, std::vector<Experiment>& runs);
Experiment gaussians_run();
Measures measures_of_the_moves();

}  // namespace sdpd::invariants
