#pragma once

#include "engine/pair.hpp"

namespace sdpd {

/// xy + yz + zx.
inline double mixed_products(Vec3 v) { return v.x * v.y + v.y * v.z + v.z * v.x; }

/// What the paper's stochastic equations give in a unit of time, in reduced units, as sums over the
/// particles.
struct PairRates {
  double dissipation = 0;     ///< of −v·dv, from the friction
  double velocity_noise = 0;  ///< of dv·dv
  double mixed_noise = 0;     ///< of mixed_products(dv)
  double energy_noise = 0;    ///< of dε²

  /// Takes the pair's state from `pair`, and the kernel and viscosities from `model`.
  void add(const Pair& pair, const Model& model);
};

}  // namespace sdpd
