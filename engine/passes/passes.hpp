#pragma once

#include <string_view>

#include "engine/state.hpp"

namespace sdpd {

State make_state(Model model, const Configuration& start, NoiseKey key);

// The passes of a step.

/// Wraps positions into the box and reorders the particles along the grid.
void sort_particles(State& state);
void find_neighbours(State& state);
/// Also stores each pair's gradient factor.
void compute_densities(State& state);

/// The three above: everything that follows from the positions alone.
void locate(State& state);

enum class Conserved { energy, entropy };
/// Solves the equation of state for everything but the density and the conserved quantity.
void update_thermodynamics(State& state, Conserved conserved);

/// The forces have the same bits either way.
enum class Virial { unwanted, wanted };
void compute_forces(State& state, Virial virial);
void accelerate(State& state, double duration);
void move(State& state, double duration);
void sweep_pairs(State& state, double duration, PairOrder order);
void sweep_pairs(State& state, double duration, PairOrder order,
                 const detail::ColumnUpdate& update);

/// The paper's update in plain arithmetic, for any equation of state.
void sweep_plainly(State& state, double duration, PairOrder order);

/// As deep as a kernel reaches.
int wall_layers(const Model& model);
std::vector<Particle> wall_particles(const Model& model, Vec3 box, const Walls& walls);
void add_wall_repulsion(State& state);

/// r_i − r_j to the nearest image.
Vec3 separation(const State& state, std::size_t i, std::size_t j);

[[noreturn]] void break_down(const State& state, std::size_t particle, std::string_view symptom);

}  // namespace sdpd
