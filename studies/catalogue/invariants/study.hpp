#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::invariants {

inline constexpr std::string_view fluid_and_size[] = {"eos", "K"};

std::vector<Experiment> plan(const Request& request);
std::vector<Experiment> pilots(const Request& request);

/// The share of a pair's heat that may pass between its particles without a conductivity.
inline constexpr double most_unasked_conduction = 0.01;
/// Whether the pilot has shown more.
bool conducts_unasked(const Request& request);

/// A number that a run gives without an error bar.
Estimate only(const Outcome& outcome, std::string_view name);

struct Discrepancy;
/// The evidence for a fault of bookkeeping, and its likely cause.
std::string diagnosis_of(const Discrepancy& found);

/// How another scheme's terms differ from the model's. None of this gates.
void tabulate_terms(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::invariants
