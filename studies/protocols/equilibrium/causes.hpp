#pragma once

#include <vector>

#include "studies/harness/study/study.hpp"

// Tests of why an equilibrium value may differ from the paper's. The paper tier runs them.

namespace sdpd {

/// Adds a run with a wider kernel for each of the plan's runs of the smallest particles.
void plan_wider_kernels(const Request& request, std::vector<Experiment>& plan);
/// Whether the wider kernel shrinks the pressure's bias.
void measure_wider_kernels(Outcomes all, std::vector<Measurement>& measurements);

/// Whether these are the long runs of large particles.
bool may_order(const Request& request, const Outcome& outcome);
/// Whether those end more ordered than a fluid.
void measure_ordering(const Request& request, Outcomes outcomes,
                      std::vector<Measurement>& measurements);
/// Their order parameter against time, a curve for each replica.
void draw_ordering(const Request& request, Outcomes outcomes, std::string_view fluid,
                   Findings& findings);

}  // namespace sdpd
