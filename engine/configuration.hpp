#pragma once

#include <array>
#include <optional>
#include <vector>

#include "engine/model/model.hpp"
#include "engine/noise.hpp"
#include "engine/vec3.hpp"

namespace sdpd {

struct Particle {
  Vec3 position;
  Vec3 velocity;
  double energy = 0;
};

/// Closes the box along z with two walls of virtual particles: a piston,
/// and a fixed wall whose face is at z = box.z.
struct Walls {
  double piston_velocity = 0;
  double piston_position = 0;  ///< the z of its face at the start
};

/// A starting state, in reduced units. The box spans [0, box) and is periodic except at walls.
struct Configuration {
  Vec3 box;
  std::vector<Particle> particles;
  std::optional<Walls> walls;
};

struct Lattice {
  std::array<int, 3> cells;
  Temperature temperature;
  std::optional<Walls> walls;
};

/// The paper's start: a simple cubic lattice of unit spacing, with no total momentum, and with the
/// kinetic temperature and every internal temperature exactly at the lattice's.
Configuration lattice_start(const Model& model, const Lattice& lattice, NoiseKey key);

}  // namespace sdpd
