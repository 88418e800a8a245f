#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include "engine/vec3.hpp"
#include "studies/theory/fluid.hpp"

// The paper's equations and its step in plain arithmetic, over all pairs: what the engine must
// match. Masses and kB are 1.

namespace sdpd {

struct PlainParticle {
  Vec3 position, velocity;
  double energy = 0;
  double density = 0;
  ThermoState thermo{};
};

/// A matrix with one value along a pair, and another across it.
struct PairMatrix {
  Vec3 direction;
  double along, across;

  Vec3 operator*(Vec3 v) const {
    return across * v + (along - across) * dot(direction, v) * direction;
  }
  double trace() const { return along + 2 * across; }
};

struct PairTerms {
  PairMatrix friction;  ///< Γ
  PairMatrix noise;     ///< Σ²
  double conductance;   ///< c
};

/// `separation` is r_i − r_j.
PairTerms pair_terms(const Fluid& fluid, Vec3 separation, const PlainParticle& i,
                     const PlainParticle& j);

struct PlainPair {
  std::size_t i, j;
  Vec3 separation;
};

/// One pair's turn in a sweep.
struct Turn {
  std::size_t i, j;
  Vec3 gaussian;
  double heat_gaussian = 0;
};

/// What the pressures and the walls do.
struct Mechanics {
  std::vector<Vec3> forces;
  std::vector<double> compression;  ///< dε/dt
  double virial = 0, wall_energy = 0;
  Vec3 piston_force;  ///< on the fluid, of a piston that moves
};

class PlainSystem {
 public:
  /// With a piston's velocity, walls close the box along z.
  PlainSystem(Fluid fluid, Vec3 box, std::vector<PlainParticle> particles,
              std::optional<double> piston_velocity);

  const std::vector<PlainParticle>& particles() const { return particles_; }
  /// Of fluid particles within the support, each once.
  const std::vector<PlainPair>& pairs() const { return pairs_; }
  double piston_position() const { return piston_; }
  Vec3 nearest(Vec3 separation) const;
  PairTerms terms(const PlainPair& pair) const;
  Mechanics mechanics() const;

  void kick(double duration);
  void drift(double duration);
  void gain(std::size_t i, Vec3 impulse, double heat);
  /// i gains the impulse and j loses it, unless a heat leads to no state. Returns whether they did.
  bool exchange(std::size_t i, std::size_t j, Vec3 impulse, double heat_i, double heat_j);
  /// Returns how many updates it refused.
  std::size_t sweep(double duration, const std::vector<Turn>& turns);

 private:
  struct Contact {
    std::size_t i;
    Vec3 separation, wall_velocity;
  };

  void locate();
  void touch_walls(double piston_velocity);
  ThermoState heated(const PlainParticle& particle, double heat) const;

  Fluid fluid_;
  Vec3 box_;
  std::vector<PlainParticle> particles_;
  std::optional<double> piston_velocity_;
  double piston_ = 0;
  std::vector<PlainPair> pairs_;
  std::vector<Contact> contacts_;  // with the virtual particles of the walls
};

inline double length(Vec3 v) { return std::sqrt(dot(v, v)); }

}  // namespace sdpd
