#pragma once

#include "studies/harness/study/study.hpp"

namespace sdpd::invariants {

inline constexpr std::string_view fluid_and_size[] = {"eos", "K"};

std::vector<Experiment> plan(const Request& request);
std::vector<Experiment> pilots(const Request& request);

/// As the pilot has shown them; before that, the built-in engine's.
Habits habits_of(const Request& request);

/// The share of a pair's heat that may pass between its particles without a conductivity.
inline constexpr double most_unasked_conduction = 0.01;
/// Whether the pilot has shown more.
bool conducts_unasked(const Request& request);

/// A number that a run gives without an error bar.
Estimate only(const Outcome& outcome, std::string_view name);

struct Discrepancy;
struct Place;
/// The first fault among the replicas, or else what came closest to one.
Discrepancy discrepancy_in(const Outcome& outcome, std::string_view name);
/// A sentence to add to a diagnosis; empty if the wrong particles are everywhere.
std::string place_text(const Place& place);
/// Which part of the noise has the wrong strength, and the likely cause.
std::string diagnosis_of_strength(const Outcome& noise, double excess);
/// The evidence for a fault of bookkeeping, and its likely cause.
std::string diagnosis_of(const Discrepancy& found);

/// How another scheme's terms differ from the model's. None of this gates.
void tabulate_terms(const Request& request, Outcomes outcomes, Findings& findings);
void tabulate_worth(const Request& request, Outcomes outcomes, Findings& findings);

}  // namespace sdpd::invariants
