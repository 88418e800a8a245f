#pragma once

#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <type_traits>

#include "engine/model/model.hpp"
#include "engine/vec3.hpp"

namespace sdpd {

/// A coefficient along the line between two particles, and across it.
struct Friction {
  double parallel;
  double perpendicular;
};

/// 4a/3 + b and a of the paper, per unit of F/(ρ_i ρ_j).
inline Friction friction_per_coupling(const Model& model) {
  const double shear = 5 * model.shear_viscosity / 3;
  return {2 * shear + 4 * model.bulk_viscosity, shear - model.bulk_viscosity};
}

struct PairMember {
  std::size_t index;  ///< the place in System::particles()
  Vec3 velocity;
  double density;
  ThermoState thermo;
};

/// Two fluid particles within the smoothing length, as they are when their turn comes.
struct Pair {
  PairMember i, j;
  Vec3 direction;  ///< the unit vector from j to i
  double distance;
  Friction friction;  ///< 4a/3 + b and a, before the correction 1 − d
  Vec3 gaussian;      ///< standard normal, independent for every pair and sweep
  const EquationOfState* equation_of_state;
  /// c = 2κF/(ρ_i ρ_j): on average, heat flows into i at the rate c (T_j − T_i). In DPDE, that
  /// is its value at T0; see `heat_terms`.
  double conductance = 0;
  /// Standard normal and independent of `gaussian`, or 0 in a fluid without conduction.
  double heat_gaussian = 0;
  /// In DPD and DPDE, the T0 at which the amplitudes of the noise are fixed. 0 in SDPD.
  double noise_temperature = 0;

  Vec3 relative_velocity() const { return i.velocity - j.velocity; }
  Vec3 parallel_part(Vec3 v) const { return dot(v, direction) * direction; }
  Vec3 perpendicular_part(Vec3 v) const { return v - parallel_part(v); }

  /// T_i T_j/(T_i + T_j).
  double reduced_temperature() const {
    return i.thermo.temperature * j.thermo.temperature /
           (i.thermo.temperature + j.thermo.temperature);
  }

  /// The paper's d_ij.
  double friction_correction() const {
    return reduced_temperature() / (i.thermo.temperature + j.thermo.temperature) *
           (1 / i.thermo.heat_capacity + 1 / j.thermo.heat_capacity);
  }

  /// The model's conduction: dε_i = c (T_j − T_i) dt + √(2c·product) dV.
  struct HeatTerms {
    double conductance, product;
  };
  HeatTerms heat_terms() const {
    const double product = i.thermo.temperature * j.thermo.temperature;
    const double dpdes = product * i.thermo.heat_capacity / (i.thermo.heat_capacity - 1);
    const bool is_fixed = noise_temperature != 0;
    return {is_fixed ? conductance * noise_temperature * noise_temperature / dpdes : conductance,
            is_fixed ? dpdes : product};
  }

  struct HeatFlow {
    double mean, deviation;
  };

  /// The law of the heat that conduction passes from j to i over a time. With the heat capacities
  /// and the noise's amplitude frozen, T_i − T_j is an Ornstein-Uhlenbeck process.
  HeatFlow heat_flow(double duration) const {
    const ThermoState &a = i.thermo, &b = j.thermo;
    const double capacity = a.heat_capacity * b.heat_capacity / (a.heat_capacity + b.heat_capacity);
    const HeatTerms terms = heat_terms();
    const double loss = -std::expm1(-terms.conductance * duration / capacity);
    return {capacity * loss * (b.temperature - a.temperature),
            std::sqrt(capacity * loss * (2 - loss) * terms.product)};
  }

  /// That heat, with this pair's noise.
  double conducted_heat(double duration) const {
    const HeatFlow flow = heat_flow(duration);
    return flow.mean + flow.deviation * heat_gaussian;
  }
};

/// Particle i gains `impulse` and j loses it; each gains its heat as internal energy.
struct Exchange {
  Vec3 impulse;
  double heat_i = 0, heat_j = 0;

  /// The same, with `heat` also passed from j to i.
  Exchange passing(double heat) const { return {impulse, heat_i + heat, heat_j - heat}; }
};

/// The exchange that shares the kinetic energy lost to `impulse` equally, conserving energy.
inline Exchange conserving_exchange(const Pair& pair, Vec3 impulse) {
  const double heat = -0.5 * dot(impulse, pair.relative_velocity() + impulse);
  return {impulse, heat, heat};
}

/// Advances one pair, or returns nothing to reject the update. It is called from several threads.
using PairUpdate = std::function<std::optional<Exchange>(const Pair&, double duration)>;

/// Anything that a PairUpdate can hold.
template <class Update>
concept PairFunction = std::is_invocable_r_v<std::optional<Exchange>, Update&, const Pair&, double>;

/// The paper's pair update with the model's terms, and the pair's conduction.
Exchange shardlow_update(const Pair& pair, double duration);

}  // namespace sdpd
