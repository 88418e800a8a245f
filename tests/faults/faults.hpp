#pragma once

#include <array>
#include <string>

#include "engine/plugin.hpp"

// Mistakes that people make, as schemes. `sdpd audit faults` takes those named fault-*,
// harmless-* and sound-*. Those named graded-* find the smallest error that a tier catches.

namespace sdpd::faults {

/// The paper's Verlet step, then these.
Scheme after_verlet(std::string name, std::vector<Step> rest);

/// Adds the paper's scheme with a changed model.
void add_model(std::string name, std::function<void(Model&)> adjust);

/// Adds the paper's scheme with another pair update.
void add_update(std::string name, PairUpdate update);

/// The paper's scheme with another half kick.
void add_half_kick(std::string name, const Step& half_kick);

/// Such as "graded-noise-0.5", for an error in percent.
std::string graded_name(std::string_view quantity, double percent);

void add_pair_faults();
void add_model_faults();
void add_held_out_faults();
void add_held_out_model_faults();
void add_law_faults();
void add_conduction_faults();
void add_bookkeeping_faults();
void add_sound_schemes();

}  // namespace sdpd::faults
