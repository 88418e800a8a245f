#pragma once

#include "studies/catalogue/invariants/probe_runs.hpp"
#include "studies/catalogue/invariants/recorder.hpp"

// The tests that hold the built-in engine to plain arithmetic.

namespace sdpd::invariants {

/// The coefficients of the paper's step, in a fluid of this state.
Experiment coefficients_run(const Request& request, Case state);
/// The probes of each move, in this state.
Experiment moves_run(Case state);
/// Adds them in several states of this state's fluid.
void plan_moves(const Request& request, Case state, std::vector<Experiment>& runs);
Experiment gaussians_run();
Measures measures_of_the_moves();

}  // namespace sdpd::invariants
