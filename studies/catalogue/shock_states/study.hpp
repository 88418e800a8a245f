#pragma once

#include "studies/harness/study/study.hpp"
#include "studies/protocols/piston/estimates.hpp"

namespace sdpd::shock_states {

/// This project's molecular dynamics, if the outcomes are of the paper's shock.
std::optional<ShockState> md_state(const Request& request, Outcomes outcomes);

/// The stored value of Table II for a quantity, and for the size K if it depends on one.
std::optional<double> printed_value(const std::vector<PrintedValue>& printed,
                                    const std::string& quantity, const ParameterTexts& parameters);

void plan_low_sums(const Request& request, std::vector<Experiment>& plan);
void measure_low_sums(const Request& request, Outcomes all, Findings& findings);
/// What the paper's estimator of the front gives for Table II, alone and with low sums.
void measure_papers_front(const Request& request, Outcomes all, Findings& findings);

void draw(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::shock_states
